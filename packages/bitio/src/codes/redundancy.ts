// The quantities of Levenshtein's paper on the redundancy and delay of codes for the natural numbers.
import { BadInputError, checkInteger } from "@bitloom/core";
import { bitLength, type Integer, show, toInteger } from "../integer.js";
import { toDigits } from "./digits.js";
import { checkCode, type IntegerCode } from "./integer-code.js";

/** What bounds every uniquely decodable code at one number. Lengths are in digits of the radix. */
export interface LevenshteinBounds {
  /** m(n): how often the logarithm must be taken to get below 1. */
  readonly depth: number;
  /** σ(n): the sum of those logarithms. */
  readonly logarithmSum: number;
  /** Theorem 4: the redundancy of every code is above this for infinitely many n. */
  readonly redundancy: number;
  /** Theorem 5: a Turing machine that turns n's digits into its codeword takes more steps than this for each digit. */
  delay(states: number): number;
}

/** Enough leading bits for a double. */
const KEPT_BITS = 64;

function toNatural(value: number | bigint): Integer {
  const integer = toInteger(value, "the redundancy");
  if (integer >= 0) return integer;
  throw new BadInputError(`redundancy is defined for the integers from 0, not for ${show(value)}.`);
}

function digitCount(value: Integer, radix: number): number {
  return value === 0 ? 1 : radix === 2 ? bitLength(value) : toDigits(value, radix).length;
}

/**
 * How many more digits a codeword has than its number, written plainly in the code's radix.
 *
 * @example integerRedundancy(levenshtein(), 37) // 13 - 6
 */
export function integerRedundancy(code: IntegerCode, value: number | bigint): number {
  checkCode(code);
  return code.length(value) - digitCount(toNatural(value), code.radix);
}

/** The bounds of Levenshtein's Theorems 4 and 5 at a number of any size, with the quantities that they are made of. */
export function levenshteinBounds(value: number | bigint, radix: number = 2): LevenshteinBounds {
  const number = toNatural(value);
  const scale = Math.log2(checkInteger("the radix", radix, 2, 65_536));
  const dropped = Math.max(0, bitLength(number) - KEPT_BITS);
  const first = number === 0 ? 0 : (dropped + Math.log2(Number(BigInt(number) >> BigInt(dropped)))) / scale;
  // The whole parts of the logarithms say exactly when to stop.
  let [depth, logarithmSum] = [0, 0];
  for (let whole = number, real = first; whole !== 0; whole = digitCount(whole, radix) - 1, depth++) {
    logarithmSum += Math.max(0, real);
    real = Math.log2(real) / scale;
  }
  return {
    depth,
    logarithmSum,
    redundancy: logarithmSum - first - (depth * Math.log2(Math.LOG2E / scale)) / scale,
    delay: (states) =>
      Math.log2(first) / Math.log2(checkInteger("the number of states", states, 2, Number.MAX_SAFE_INTEGER)) -
      3,
  };
}
