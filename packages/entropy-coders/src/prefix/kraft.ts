import { assertList, BadInputError } from "@bitloom/core";
import { Fraction } from "../fraction.js";
import { digitsOf, formatWord, type Radix } from "./digits.js";

const MAX_WORD_LENGTH = 65_536;

function checkLengths(lengths: ArrayLike<number>): number[] {
  assertList(lengths, "the lengths");
  return Array.from(lengths).map((length) => {
    if (Number.isInteger(length) && length >= 0 && length <= MAX_WORD_LENGTH) return length;
    throw new BadInputError(`the length of a codeword is an integer from 0 to 65,536, not ${length}.`);
  });
}

/**
 * The sum of radix^-length, exactly. A uniquely decodable code with these lengths exists just when it is at
 * most 1 (Kraft and McMillan).
 *
 * @example String(kraftSum([1, 2, 3])) // "7/8"
 */
export function kraftSum(lengths: ArrayLike<number>, radix: Radix = 2): Fraction {
  return sumOfLevels(countByLength(checkLengths(lengths)), radix);
}

/** How many words have each length, by rising length. */
function countByLength(lengths: readonly number[]): [length: number, count: number][] {
  const counts = new Map<number, number>();
  for (const length of lengths) counts.set(length, (counts.get(length) ?? 0) + 1);
  return [...counts].sort(([left], [right]) => left - right);
}

function sumOfLevels(levels: readonly [length: number, count: number][], radix: Radix): Fraction {
  const base = BigInt(digitsOf(radix).length);
  let sum = 0n;
  let depth = 0;
  for (const [length, count] of levels) {
    sum = sum * base ** BigInt(length - depth) + BigInt(count);
    depth = length;
  }
  return new Fraction(sum, base ** BigInt(depth));
}

/** The levels of the words that are used, which have a length above 0. */
function usedLevels(lengths: readonly number[]): [length: number, count: number][] {
  return countByLength(lengths).filter(([length]) => length > 0);
}

function checkKraft(levels: readonly [length: number, count: number][], radix: Radix): Fraction {
  const sum = sumOfLevels(levels, radix);
  if (sum.numerator <= sum.denominator) return sum;
  throw new BadInputError(`the lengths break Kraft's inequality: their sum is ${sum}, so no code has them.`);
}

/**
 * The canonical prefix code with these lengths, in their order. A length of 0 means that the symbol has no word,
 * and gives "".
 *
 * @example codeFromLengths([2, 1, 3]) // ["10", "0", "110"]
 */
export function codeFromLengths(lengths: ArrayLike<number>, radix: Radix = 2): string[] {
  const checked = checkLengths(lengths);
  const levels = usedLevels(checked);
  checkKraft(levels, radix);
  const digits = digitsOf(radix);
  const next: bigint[] = [];
  let [first, depth] = [0n, 0];
  for (const [length, count] of levels) {
    next[length] = first * BigInt(digits.length) ** BigInt(length - depth);
    [first, depth] = [next[length] + BigInt(count), length];
  }
  return checked.map((length) => (length > 0 ? formatWord(next[length]++, length, digits) : ""));
}

/**
 * Shortens the longest of some binary lengths, again and again, until their Kraft sum is 1. A length of 0 is
 * that of a symbol with no word, and stays.
 *
 * @example completeLengths([1, 3, 5]) // [1, 2, 2]
 */
export function completeLengths(lengths: ArrayLike<number>): number[] {
  const result = checkLengths(lengths);
  const { numerator, denominator } = checkKraft(usedLevels(result), 2);
  const longest = result.reduce((most, length) => Math.max(most, length), 0);
  // The unused part of the code space, counted in words of the current depth.
  let spare = ((denominator - numerator) << BigInt(longest)) / denominator;
  for (let depth = longest; depth > 0 && spare > 0; depth--, spare >>= 1n) {
    for (let index = result.length - 1; index >= 0 && spare > 0; index--) {
      if (result[index] !== depth) continue;
      result[index]--;
      spare--;
    }
  }
  return result;
}
