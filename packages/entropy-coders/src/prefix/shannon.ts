// The two codes that read their words off the cumulative probability.
import { checkOptions } from "@bitloom/core";
import { bigBitLength } from "../fraction.js";
import { readSource, type SymbolOf, sortedByCount, type Weights } from "../weights.js";
import { digitsOf, formatWord } from "./digits.js";
import { type CodeSettings, createPrefixCode, type PrefixCode } from "./prefix-code.js";

/** The first ceil(-log(width / total)) digits of `point / total`, and at least one. */
export function leadingDigits(
  point: bigint,
  width: bigint,
  total: bigint,
  digits: readonly string[],
): string {
  const radix = BigInt(digits.length);
  // The estimate is never too long, and the loop makes it exact.
  let length = Math.max(
    1,
    Math.floor((bigBitLength(total) - bigBitLength(width) - 1) / Math.log2(digits.length)),
  );
  let scale = radix ** BigInt(length);
  for (; width * scale < total; scale *= radix) length++;
  return formatWord((point * scale) / total, length, digits);
}

/**
 * Shannon's code: by falling probability, the first ceil(-log p) digits of the sum of those before.
 *
 * @example shannonCode(["1/2", "1/3", "1/8", "1/24"]).words // ["0", "10", "110", "11110"]
 */
export function shannonCode<Given extends Weights>(
  weights: Given,
  settings: CodeSettings = {},
): PrefixCode<SymbolOf<Given>> {
  const { radix = 2 } = checkOptions(settings, ["radix"]);
  const source = readSource(weights);
  const digits = digitsOf(radix);
  const words = source.counts.map(() => "");
  let below = 0n;
  for (const index of sortedByCount(source.counts, -1)) {
    words[index] = leadingDigits(below, source.counts[index], source.total, digits);
    below += source.counts[index];
  }
  return createPrefixCode(source, words, digits.length);
}

/**
 * The code of Gilbert and Moore: the first ceil(-log(p/2)) digits of the middle of each symbol's interval.
 * The words sort as the symbols do.
 *
 * @example gilbertMooreCode([0.1, 0.6, 0.3]).words // ["00001", "01", "110"]
 */
export function gilbertMooreCode<Given extends Weights>(
  weights: Given,
  settings: CodeSettings = {},
): PrefixCode<SymbolOf<Given>> {
  const { radix = 2 } = checkOptions(settings, ["radix"]);
  const source = readSource(weights);
  const digits = digitsOf(radix);
  let below = 0n;
  const words = source.counts.map((count) => {
    below += count;
    return leadingDigits(2n * below - count, count, 2n * source.total, digits);
  });
  return createPrefixCode(source, words, digits.length);
}
