// Reads numbers and matrices with the command's own reader, and makes frames for the drawing `transitions`.
import { BadInputError, LimitExceededError } from "@bitloom/core";
import { jointDistribution, normalize } from "@bitloom/measures";
import { readMatrix, readSamples, readStochasticMatrix, readWeights } from "@bitloom/measures/tables";
import type { ChannelFrame } from "../../../course/drawings/channels/transitions.js";

const MAX_LETTERS = 6;

/** What was read, and a sentence to add on anything that the reader assumed. */
type Reading<Value> = [value: Value, remark: string];

function read<Result extends { readonly notes: readonly string[] }>(
  reader: (file: Uint8Array) => Result,
  text: string,
  name: string,
): Reading<Result> {
  if (text.trim() === "") throw new BadInputError(`enter ${name}.`);
  try {
    const result = reader(new TextEncoder().encode(text));
    return [result, result.notes.map((note) => ` Note: ${note}`).join("")];
  } catch (cause) {
    throw cause instanceof BadInputError
      ? new BadInputError(`in ${name}: ${cause.message}`, { cause })
      : cause;
  }
}

function readRows(reader: typeof readStochasticMatrix, text: string, name: string): Reading<number[][]> {
  const [{ rows }, remark] = read(reader, text, name);
  if (Math.max(rows.length, rows[0].length) <= MAX_LETTERS) return [rows.map((row) => [...row]), remark];
  throw new LimitExceededError(
    `this lesson draws up to ${MAX_LETTERS} rows and columns, not ${rows.length} by ${rows[0].length}.`,
  );
}

export function readChannel(text: string): Reading<number[][]> {
  return readRows(readStochasticMatrix, text, "the channel's matrix");
}

export function readDistortions(text: string): Reading<number[][]> {
  return readRows(readMatrix, text, "the distortions");
}

/** Weights for the rows of a matrix, scaled to sum to 1. */
export function readDistribution(text: string, name: string, rows: number): Reading<number[]> {
  const [{ values }, remark] = read(readWeights, text, name);
  if (values.length === rows) return [normalize(values), remark];
  throw new BadInputError(
    `${name} must be ${rows} numbers, one for each row of the matrix, not ${values.length}.`,
  );
}

/** Sizes that a drawing can show and its sentences can spell. */
const [LEAST_SIZE, MOST_SIZE] = [1e-6, 1e6];

export function readNumbers(text: string, name: string, most: number): Reading<number[]> {
  const [{ values }, remark] = read(readSamples, text, name);
  if (values.length > most)
    throw new LimitExceededError(`this lesson draws up to ${most} numbers, not ${values.length}.`);
  const odd = values.find(
    (value) => value !== 0 && !(Math.abs(value) >= LEAST_SIZE && Math.abs(value) <= MOST_SIZE),
  );
  if (odd === undefined) return [[...values], remark];
  throw new LimitExceededError(
    `this lesson draws numbers from a millionth to a million in size, not ${odd}.`,
  );
}

export function readVariances(text: string, name: string, most: number): Reading<number[]> {
  const reading = readNumbers(text, name, most);
  const odd = reading[0].find((value) => value <= 0);
  if (odd === undefined) return reading;
  throw new BadInputError(`${name} must all be above 0, and ${odd} is not.`);
}

/** The probabilities of a channel's outputs. */
export function outputOf(input: readonly number[], rows: readonly (readonly number[])[]): number[] {
  return jointDistribution(input, rows).reduce((sums, row) => sums.map((sum, letter) => sum + row[letter]));
}

export function channelFrame(input: readonly number[], rows: readonly (readonly number[])[]): ChannelFrame {
  return { input, rows, output: outputOf(input, rows) };
}

/** The first rounds of an endless iteration: up to one that is close enough, or so many. */
export function takeRounds<Round>(
  rounds: Iterable<Round>,
  most: number,
  isClose: (round: Round, before?: Round) => boolean,
): Round[] {
  const taken: Round[] = [];
  for (const round of rounds) if (taken.push(round) > most || isClose(round, taken.at(-2))) break;
  return taken;
}
