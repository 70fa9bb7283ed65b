import { asIntegers } from "../bits.js";
import { SUREST } from "./values.js";

/** Sizes are sorted into bins by a float's exponent and the first two bits of its fraction. */
const BIN_SHIFT = 21;
const BINS = 2 ** (31 - BIN_SHIFT);
/** The bound overstates a chance by some bits, and a short code is often right with less than k. */
const SLACK_BITS = 4;
const GROWTH = 1.2;

/** For each bin, a count and a sum. They are 0 between calls. */
let totals: Float64Array | undefined;

/**
 * Whether a word fits some soft values better than several of a code's 2^k words would by chance. A decoder that
 * always reaches some codeword needs this to tell a message from noise.
 *
 * By Chernoff's bound, a random word fits as well with a probability of at most 2^-I, for any scale s, where I is
 * the sum of 1 - log2(1 + e^(-s x)) over the values x, taken as positive where they agree with the word.
 */
export function isPlausible(soft: Float32Array, word: Uint8Array, k: number): boolean {
  totals ??= new Float64Array(2 * BINS);
  const [tally, floats] = [totals, asIntegers(soft)];
  const bins: number[] = [];
  let heard = 0;
  let wrong = 0;
  let contradicted = 0;
  for (let index = 0; index < floats.length; index++) {
    let size = Math.abs(soft[index]);
    if (size === 0) continue;
    if (size > SUREST) size = SUREST;
    const bin = 2 * ((floats[index] >> BIN_SHIFT) & (BINS - 1));
    if (tally[bin]++ === 0) bins.push(bin);
    tally[bin + 1] += size;
    const differs = (floats[index] >>> 31) ^ word[index];
    heard++;
    wrong += differs;
    contradicted += size * differs;
  }

  const information = (scale: number): number => {
    let nats = -scale * contradicted;
    for (const bin of bins)
      nats -= tally[bin] * Math.log((1 + Math.exp((-scale * tally[bin + 1]) / tally[bin])) / 2);
    return nats * Math.LOG2E;
  };
  // I is concave in the scale, and greatest near where the mean wrong value is 1.
  const climbs = (factor: number): boolean => {
    for (let scale = wrong / contradicted, previous = Number.NEGATIVE_INFINITY; ; scale *= factor) {
      const bits = information(scale);
      if (bits >= k - SLACK_BITS) return true;
      if (!(bits > previous)) return false;
      previous = bits;
    }
  };
  const plausible = heard >= k && (wrong === 0 || climbs(GROWTH) || climbs(1 / GROWTH));
  for (const bin of bins) tally[bin] = tally[bin + 1] = 0;
  return plausible;
}
