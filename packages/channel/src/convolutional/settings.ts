import { BadOptionsError, checkChoice } from "@bitloom/core";
import { MAX_CONSTRAINT } from "./trellis.js";

export const TERMINATIONS = ["zero", "tail-biting", "none"] as const;

/** Taps: a string of octal digits, such as "171", or a number, such as 0o171. */
type Generator = string | number;

/** The taps of a convolutional code, which of its bits are sent, and how it ends. */
export interface ConvolutionalSettings {
  /**
   * Two to eight generators, such as `["171", "133"]`, the default; or for several inputs, a row of them for each.
   * The longest of a row gives its constraint length K, and bit K - 1 of each is the tap on the newest input.
   */
  readonly generators?: readonly Generator[] | readonly (readonly Generator[])[];
  /** The feedback taps, or a list with those of each input. A generator that equals them gives the input itself. */
  readonly feedback?: Generator | readonly Generator[];
  /**
   * Which output bits are sent: a row of 0s and 1s for each generator, such as "101/110". For two generators,
   * "2/3", "3/4", "5/6" and "7/8" name the patterns that DVB-S has for those rates.
   */
  readonly puncture?: string;
  /** "zero", the default, adds steps that end in state 0. "tail-biting" starts in the state in which it ends. */
  readonly termination?: (typeof TERMINATIONS)[number];
}

export const SETTING_NAMES: readonly string[] = ["generators", "puncture", "feedback", "termination"];

/** Settings that have been checked. Each list has an entry for each input. */
export interface Taps {
  readonly rows: readonly (readonly number[])[];
  readonly feedback: readonly number[] | undefined;
  readonly memories: readonly number[];
  readonly puncture: string;
  readonly termination: (typeof TERMINATIONS)[number];
}

/** Well-known generators, rising. Given as decimal numbers, they are surely a slip. */
const FAMOUS =
  "15/17 23/33 23/35 53/75 133/171 247/371 561/753 13/15/17 25/33/37 133/145/175 133/165/171 557/663/711";
let warned = false;

/** Numbers are taken at their value, as programs rely on, so all that can be done is to say so, once. */
function warnOfDecimals(row: readonly Generator[]): void {
  if (warned || !row.every((taps) => typeof taps === "number")) return;
  if (!FAMOUS.split(" ").includes(row.toSorted((left, right) => left - right).join("/"))) return;
  warned = true;
  console.warn(
    `Bitloom: the generators [${row.join(", ")}] are decimal numbers, and stand for ${row.map((taps) => taps.toString(8)).join("/")} ` +
      `in octal. For the well-known code, write them as strings: ${JSON.stringify(row.map(String))}.`,
  );
}

function toTaps(generator: Generator, least: number): number {
  if (typeof generator === "string" && !/^(0o)?[0-7]+$/.test(generator))
    throw new BadOptionsError(`a generator must have only octal digits, like "171", not "${generator}".`);
  const taps = typeof generator === "string" ? Number.parseInt(generator.replace("0o", ""), 8) : generator;
  if (Number.isInteger(taps) && taps >= least && taps < 2 ** MAX_CONSTRAINT) return taps;
  throw new BadOptionsError(
    `a generator must be from ${least} to 77777 in octal: the constraint length is at most ${MAX_CONSTRAINT}.`,
  );
}

export function readTaps(settings: ConvolutionalSettings): Taps {
  const { generators = ["171", "133"], puncture = "none", termination = "zero" } = settings;
  const given = (
    Array.isArray(generators?.[0]) ? generators : [generators]
  ) as readonly (readonly Generator[])[];
  const outputs = given[0]?.length;
  if (!Array.isArray(given[0]) || outputs < 2 || outputs > 8)
    throw new BadOptionsError("a convolutional code needs from 2 to 8 generators.");
  if (given.length >= outputs || given.some((row) => !Array.isArray(row) || row.length !== outputs))
    throw new BadOptionsError(
      "each input needs a row with a generator for each output, and there must be more outputs than inputs.",
    );
  given.forEach(warnOfDecimals);
  const rows = given.map((row) => row.map((generator) => toTaps(generator, given.length > 1 ? 0 : 1)));
  const feedback =
    settings.feedback === undefined ? undefined : [settings.feedback].flat().map((taps) => toTaps(taps, 1));
  if (feedback && feedback.length !== rows.length)
    throw new BadOptionsError(`the feedback must have taps for each of the ${rows.length} inputs.`);
  const memories = rows.map((row, input) => 31 - Math.clz32(Math.max(1, ...row, feedback?.[input] ?? 0)));
  if (feedback?.some((taps, input) => taps >> memories[input] === 0))
    throw new BadOptionsError(
      "the feedback must be as long as the longest generator, since its top bit is the input.",
    );
  return {
    rows,
    feedback,
    memories,
    puncture,
    termination: checkChoice("the termination", termination, TERMINATIONS),
  };
}

/** Whether the SIMD kernel can decode it. */
export function suitsKernel({ rows, feedback, termination }: Taps): boolean {
  return rows.length === 1 && feedback === undefined && termination === "zero";
}
