import { formatCount } from "@bitloom/core";
import stringWidth from "string-width";
import { printable } from "./failure.js";
import { print } from "./io/standard-output.js";

export type Cell = string | number;

const NUMERIC = /^[-+]?[\d.,]+(e[-+]?\d+)?%?$|^-?$/;

const PLAIN = /^[ -~]*$/;
/** Letters that take one column each: Latin, Greek and Cyrillic, without combining marks. */
const NARROW = /^[ -~\u00a1-\u02ff\u0370-\u0482\u048a-\u04ff]*$/;
const WIDE = /[\u3041-\u3096\u30a0-\u30ff\u4e00-\u9fff\uac00-\ud7a3]/g;
/** A report is written in pieces of about this many characters, or entries of a list. */
const PIECE = 16_384;

function textOf(cell: Cell | undefined): string {
  const text = String(cell ?? "");
  return PLAIN.test(text) ? text : printable(text).replaceAll("\n", " ");
}

/** The library takes microseconds a call, so the usual letters are counted here. */
function widthOf(text: string): number {
  if (NARROW.test(text)) return text.length;
  const narrowed = text.replace(WIDE, "..");
  return NARROW.test(narrowed) ? narrowed.length : stringWidth(text);
}

/** The lines of `formatTable`, for a table too long to hold. It asks for each row twice. */
export function* tableLines(
  head: readonly string[],
  count: number,
  rowAt: (index: number) => readonly Cell[],
): Generator<string> {
  const widths = head.map((name) => widthOf(textOf(name)));
  const numeric = head.map(() => true);
  for (let index = 0; index < count; index++) {
    const row = rowAt(index);
    for (let column = 0; column < head.length; column++) {
      const text = textOf(row[column]);
      widths[column] = Math.max(widths[column], widthOf(text));
      numeric[column] &&= NUMERIC.test(text);
    }
  }
  for (let index = -1; index < count; index++) {
    const row = index < 0 ? head : rowAt(index);
    const cells = widths.map((width, column) => {
      const text = textOf(row[column]);
      const padding = " ".repeat(width - widthOf(text));
      return numeric[column] ? padding + text : text + padding;
    });
    yield cells.join("  ").trimEnd();
  }
}

/** Lays rows out in columns with no borders. A column of numbers is aligned to the right. */
export function formatTable(head: readonly string[], rows: readonly (readonly Cell[])[]): string {
  return [...tableLines(head, rows.length, (index) => rows[index])].join("\n");
}

/** A number with its noun: "1 bit", "1,024 bits". */
export function counted(count: number, noun: string): string {
  return `${formatCount(count)} ${noun}${count === 1 ? "" : "s"}`;
}

/** Six significant digits, without zeros at the end. */
export const brief = (value: number): string => String(Number(value.toPrecision(6)));

export function formatProbability(value: number): string {
  return value > 0 && value < 1e-4 ? value.toExponential(2) : value.toFixed(6);
}

/** JSON readers round a number beyond 2^53 - 1, so such a value is a string. */
export function exactly(value: bigint): number | string {
  return Number.isSafeInteger(Number(value)) ? Number(value) : String(value);
}

/** Lines of a name and a value, with the values aligned. A fact with no value is left out. */
export function formatFacts(facts: Readonly<Record<string, string | undefined>>): string {
  const given = Object.entries(facts).filter(([, text]) => text !== undefined);
  const width = Math.max(...given.map(([name]) => name.length)) + 2;
  return given.map(([name, text]) => name.padEnd(width) + printable(text ?? "")).join("\n");
}

/** What `JSON.stringify` writes with an indent of 2, with the long lists of a report in pieces. */
function* jsonLines(data: unknown): Generator<string> {
  const isLong = (value: unknown): value is unknown[] => Array.isArray(value) && value.length > PIECE;
  const members = Array.isArray(data)
    ? []
    : Object.entries(data ?? {}).filter(([, value]) => value !== undefined);
  if (!members.some(([, value]) => isLong(value))) return yield JSON.stringify(data, undefined, 2);
  yield "{";
  for (const [index, [key, value]] of members.entries()) {
    const comma = index < members.length - 1 ? "," : "";
    if (!isLong(value)) {
      yield JSON.stringify({ [key]: value }, undefined, 2).slice("{\n".length, -"\n}".length) + comma;
      continue;
    }
    yield `  ${JSON.stringify(key)}: [`;
    for (let start = 0; start < value.length; start += PIECE) {
      const piece = JSON.stringify([value.slice(start, start + PIECE)], undefined, 2);
      yield piece.slice("[\n  [\n".length, -"\n  ]\n]".length) + (start + PIECE < value.length ? "," : "");
    }
    yield `  ]${comma}`;
  }
  yield "}";
}

/** Prints a report on standard output: its data as JSON, or its text, which may come as lines. */
export function printReport(
  json: boolean | undefined,
  data: unknown,
  text: () => string | Iterable<string>,
): void {
  const lines = json ? jsonLines(data) : text();
  let [piece, size]: [string[], number] = [[], 0];
  for (const line of typeof lines === "string" ? [lines] : lines) {
    piece.push(line, "\n");
    size += line.length;
    if (size < PIECE) continue;
    print(piece.join(""));
    [piece, size] = [[], 0];
  }
  print(piece.join(""));
}
