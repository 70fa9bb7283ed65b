import { BadInputError } from "@bitloom/core";
import { bitLength, type Integer, MAX_FIELD_BITS, toInteger } from "../integer.js";
import { eliasDelta, eliasGamma, eliasOmega, expGolomb, levenshteinSimplified } from "./elias.js";
import { fibonacci } from "./fibonacci.js";
import { golomb, MAX_UNARY_RUN, rice, truncatedBinary, unary } from "./golomb.js";
import type { IntegerCode } from "./integer-code.js";
import { leb128 } from "./leb128.js";
import { levenshtein, levenshteinPositive } from "./levenshtein.js";
import { zeta } from "./zeta.js";
import { zigzag, zigzagRank } from "./zigzag.js";

/** Distinct natural numbers in rising order, and how many values there are from each on. */
interface Tally {
  readonly values: readonly Integer[];
  readonly fromHere: readonly number[];
}

/**
 * The binary code and parameter that write these values in the fewest bits. If any is negative, it is a
 * `zigzag` code.
 *
 * @example bestIntegerCode([3, 9, 0, 14, 5, 2, 7, 31]).code.name // "rice:k=3"
 */
export function bestIntegerCode(values: Iterable<number | bigint>): { code: IntegerCode; bits: number } {
  const integers = Array.from(values ?? [], (value) => toInteger(value, "an integer code"));
  if (integers.length === 0) throw new BadInputError("a code is chosen for a list of one integer or more.");
  const signed = integers.some((value) => value < 0);
  const tally = tallyOf(signed ? integers.map(zigzagRank) : integers);

  let best = { code: leb128, bits: Number.POSITIVE_INFINITY };
  for (const code of candidates(tally)) {
    // Zigzag gives rank 0 the code's first word, whatever number that stands for.
    if (!signed && tally.values[0] < code.min) continue;
    let bits = 0;
    for (let index = 0; index < tally.values.length && bits < best.bits; index++) {
      const value = signed && code.min > 0 ? BigInt(tally.values[index]) + 1n : tally.values[index];
      bits += (tally.fromHere[index] - tally.fromHere[index + 1]) * code.length(value);
    }
    if (bits < best.bits) best = { code, bits };
  }
  return signed ? { code: zigzag(best.code), bits: best.bits } : best;
}

function tallyOf(naturals: Integer[]): Tally {
  naturals.sort((left, right) => (left < right ? -1 : Number(left > right)));
  const firsts = [...naturals.keys()].filter((index) => naturals[index] !== naturals[index - 1]);
  return {
    values: firsts.map((index) => naturals[index]),
    fromHere: [...firsts.map((index) => naturals.length - index), 0],
  };
}

/** In the order that breaks ties. Codes whose words are never shorter than another's are left out. */
function candidates(tally: Tally): IntegerCode[] {
  const largest = tally.values[tally.values.length - 1];
  const orders = Array.from({ length: Math.min(MAX_FIELD_BITS, bitLength(largest) + 1) }, (_, k) => k);
  const codes = [
    eliasGamma,
    eliasDelta,
    eliasOmega,
    levenshtein(),
    levenshteinPositive,
    levenshteinSimplified,
    fibonacci,
    leb128,
  ];
  if (largest < MAX_UNARY_RUN) codes.push(unary);
  codes.push(...orders.filter((k) => largest < MAX_UNARY_RUN * 2 ** k).map(rice), ...orders.map(expGolomb));
  const zetas = orders.filter((k) => k >= 2 && k <= 32).map(zeta);
  if (typeof largest !== "number") return [...codes, ...zetas];
  codes.push(golomb(bestGolombParameter(tally.values as number[], tally.fromHere)));
  // Size 1 is left out: its one word is empty, so a reader could not count the values.
  if (largest < Number.MAX_SAFE_INTEGER) codes.push(truncatedBinary(Math.max(2, largest + 1)));
  return [...codes, ...zetas];
}

/**
 * Finds the best `m` exactly, by branch and bound. With m above 2^(b-1) and up to 2^b, the word of v has
 * b + 2 + floor((v - 2^b) / m) bits. That falls with m where v >= 2^b and rises elsewhere, so the two ends
 * of a range of m bound the cost of all of it.
 */
function bestGolombParameter(values: readonly number[], fromHere: readonly number[]): number {
  function firstFrom(least: number): number {
    let low = 0;
    for (let high = values.length; low < high; ) {
      const middle = (low + high) >>> 1;
      if (values[middle] < least) low = middle + 1;
      else high = middle;
    }
    return low;
  }

  function lowerBound(low: number, high: number): number {
    const width = bitLength(high - 1);
    const power = 2 ** width;
    let bits = width * fromHere[0] + fromHere[firstFrom(power - low)] + fromHere[firstFrom(power)];
    // Values with one quotient are summed together.
    for (let index = firstFrom(power + high); index < values.length; ) {
      const quotient = Math.floor((values[index] - power) / high);
      const end = Math.max(index + 1, firstFrom(power + (quotient + 1) * high));
      bits += quotient * (fromHere[index] - fromHere[end]);
      index = end;
    }
    return bits;
  }

  const largest = values[values.length - 1];
  const least = Math.floor(largest / MAX_UNARY_RUN) + 1;
  let best = { m: least, bits: Number.POSITIVE_INFINITY };
  function search(low: number, high: number): void {
    const bits = lowerBound(low, high);
    if (bits >= best.bits) return;
    if (low === high) {
      best = { m: low, bits };
      return;
    }
    const middle = low + Math.floor((high - low) / 2);
    search(middle + 1, high);
    search(low, middle);
  }
  for (let width = Math.min(MAX_FIELD_BITS - 1, bitLength(largest)); 2 ** width >= least; width--) {
    search(Math.max(least, Math.floor(2 ** (width - 1)) + 1), 2 ** width);
  }
  return best.m;
}
