import { assertList, CorruptDataError } from "@bitloom/core";

export const MAX_CODEWORD_BITS: number = 32;

/** How many words there are of each length from 0 to 32. Refuses lengths that no prefix code has. */
export function countLengths(lengths: ArrayLike<number>): number[] {
  assertList(lengths, "the lengths");
  const counts = new Array<number>(MAX_CODEWORD_BITS + 1).fill(0);
  for (let symbol = 0; symbol < lengths.length; symbol++) {
    const length = lengths[symbol];
    if (length === 0) continue;
    if (typeof length !== "number" || (length & 63) !== length || length > MAX_CODEWORD_BITS) {
      throw new CorruptDataError(`a codeword has from 1 to 32 bits, not ${length}.`);
    }
    counts[length]++;
  }
  let sum = 0;
  for (let length = MAX_CODEWORD_BITS; length > 0; length--) sum = (sum + counts[length]) / 2;
  if (sum > 1)
    throw new CorruptDataError(`the codeword lengths break Kraft's inequality: their sum is ${sum}.`);
  return counts;
}

/**
 * The canonical codewords for these lengths, as integers: shorter words come first, and words of one
 * length follow the order of their symbols. A length of 0 means that the symbol has no word.
 *
 * @example canonicalCodewords([2, 1, 3, 3]) // [0b10, 0b0, 0b110, 0b111]
 */
export function canonicalCodewords(lengths: ArrayLike<number>): Uint32Array {
  const next = countLengths(lengths);
  for (let length = 1, first = 0; length <= MAX_CODEWORD_BITS; length++) {
    const count = next[length];
    next[length] = first;
    first = (first + count) << 1;
  }
  const words = new Uint32Array(lengths.length);
  for (let symbol = 0; symbol < lengths.length; symbol++) {
    if (lengths[symbol] > 0) words[symbol] = next[lengths[symbol]]++;
  }
  return words;
}
