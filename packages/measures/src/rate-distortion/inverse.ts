import { checkFunction, checkNonNegative } from "../parameters.js";

/** The search ends when the rate is this near, in bits, or the distortion is known to this share. */
const CLOSE = 1e-12;
const MAX_STEPS = 200;

/**
 * D(R): the least distortion that a rate allows. It turns round a rate-distortion function, which falls over its
 * range, by the Illinois form of false position, since each value may be dear.
 *
 * @example distortionAtRate((d) => gaussianRateDistortion(1, d), [0, 1], 2) // 1/16
 */
export function distortionAtRate(
  rateAt: (distortion: number) => number,
  range: readonly [least: number, most: number],
  rate: number,
): number {
  checkFunction(rateAt, "the rate-distortion function");
  checkNonNegative(rate, "the rate");
  let [low, high] = [range?.[0], range?.[1]];
  checkNonNegative(low, "the least distortion");
  checkNonNegative(high - low, "the width of the range");
  let [above, below] = [rateAt(low) - rate, rateAt(high) - rate];
  if (above <= 0) return low;
  if (below > 0 || (rate === 0 && rateAt(high - 1e-3 * (high - low)) > 0)) return high;
  for (let step = 0, side = 0, shrink = 0.5; step < MAX_STEPS && high - low > CLOSE * high; step++) {
    // A continuous source needs an infinite rate at 0, and a high rate puts the answer very near there.
    if (above === Infinity) shrink = Math.max(shrink * shrink, 1e-9);
    const share = above === Infinity ? shrink : below === 0 || step % 4 === 3 ? 0.5 : above / (above - below);
    const middle = low + share * (high - low);
    const miss = rateAt(middle) - rate;
    if (rate > 0 && Math.abs(miss) <= CLOSE) return middle;
    if (miss > 0) [low, above, below] = [middle, miss, side > 0 ? below / 2 : below];
    else [high, below, above] = [middle, miss, side < 0 ? above / 2 : above];
    side = miss > 0 ? 1 : -1;
  }
  return high;
}
