import { BadOptionsError, messageOf, PluginError, type TraceEvent } from "@bitloom/core";
import type { Explanation, StageExplanation } from "./explain.js";
import {
  codewordRows,
  intervalRows,
  nodeRows,
  otherRows,
  parityRows,
  phraseRows,
  type Row,
  rankRows,
  rotationRows,
  type Setting,
  symbolRows,
} from "./rows.js";
import { type Speller, spellHexadecimal, spellLetters, spellNumbers } from "./text.js";

/** Steps of one kind, ready to print or draw. */
export interface StepTable {
  readonly title: string;
  readonly head: readonly string[];
  readonly rows: readonly (readonly string[])[];
}

/** A stage in words: its tables, then results such as its output and its total. */
export interface StageTables {
  readonly stage: string;
  readonly tables: readonly StepTable[];
  readonly results: readonly (readonly [label: string, value: string])[];
}

type Kind = TraceEvent["kind"];
type EventOf<Wanted extends Kind> = Extract<TraceEvent, { kind: Wanted }>;
type Layout<Wanted extends Kind> = readonly [
  title: string,
  rows: (events: readonly EventOf<Wanted>[], setting: Setting) => Row[],
];

const LAYOUTS: { readonly [Wanted in Kind]: Layout<Wanted> } = {
  node: ["The tree", nodeRows],
  codeword: ["The code", codewordRows],
  symbol: ["The letters", symbolRows],
  interval: ["The interval", intervalRows],
  phrase: ["The phrases", phraseRows],
  rotation: ["The sorted rotations", rotationRows],
  rank: ["The letters as numbers", rankRows],
  parity: ["The parity checks", parityRows],
  row: ["The steps", otherRows],
  note: ["Notes", (events) => events.map(({ text, word, bits }) => ({ note: text, code: word, bits }))],
};

/**
 * Lays an explanation out as a textbook would, with a table for each kind of step.
 *
 * @param alphabet the letters that the symbols of the message stand for; bytes of UTF-8 if absent
 */
export function tabulate({ stages }: Explanation, alphabet?: readonly string[]): StageTables[] {
  if (alphabet !== undefined && !Array.isArray(alphabet))
    throw new BadOptionsError("the alphabet must be an array of letters, such as readMessage gives.");
  let spell = spellLetters(alphabet);
  return stages.map((stage) => {
    const setting = { input: stage.input, spell };
    if (!keepsLetters(stage))
      spell = writesDigits(stage)
        ? (digits) => digits.map((digit) => digit.toString(36)).join("")
        : spellNumbers;
    try {
      return {
        stage: stage.stage,
        tables: tablesOf(stage, setting),
        results: resultsOf(stage, setting, spell),
      };
    } catch (cause) {
      throw new PluginError(
        `${stage.stage} traced a step that lacks a field of its kind, or has one of the wrong type: ${messageOf(cause)}`,
        { cause },
      );
    }
  });
}

function writesDigits({ outputAlphabetSize = 256 }: StageExplanation): boolean {
  return outputAlphabetSize < 256;
}

/** Whether a stage only reorders its letters, perhaps behind a header, so that its output is letters too. */
function keepsLetters({ role, input, output = [], steps }: StageExplanation): boolean {
  if (role !== "transform" || steps.some(({ kind }) => kind === "rank")) return false;
  const spare = new Int32Array(256);
  for (const symbol of output) spare[symbol]++;
  return input.every((symbol) => spare[symbol]-- > 0);
}

function tablesOf({ steps }: StageExplanation, setting: Setting): StepTable[] {
  const groups = new Map<string, TraceEvent[]>();
  for (const event of steps) {
    const key = event.kind === "row" ? `row ${Object.keys(event.cells ?? {})}` : event.kind;
    if (!groups.get(key)?.push(event)) groups.set(key, [event]);
  }
  const tables = new Map<string, { title: string; rows: Row[] }>();
  for (const [key, events] of groups) {
    const [title, rowsOf] = LAYOUTS[Object.hasOwn(LAYOUTS, events[0].kind) ? events[0].kind : "row"];
    tables.set(key, { title, rows: rowsOf(events as never[], setting) });
  }
  // Where each letter takes one interval, the model's table and the coder's are one.
  const [letters, intervals] = [tables.get("symbol"), tables.get("interval")];
  if (
    letters &&
    intervals?.rows.length === letters.rows.length &&
    letters.rows.every((row, index) => row.at === intervals.rows[index].at)
  ) {
    intervals.rows = letters.rows.map(({ code, bits, ...letter }, index) => {
      const interval = intervals.rows[index];
      return { ...letter, ...interval, code: code || interval.code, bits: bits ?? interval.bits };
    });
    tables.delete("symbol");
  }
  const rank = (key: string): number => (key === "note" ? 2 : Number(key === "interval"));
  return [...tables]
    .sort(([first], [second]) => rank(first) - rank(second))
    .map(([, { title, rows }]) => toTable(title, rows));
}

function isWhole(bits: number): boolean {
  return Math.abs(bits - Math.round(bits)) < 1e-7;
}

function showBits(bits: number): string {
  return isWhole(bits) ? String(Math.round(bits)) : bits.toFixed(3);
}

function toTable(title: string, rows: readonly Row[]): StepTable {
  const names = new Set(rows.flatMap((row) => Object.keys(row)));
  const head = [...names].filter((name) => rows.some((row) => (row[name] ?? "") !== ""));
  const digits = rows.every(({ bits }) => typeof bits !== "number" || isWhole(bits)) ? 0 : 3;
  const show = (name: string, cell: Row[string]): string =>
    name === "bits" && typeof cell === "number"
      ? cell.toFixed(digits).replace(/^-(?=[0.]+$)/, "")
      : String(cell ?? "");
  return { title, head, rows: rows.map((row) => head.map((name) => show(name, row[name]))) };
}

function resultsOf(stage: StageExplanation, { spell }: Setting, spellOutput: Speller): [string, string][] {
  const { role, steps, output, bits, information } = stage;
  const results: [string, string][] = [];
  const rotations = steps.filter((event) => event.kind === "rotation");
  if (rotations.length > 0) {
    const row = rotations.find(({ original }) => original)?.row;
    results.push([
      "column",
      `${spell(rotations.map(({ symbol }) => symbol))}${row === undefined ? "" : `, row ${row}`}`,
    ]);
  }
  const ranks = steps.filter((event) => event.kind === "rank");
  if (ranks.length > 0) results.push(["numbers", spellNumbers(ranks.map(({ rank }) => rank))]);
  // The words are the code only if they account for all of it, or for all but the side information.
  const noted = steps.reduce((sum, { kind, bits = 0 }) => sum + (kind === "note" ? bits : 0), 0);
  const code = steps
    .map(({ kind, word = "" }) => (kind === "codeword" ? "" : word.replaceAll(" ", "")))
    .join("");
  if (role === "compress" && code !== "") {
    if (showBits(bits) === String(code.length)) results.push(["code", code]);
    else if (showBits(bits - noted) === String(code.length)) results.push(["code, without the notes", code]);
  }
  if (output) {
    const symbolic = role === "transform" || writesDigits(stage);
    const size = writesDigits(stage) ? "" : `, ${output.length} ${output.length === 1 ? "byte" : "bytes"}`;
    results.push([`output${size}`, symbolic ? spellOutput(output) : spellHexadecimal(output)]);
  }
  if (information !== undefined) results.push(["information", `${information.toFixed(6)} bits`]);
  if (role !== "model" && role !== "transform" && stage.itemised) {
    const parts =
      noted > 0 && noted < bits ? ` = ${showBits(bits - noted)} + ${showBits(noted)} in the notes` : "";
    results.push(["sum of the steps", `${showBits(bits)} bits${parts}`]);
  }
  return results;
}
