import { CorruptDataError } from "@bitloom/core";

/**
 * The canonical codewords for these lengths, as integers: shorter words come first, and words of one
 * length follow the order of their symbols. A length of 0 means that the symbol has no word.
 *
 * @example canonicalCodewords([2, 1, 3, 3]) // [0b10, 0b0, 0b110, 0b111]
 */
export function canonicalCodewords(lengths: ArrayLike<number>): Uint32Array {
  const next = new Array<number>(34).fill(0);
  for (let symbol = 0; symbol < lengths.length; symbol++) if (lengths[symbol] > 0) next[lengths[symbol]]++;
  for (let length = 1, first = 0; length <= 32; length++) {
    const end = first + next[length];
    if (end > 2 ** length) throw new CorruptDataError("the codeword lengths break Kraft's inequality.");
    next[length] = first;
    first = 2 * end;
  }
  const words = new Uint32Array(lengths.length);
  for (let symbol = 0; symbol < lengths.length; symbol++) {
    if (lengths[symbol] > 0) words[symbol] = next[lengths[symbol]]++;
  }
  return words;
}
