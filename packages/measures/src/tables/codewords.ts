// Codewords are text: `010` is no number, and neither is `.-`.
import { BadInputError, checkOptions } from "@bitloom/core";
import { findColumns } from "./columns.js";
import { split } from "./delimited.js";
import { isJson } from "./json.js";
import { type JsonNode, parseJson, textOf } from "./json-tree.js";
import type { TableSettings } from "./readings.js";
import { type Row, unfold } from "./rows.js";
import { decodeText } from "./text.js";

/** The words of a code, in the order of the file, with any symbols that they are for. */
export interface Codewords {
  readonly words: readonly string[];
  readonly labels?: readonly string[];
  readonly notes: readonly string[];
}

type Listing = Omit<Codewords, "notes">;

const WORD_HEADING = /^(code ?words?|codes?|words?|bits|digits)$/i;

function fromJson(root: JsonNode): Listing {
  if (typeof root === "string") throw new BadInputError("it has no codewords.");
  const listOf = (key: string): string[] | undefined => {
    const member = root.items[root.keys?.indexOf(key) ?? -1];
    if (typeof member !== "object") return undefined;
    if (member.items.every((item) => typeof item === "string")) return member.items.map(textOf);
    throw new BadInputError(`line ${member.line}: each of the "${key}" must be a string, like "010".`);
  };
  const words = listOf("words");
  if (words) return { words, labels: listOf("symbols") };
  if (root.items.every((item) => typeof item === "string"))
    return { words: root.items.map(textOf), labels: root.keys };
  throw new BadInputError(
    'a code in JSON is a list of words, an object of them, or has the lists "symbols" and "words".',
  );
}

/** Whether a cell stands over words of digits, and is plainly not one: it is a word of letters that none of them has. */
function isOtherHeading(cell: string, below: readonly string[]): boolean {
  return /^\p{L}{3}/u.test(cell) && below.length > 1 && !below.some((word) => /\p{L}/u.test(word));
}

function fromRows(rows: readonly Row[], wanted: readonly string[], notes: string[]): Listing {
  const [{ cells: first, line }] = rows;
  const named =
    wanted.length > 0
      ? findColumns(wanted, first, first.length)[0]
      : first.findLastIndex((cell) => WORD_HEADING.test(cell));
  const { height, rowAt } = unfold(rows);
  if (named < 0 && height === 1) return { words: first };
  if (named < 0 && first.length > 2) {
    throw new BadInputError(
      `line ${line} has ${first.length} cells, and no heading says which is the codeword. Choose it with --column.`,
    );
  }
  const column = named < 0 ? first.length - 1 : named;
  const cellsOf = (at: number, from: number): string[] =>
    Array.from({ length: height - from }, (_, row) => rowAt(row + from).cells[at]);
  const isNamed =
    WORD_HEADING.test(first[column]) ||
    wanted.some((name) => name.toLowerCase() === first[column].toLowerCase() && !/^\d+$/.test(name));
  const skip = Number(isNamed || isOtherHeading(first[column], cellsOf(column, 1)));
  if (skip && !isNamed) notes.push(`line ${line} was taken as the header.`);
  const label = [...first.keys()].find((other) => other !== column && (!skip || first[other] !== ""));
  return { words: cellsOf(column, skip), labels: label === undefined ? undefined : cellsOf(label, skip) };
}

/** The rows by the delimiter that parts the last of them. Titles above a header are left out. */
function findRows(whole: string, notes: string[]): Row[] {
  const text = whole.replace(/^"?sep=.*/i, "");
  // A symbol may itself be a delimiter.
  const last =
    text
      .split("\n")
      .findLast((line) => /[^\s;,|"]/.test(line))
      ?.replace(/^("[^"]*"|.)/u, "") ?? "";
  // Among words such as `.-`, a line of dashes is a word too, and no rule.
  const hasDashes = /^ *(?=.*-)(?:[-.]{1,3}|.*\.[-.]*) *$/m.test(text) && /^[-.\s]*$/.test(last);
  const rows = split(
    text,
    ["\t", ";", ",", "|"].find((mark) => last.includes(mark)) ?? " ",
    hasDashes,
  ).filter(({ cells }) => !/^#./.test(cells[0]));
  const width = rows.at(-1)?.cells.length;
  if (width === undefined) throw new BadInputError("it is empty.");
  const start = rows.findIndex(({ cells }) => cells.length === width);
  const headed = rows[start].cells.some((cell) => WORD_HEADING.test(cell));
  const data = headed ? rows.slice(start) : rows;
  if (headed && start > 0) notes.push(`the lines before line ${rows[start].line} are not part of the table.`);
  const odd = data.find(({ cells }) => cells.length !== data[0].cells.length);
  if (!odd) return data;
  throw new BadInputError(
    `line ${odd.line} does not have as many cells as line ${data[0].line}. Write a word a line, after any symbol.`,
  );
}

/** Reads a code: a word a line, perhaps after its symbol, or one line of words, or JSON such as `code build` prints. */
export function readCodewords(file: Uint8Array, settings: TableSettings = {}): Codewords {
  const { columns = [], encoding } = checkOptions(settings, ["columns", "encoding"]);
  const { text, notes: decoding } = decodeText(file, { encoding });
  const notes = [...decoding];
  const { words, labels } = isJson(text)
    ? fromJson(parseJson(text))
    : fromRows(findRows(text, notes), Array.from(columns, String), notes);
  if (words.length === 0) throw new BadInputError("it has no codewords.");
  if (labels && labels.length !== words.length)
    throw new BadInputError(`it has ${labels.length} symbols and ${words.length} words.`);
  return { words, labels, notes };
}
