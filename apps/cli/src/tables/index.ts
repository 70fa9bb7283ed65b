// The one reader of matrix and weight files. Each function takes a path, or `-` for standard input, says on
// standard error what it assumed, and throws a `BadInputError` that names the file, the line and the cause.
import { BadInputError, BitloomError, LimitExceededError } from "@bitloom/core";
import { describeError, say } from "../failure.js";
import { inputName, peek, withInput } from "../io/input.js";
import { type LabelledMatrix, toMatrix, toStochasticMatrix } from "./matrix.js";
import { parseTable, type Table } from "./table.js";
import { toWeights, type Weights } from "./weights.js";

export type { LabelledMatrix } from "./matrix.js";
export type { Weight, Weights } from "./weights.js";

const MAX_TABLE_SIZE = 33_554_432;

async function read<Result extends { readonly notes: readonly string[] }>(
  path: string,
  interpret: (table: Table) => Result,
  signed?: boolean,
): Promise<Result> {
  try {
    const [bytes] = await withInput(path, (input) => peek(input.chunks(), MAX_TABLE_SIZE + 1));
    if (bytes.length > MAX_TABLE_SIZE)
      throw new LimitExceededError("it is over the limit of 32 MiB for a table.");
    const result = parseTable(bytes, interpret, signed);
    for (const note of result.notes) say(`${inputName(path)}: note: ${note}`);
    return result;
  } catch (cause) {
    const Kind = cause instanceof BitloomError ? BadInputError : Error;
    throw new Kind(`${inputName(path)}: ${describeError(cause)}`, { cause });
  }
}

/** Reads one column or one row of counts or probabilities. Each has its `label`, `value` and exact `text`. */
export function readWeights(path: string): Promise<Weights> {
  return read(path, toWeights);
}

/** Reads numbers of 0 or more, such as distortions or the digits of a generator matrix. */
export function readMatrix(path: string): Promise<LabelledMatrix> {
  return read(path, toMatrix);
}

/** Reads numbers of either sign, such as covariances. */
export function readSignedMatrix(path: string): Promise<LabelledMatrix> {
  return read(path, toMatrix, true);
}

/** Reads a transition matrix: a row for each input, which sums to 1. */
export function readStochasticMatrix(path: string): Promise<LabelledMatrix> {
  return read(path, toStochasticMatrix);
}
