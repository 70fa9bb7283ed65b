import { assertList, BadOptionsError, checkInteger } from "@bitloom/core";
import { checkIndex, checkSamples, MAX_LEVELS, rankOf } from "../samples.js";

/** A value belongs to level i if it is at least `thresholds[i - 1]` and below `thresholds[i]`. */
export interface ScalarQuantizer {
  readonly levels: readonly number[];
  /** Rising, and one fewer than the levels. */
  readonly thresholds: readonly number[];
}

/** Cuts an interval into equal cells, each with its level in the middle. What lies outside goes to the end cells. */
export function uniformQuantizer(count: number, low: number, high: number): ScalarQuantizer {
  checkInteger("the number of levels", count, 1, MAX_LEVELS);
  if (![low, high, high - low].every(Number.isFinite) || high <= low) {
    throw new BadOptionsError(`the interval from ${low} to ${high} must be finite, and must rise.`);
  }
  const at = (cells: number): number => low + (cells / count) * (high - low);
  return {
    levels: Array.from({ length: count }, (_, index) => at(index + 0.5)),
    thresholds: Array.from({ length: count - 1 }, (_, index) => at(index + 1)),
  };
}

export function checkQuantizer(quantizer: ScalarQuantizer): void {
  const { levels, thresholds } = quantizer ?? {};
  checkInteger("the number of a quantizer's levels", levels?.length, 1, MAX_LEVELS);
  const count = levels.length - 1;
  if (thresholds?.length === count && thresholds.every((value, at) => value >= (thresholds[at - 1] ?? value)))
    return;
  throw new BadOptionsError(`a quantizer with ${levels.length} levels needs ${count} rising thresholds.`);
}

/** The index of each value's level. */
export function quantize(values: ArrayLike<number>, quantizer: ScalarQuantizer): Uint16Array {
  checkSamples(values, "the values");
  checkQuantizer(quantizer);
  return new Uint16Array(values.length).map((_, index) => rankOf(quantizer.thresholds, values[index]));
}

/** The level of each index. */
export function dequantize(indices: ArrayLike<number>, quantizer: ScalarQuantizer): Float64Array {
  assertList(indices, "the indices");
  checkQuantizer(quantizer);
  return new Float64Array(indices.length).map((_, at) => {
    checkIndex(indices[at], quantizer.levels.length);
    return quantizer.levels[indices[at]];
  });
}
