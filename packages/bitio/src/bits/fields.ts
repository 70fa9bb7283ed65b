import { BadInputError } from "@bitloom/core";
import { bitLength, MAX_FIELD_BITS, show } from "../integer.js";

/** Refuses a position or a number of bits that is not an integer of at least `least`. */
export function checkBitCount(count: number, least: number = 0): number {
  if (Number.isSafeInteger(count) && count >= least) return count;
  throw new BadInputError(`a number of bits must be an integer of at least ${least}, not ${show(count)}.`);
}

/** Below this position, shifts can stand in for divisions. */
export const MAX_FAST_POSITION: number = 2_147_483_000;

/** Refuses a field that is too wide for a number, or a value that does not fit in it. */
export function checkField(value: number, count: number): void {
  if (typeof value === "bigint" || checkBitCount(count) > MAX_FIELD_BITS) {
    throw new BadInputError(
      `writeBits takes a number in up to 53 bits. Use writeBigBits for ${show(value)} in ${count} bits.`,
    );
  }
  if (!Number.isSafeInteger(value) || value < 0 || bitLength(value) > count) throw doesNotFit(value, count);
}

export function doesNotFit(value: unknown, count: number): BadInputError {
  return new BadInputError(`${show(value)} does not fit in an unsigned field of ${count} bits.`);
}

/** Cuts a natural number into pieces of 32 bits, the most significant first, in linear time. */
export function toWords(value: bigint, count: number): number[] {
  const hex = value.toString(16).padStart(8 * Math.ceil(count / 32), "0");
  return Array.from({ length: Math.ceil(count / 32) }, (_, word) =>
    Number.parseInt(hex.slice(8 * word, 8 * word + 8), 16),
  );
}

/** Reverses `toWords`. */
export function fromWords(words: readonly number[]): bigint {
  return BigInt(`0x0${words.map((word) => word.toString(16).padStart(8, "0")).join("")}`);
}

/** The width of the most significant piece of `toWords`. */
export function topWordBits(count: number): number {
  return ((count - 1) & 31) + 1;
}

/** The low `count` bits of a word, 32 at most, in reverse order. */
export function reverseBits(word: number, count: number): number {
  let bits = ((word >>> 1) & 0x55555555) | ((word & 0x55555555) << 1);
  bits = ((bits >>> 2) & 0x33333333) | ((bits & 0x33333333) << 2);
  bits = ((bits >>> 4) & 0x0f0f0f0f) | ((bits & 0x0f0f0f0f) << 4);
  bits = ((bits >>> 8) & 0x00ff00ff) | ((bits & 0x00ff00ff) << 8);
  return count === 0 ? 0 : ((bits >>> 16) | (bits << 16)) >>> (32 - count);
}
