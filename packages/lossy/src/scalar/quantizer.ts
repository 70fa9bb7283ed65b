import { BadInputError } from "@bitloom/core";
import { checkCount, checkIndex, checkSamples, MAX_LEVELS, rankOf } from "../samples.js";

/** A value belongs to level i if it is at least `thresholds[i - 1]` and below `thresholds[i]`. */
export interface ScalarQuantizer {
  readonly levels: readonly number[];
  /** Rising, and one fewer than the levels. */
  readonly thresholds: readonly number[];
}

/** Cuts an interval into equal cells, each with its level in the middle. What lies outside goes to the end cells. */
export function uniformQuantizer(count: number, low: number, high: number): ScalarQuantizer {
  checkCount(count, "the number of levels", MAX_LEVELS);
  if (!(high > low && high - low < Infinity)) {
    throw new BadInputError(`the interval from ${low} to ${high} must be finite, and must rise.`);
  }
  const at = (cells: number): number => low + (cells / count) * (high - low);
  return {
    levels: Array.from({ length: count }, (_, index) => at(index + 0.5)),
    thresholds: Array.from({ length: count - 1 }, (_, index) => at(index + 1)),
  };
}

/** The index of each value's level. */
export function quantize(values: ArrayLike<number>, { levels, thresholds }: ScalarQuantizer): Uint16Array {
  checkSamples(values, "the values");
  checkCount(levels.length, "the number of levels", MAX_LEVELS);
  if (
    thresholds.length !== levels.length - 1 ||
    !thresholds.every((value, at) => value >= (thresholds[at - 1] ?? value))
  ) {
    throw new BadInputError(
      `a quantizer with ${levels.length} levels needs ${levels.length - 1} rising thresholds.`,
    );
  }
  return new Uint16Array(values.length).map((_, index) => rankOf(thresholds, values[index]));
}

/** The level of each index. */
export function dequantize(indices: ArrayLike<number>, { levels }: ScalarQuantizer): Float64Array {
  return new Float64Array(indices.length).map((_, at) => {
    checkIndex(indices[at], levels.length);
    return levels[indices[at]];
  });
}
