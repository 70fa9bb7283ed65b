import { type BitReader, type BitWriter, eliasGamma } from "@bitloom/bitio";
import { CorruptDataError } from "@bitloom/core";

// The model spends its time on binary decisions, so a byte is coded as a path in a tree where common bytes
// are near the root: about 5 decisions for text, not 8. Unlike Huffman's, the tree keeps its leaves in a
// fixed order, so that similar bytes share their first decisions and what is learned about them.

/** In a tree's table, the child `LEAF + b` is the byte b. */
const LEAF = 256;
/** Bounds the time that a byte can take. The encoder's trees are far shallower. */
const MAX_DEPTH = 24;
/** Each byte that occurs weighs at least this share of the whole, which bounds the depth. */
const LEAST_SHARE = 1 / 2048;
/** The bytes that `readTree` fills: two 16-bit children for each node, then a 32-bit path for each byte. */
export const TREE_SIZE: number = 2048;

/** The leaves' order for text: white space, punctuation, digits, capitals, vowels, consonants, the rest. */
export function textOrder(): number[] {
  const letters = "aeiouy" + "hwlrnm" + "szxcgkqj" + "tdpbfv";
  const ascii = `\t\r\n ,.;:!?)]}>"'\`([{<-_/\\=+*&|^~%#$@0123456789${letters.toUpperCase()}${letters}`;
  const listed = Array.from(ascii, (character) => character.charCodeAt(0));
  const others = numericOrder().filter((byte) => !listed.includes(byte));
  return [...others.filter((byte) => byte < 128), ...listed, ...others.filter((byte) => byte >= 128)];
}

export function numericOrder(): number[] {
  return Array.from({ length: 256 }, (_, byte) => byte);
}

/**
 * The optimal alphabetic tree, by Knuth's dynamic programme. Entry `256 * first + last` of the result is the
 * first leaf of the right subtree, in the best tree over the leaves from `first` to `last`.
 */
function optimalSplits(weights: readonly number[]): Uint8Array {
  const costs = new Float64Array(256 * weights.length);
  const splits = new Uint8Array(256 * weights.length);
  for (let first = weights.length - 2; first >= 0; first--) {
    let weight = weights[first];
    for (let last = first + 1; last < weights.length; last++) {
      weight += weights[last];
      const range = 256 * first + last;
      const lowest = Math.max(splits[range - 1], first + 1);
      const highest = Math.max(splits[range + 256] || last, lowest);
      costs[range] = Number.POSITIVE_INFINITY;
      for (let split = lowest; split <= highest; split++) {
        const cost = weight + costs[256 * first + split - 1] + costs[256 * split + last];
        if (cost >= costs[range]) continue;
        costs[range] = cost;
        splits[range] = split;
      }
    }
  }
  return splits;
}

/** Writes the tree for these counts: runs of present and absent bytes in turn, then its shape in preorder. */
export function writeTree(writer: BitWriter, counts: ArrayLike<number>, order: readonly number[]): void {
  const weights = order.map((byte) => counts[byte]);
  // A tree needs two leaves.
  for (let rank = 0; weights.filter(Boolean).length < 2; rank++) weights[rank] ||= 1;
  for (let rank = 0, present = true; rank < 256; present = !present) {
    const start = rank;
    while (rank < 256 && weights[rank] > 0 === present) rank++;
    // Only the first run may be empty.
    eliasGamma.write(writer, rank - start + (start === 0 && present ? 1 : 0));
  }

  const floor = Math.floor(weights.reduce((sum, weight) => sum + weight) * LEAST_SHARE);
  const leaves = weights.filter(Boolean).map((weight) => weight + floor);
  const splits = optimalSplits(leaves);
  const writeShape = (first: number, last: number): void => {
    writer.writeBits(Number(first < last), 1);
    if (first === last) return;
    writeShape(first, splits[256 * first + last] - 1);
    writeShape(splits[256 * first + last], last);
  };
  writeShape(0, leaves.length - 1);
}

/** Reads a tree as the kernel's table. Node 0 is the root; a path starts at the top bit. */
export function readTree(reader: BitReader, order: readonly number[]): Uint8Array {
  const damaged = (): Error => new CorruptDataError("the cm byte tree is not valid.");
  const leaves: number[] = [];
  for (let rank = 0, present = true; rank < 256; present = !present) {
    // No run is so long that its code starts with nine zeros.
    if (reader.peekBits(9) === 0) throw damaged();
    const end = rank + eliasGamma.read(reader) - (rank === 0 && present ? 1 : 0);
    if (end > 256) throw damaged();
    if (present) leaves.push(...order.slice(rank, end));
    rank = end;
  }

  const table = new DataView(new ArrayBuffer(TREE_SIZE));
  let nodes = 0;
  let used = 0;
  const readShape = (path: number, depth: number): number => {
    if (reader.readBits(1) === 0) {
      if (used === leaves.length) throw damaged();
      table.setUint32(TREE_SIZE / 2 + 4 * leaves[used], path << (32 - depth), true);
      return LEAF + leaves[used++];
    }
    const node = nodes++;
    if (depth === MAX_DEPTH || nodes >= leaves.length) throw damaged();
    for (const bit of [0, 1]) table.setUint16(4 * node + 2 * bit, readShape(2 * path + bit, depth + 1), true);
    return node;
  };
  if (readShape(0, 0) !== 0 || used < leaves.length) throw damaged();
  return new Uint8Array(table.buffer);
}
