import { bitLength, DIRECT_BITS, POWERS } from "./packing.js";

const MAX_HASH_BITS = 16;
/** How fast the guessers' weights follow their success. */
const RATE = 1 / 64;
const LEAST_WEIGHT = 0.002;
const RANGE = 1e200;

/** What a sequence is expected to cost. */
export interface Estimate {
  readonly bits: number;
  /** How many of those bits are saved by large values that recur. */
  readonly savedByRecurrence: number;
}

/**
 * Estimates what the stages after this one make of a sequence, by mixing four guessers: a value is the one that
 * followed its predecessor last time, or is its predecessor, or is as likely as it has been common, or is new.
 *
 * @param freshBits what a new value costs; by default, that depends on how common its bit length has been
 */
export function estimate(values: Float64Array, freshBits?: number): Estimate {
  const shift = Math.max(Math.clz32(values.length) - 1, 32 - MAX_HASH_BITS);
  const slots = 2 ** (32 - shift);
  const [owners, followers] = [new Float64Array(slots), new Float64Array(slots).fill(Number.NaN)];
  const counts = new Int32Array(slots);
  const lengths = new Float64Array(64).fill(1 / 64);
  const asNewText = 2 ** -(freshBits ?? 0);
  // The guessers' weights.
  let following = 0.25;
  let repeating = 0.25;
  let recurring = 0.25;
  let fresh = 0.25;
  // Logarithms are slow, so chances are multiplied for as long as they stay in range.
  let bits = 0;
  let product = 1;
  let saved = 0;
  let gain = 1;
  for (let index = 0, lastSlot = 0, last = 0; index < values.length; index++) {
    const value = values[index];
    const slot = Math.imul(value ^ (value / 2 ** 32), 0x9e3779b1) >>> shift;
    if (owners[slot] !== value) counts[slot] = 0;
    const length = freshBits === undefined ? bitLength(Math.abs(value)) : 0;
    const asNew = freshBits === undefined ? lengths[length]++ / ((index + 1) * POWERS[length]) : asNewText;
    const byFollowing = followers[lastSlot] === value ? following : 0;
    const byRepeating = last === value ? repeating : 0;
    const byRecurring = (recurring * counts[slot]++) / (index + 1);
    const chance = byFollowing + byRepeating + byRecurring + fresh * asNew;
    following += RATE * (byFollowing / chance + LEAST_WEIGHT - following);
    repeating += RATE * (byRepeating / chance + LEAST_WEIGHT - repeating);
    recurring += RATE * (byRecurring / chance + LEAST_WEIGHT - recurring);
    fresh += RATE * ((fresh * asNew) / chance + LEAST_WEIGHT - fresh);
    product *= chance;
    if (length > DIRECT_BITS) gain *= chance / asNew;
    if (product < 1 / RANGE || gain > RANGE) {
      bits -= Math.log2(product);
      saved += Math.log2(gain);
      product = gain = 1;
    }
    owners[slot] = value;
    followers[lastSlot] = value;
    lastSlot = slot;
    last = value;
  }
  return { bits: bits - Math.log2(product), savedByRecurrence: saved + Math.log2(gain) };
}
