import { assertBytes, BadInputError } from "@bitloom/core";
import { suffixArray } from "./suffix-array.js";

/**
 * For each suffix in sorted order, the length of its longest common prefix with the one before it; 0 for
 * the first. It takes linear time: in text order, each length is at most one less than the last.
 *
 * @param suffixes the text's suffix array, if you have it already
 * @example lcpArray(new TextEncoder().encode("banana")) // [0, 1, 3, 0, 0, 2]
 */
export function lcpArray(text: Uint8Array, suffixes: Int32Array = suffixArray(text)): Int32Array {
  assertBytes(text);
  const { length } = text;
  const wrong = (): Error => new BadInputError("the suffix array is not that of this text.");
  if (suffixes?.length !== length) throw wrong();
  // First the start of the suffix that sorts before each one, then the length that the two share.
  const shared = new Int32Array(length).fill(-1);
  for (let row = 0; row < length; row++) {
    if (shared[suffixes[row]] !== -1) throw wrong();
    shared[suffixes[row]] = row === 0 ? length : suffixes[row - 1];
  }
  if (!isSorted(text, suffixes)) throw wrong();
  for (let start = 0, common = 0; start < length; start++) {
    const other = shared[start];
    const limit = length - Math.max(start, other);
    while (common < limit && text[start + common] === text[other + common]) common++;
    shared[start] = common;
    if (common > 0) common--;
  }
  const lengths = new Int32Array(length);
  for (let row = 0; row < length; row++) lengths[row] = shared[suffixes[row]];
  return lengths;
}

/** A permutation is the suffix array if, within each letter's rows, suffixes keep the order of their tails. */
function isSorted(text: Uint8Array, suffixes: Int32Array): boolean {
  const nextRow = new Int32Array(257);
  for (let index = 0; index < text.length; index++) nextRow[text[index] + 1]++;
  for (let letter = 1; letter < 256; letter++) nextRow[letter] += nextRow[letter - 1];
  for (let row = -1; row < text.length; row++) {
    const start = (row < 0 ? text.length : suffixes[row]) - 1;
    if (start >= 0 && suffixes[nextRow[text[start]]++] !== start) return false;
  }
  return true;
}
