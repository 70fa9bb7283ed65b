import { assertList, BadInputError } from "@bitloom/core";
import { Fraction } from "../fraction.js";
import { digitsOf, formatWord, type Radix } from "./digits.js";

const MAX_WORD_LENGTH = 65_536;

function checkLengths(lengths: ArrayLike<number>): number[] {
  assertList(lengths, "the lengths");
  return Array.from(lengths, (length) => {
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
  const base = BigInt(digitsOf(radix).length);
  let sum = 0n;
  let depth = 0;
  for (const length of checkLengths(lengths).sort((left, right) => left - right)) {
    sum = sum * base ** BigInt(length - depth) + 1n;
    depth = length;
  }
  return new Fraction(sum, base ** BigInt(depth));
}

function checkKraft(lengths: ArrayLike<number>, radix: Radix): Fraction {
  const sum = kraftSum(lengths, radix);
  if (sum.numerator <= sum.denominator) return sum;
  throw new BadInputError(`the lengths break Kraft's inequality: their sum is ${sum}, so no code has them.`);
}

/**
 * The canonical prefix code with these lengths, in their order.
 *
 * @example codeFromLengths([2, 1, 3]) // ["10", "0", "110"]
 */
export function codeFromLengths(lengths: ArrayLike<number>, radix: Radix = 2): string[] {
  checkKraft(lengths, radix);
  const digits = digitsOf(radix);
  const words = Array.from(lengths, () => "");
  let next = 0n;
  let depth = 0;
  for (const index of [...words.keys()].sort((left, right) => lengths[left] - lengths[right])) {
    next *= BigInt(digits.length) ** BigInt(lengths[index] - depth);
    depth = lengths[index];
    words[index] = formatWord(next++, depth, digits);
  }
  return words;
}

/**
 * Shortens the longest of some binary lengths, again and again, until their Kraft sum is 1.
 *
 * @example completeLengths([1, 3, 5]) // [1, 2, 2]
 */
export function completeLengths(lengths: ArrayLike<number>): number[] {
  const { numerator, denominator } = checkKraft(lengths, 2);
  const result = Array.from(lengths);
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
