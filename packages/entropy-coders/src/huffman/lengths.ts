import { BadOptionsError } from "@bitloom/core";

/**
 * The codeword lengths of an optimal binary prefix code with no word longer than `maxLength`.
 * A symbol that never occurs gets 0, and a lone symbol gets 1.
 *
 * @example huffmanLengths([5, 1, 1, 2], 15) // [1, 3, 3, 2]
 */
export function huffmanLengths(counts: ArrayLike<number>, maxLength: number): Uint8Array {
  const symbols: number[] = [];
  for (let symbol = 0; symbol < counts.length; symbol++) if (counts[symbol] > 0) symbols.push(symbol);
  if (symbols.length > 2 ** maxLength) {
    throw new BadOptionsError(`${symbols.length} symbols do not fit in codewords of ${maxLength} bits.`);
  }
  symbols.sort((left, right) => counts[left] - counts[right] || left - right);
  const lengths = new Uint8Array(counts.length);
  if (symbols.length === 1) lengths[symbols[0]] = 1;
  if (symbols.length < 2) return lengths;

  // Package-merge. Each level lists, by rising weight, the symbols and the pairs of the level below.
  const leaves = symbols.map((symbol) => counts[symbol]);
  const levels: boolean[][] = [];
  let below: number[] = [];
  for (let level = 0; level < maxLength; level++) {
    const weights: number[] = [];
    const isLeaf: boolean[] = [];
    for (let leaf = 0, pair = 0; leaf < leaves.length || pair + 1 < below.length; ) {
      const pairWeight = pair + 1 < below.length ? below[pair] + below[pair + 1] : Number.POSITIVE_INFINITY;
      const takeLeaf = leaf < leaves.length && leaves[leaf] <= pairWeight;
      isLeaf.push(takeLeaf);
      weights.push(takeLeaf ? leaves[leaf++] : pairWeight);
      if (!takeLeaf) pair += 2;
    }
    levels.push(isLeaf);
    below = weights;
  }
  // A symbol's length is the number of levels at which it is among the items taken.
  let taken = 2 * symbols.length - 2;
  for (const isLeaf of levels.reverse()) {
    let leaf = 0;
    for (let item = 0; item < taken; item++) if (isLeaf[item]) lengths[symbols[leaf++]]++;
    taken = 2 * (taken - leaf);
  }
  return lengths;
}
