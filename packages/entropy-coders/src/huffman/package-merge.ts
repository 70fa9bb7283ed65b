/**
 * Larmore and Hirschberg's package-merge: adds to `lengths`, which must be zeros, those of the optimal code
 * with no word over `maxLength`.
 *
 * @param leaves `used` weights in rising order, then Infinity
 * @param symbols the symbol of each weight
 */
export function packageMerge(
  leaves: Float64Array,
  symbols: Uint32Array,
  used: number,
  maxLength: number,
  lengths: Uint8Array,
): void {
  // Each level lists, by rising weight, the leaves and the pairs of the level below. Only this many matter.
  const width = 2 * used - 2;
  const isLeaf = new Uint8Array(width * maxLength);
  const lists = new Float64Array(2 * (width + 2));
  let below = 0;
  let belowCount = 0;
  for (let level = 0; level < maxLength; level++) {
    const here = width + 2 - below;
    const count = Math.min(width, used + (belowCount >> 1));
    lists[below + (belowCount & ~1)] = Number.POSITIVE_INFINITY;
    for (let item = 0, leaf = 0, pair = below; item < count; item++) {
      const pairWeight = lists[pair] + lists[pair + 1];
      if (leaves[leaf] <= pairWeight) {
        isLeaf[level * width + item] = 1;
        lists[here + item] = leaves[leaf++];
      } else {
        lists[here + item] = pairWeight;
        pair += 2;
      }
    }
    below = here;
    belowCount = count;
  }
  // A symbol's length is the number of levels at which it is among the items taken.
  for (let level = maxLength - 1, taken = width; taken > 0; level--) {
    let leafCount = 0;
    for (let item = 0; item < taken; item++) leafCount += isLeaf[level * width + item];
    for (let leaf = 0; leaf < leafCount; leaf++) lengths[symbols[leaf]]++;
    taken = 2 * (taken - leafCount);
  }
}
