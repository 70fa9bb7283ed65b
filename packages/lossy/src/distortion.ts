import { assertList, BadInputError } from "@bitloom/core";

/** The mean of a cost over the pairs that differ. Equal infinities do not differ, nor do two NaNs. */
function meanCost(
  original: ArrayLike<number>,
  decoded: ArrayLike<number>,
  cost: (error: number) => number,
): number {
  assertList(original, "the original");
  assertList(decoded, "the reproduction");
  if (original.length !== decoded.length) {
    throw new BadInputError(
      `the original has ${original.length} values, but its reproduction has ${decoded.length}.`,
    );
  }
  let total = 0;
  for (let index = 0; index < original.length; index++) {
    if (original[index] === decoded[index] || Object.is(original[index], decoded[index])) continue;
    const error = Math.abs(original[index] - decoded[index]);
    total += cost(Number.isNaN(error) ? Infinity : error);
  }
  return total / Math.max(1, original.length);
}

/** The share of values that differ. */
export function hammingDistortion(original: ArrayLike<number>, decoded: ArrayLike<number>): number {
  return meanCost(original, decoded, () => 1);
}

/** The mean absolute error. */
export function absoluteDistortion(original: ArrayLike<number>, decoded: ArrayLike<number>): number {
  return meanCost(original, decoded, (error) => error);
}

/** The mean squared error. */
export function squaredDistortion(original: ArrayLike<number>, decoded: ArrayLike<number>): number {
  return meanCost(original, decoded, (error) => error * error);
}

/** The mean square of the original's finite values over that of the errors, in dB. Infinity if there is no error. */
export function signalToNoiseRatio(original: ArrayLike<number>, decoded: ArrayLike<number>): number {
  const noise = squaredDistortion(original, decoded);
  if (noise === 0) return Infinity;
  if (noise === Infinity) return -Infinity;
  let energy = 0;
  for (let index = 0; index < original.length; index++) {
    if (Number.isFinite(original[index])) energy += original[index] ** 2;
  }
  return 10 * Math.log10(energy / original.length / noise);
}
