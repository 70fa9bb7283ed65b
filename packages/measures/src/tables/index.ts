// The one reader of matrix and weight files, as CSV, aligned text or JSON. Each function takes a file's bytes, says
// in `notes` what it assumed, and throws a `BadInputError` that names the line and the cause.
import { type LabelledMatrix, toMatrix, toStochasticMatrix } from "./matrix.js";
import { parseTable, type TableSettings } from "./readings.js";
import { toSamples, toWeights, type Weights } from "./weights.js";

export { type Codewords, readCodewords } from "./codewords.js";
export type { LabelledMatrix } from "./matrix.js";
export type { TableSettings } from "./readings.js";
export { decodeText, MAX_TABLE_SIZE } from "./text.js";
export type { Weights } from "./weights.js";

/** Reads one column or one row of counts or probabilities. */
export function readWeights(file: Uint8Array, settings: TableSettings = {}): Weights {
  return parseTable(file, settings, toWeights, { weights: true });
}

/** Reads one column or one row of numbers of either sign. */
export function readSamples(
  file: Uint8Array,
  settings: TableSettings = {},
): Pick<Weights, "values" | "notes"> {
  return parseTable(file, settings, toSamples, { signed: true });
}

/** Reads numbers of 0 or more, such as distortions, or with `signed` of either sign, such as covariances. */
export function readMatrix(
  file: Uint8Array,
  settings: TableSettings & { readonly signed?: boolean } = {},
): LabelledMatrix {
  const { signed, ...rest } = settings;
  return parseTable(file, rest, toMatrix, { signed });
}

/** Reads a transition matrix: a row for each input, which sums to 1. */
export function readStochasticMatrix(file: Uint8Array, settings: TableSettings = {}): LabelledMatrix {
  return parseTable(file, settings, toStochasticMatrix);
}
