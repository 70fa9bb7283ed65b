// The tree of steps that spells a byte. Each node has eight branches, and each of the 256 bytes is a leaf, one to four
// steps down. The depths fix the tree: its paths are the canonical code in octal digits.

import { LAST_OUTCOME, OUTCOME_BITS, OUTCOMES } from "./step";

export const MAX_DEPTH: i32 = 4;
/** Every node is full but the last at each depth, which leaves at most 256 / 7 + 4. */
export const MAX_NODES: i32 = 41;
/** In a link, a leaf is this plus its byte. */
export const LEAF: i32 = 256;
export const DEPTHS: usize = memory.data(256);
/** For each byte, its branches from the lowest digit up. */
const PATHS: usize = memory.data(256 * 2, 2);
const LINKS_SIZE: i32 = MAX_NODES * OUTCOMES * 2;
const LINKS: usize = memory.data(LINKS_SIZE, 2);

// @inline
export function pathOf(byte: i32): i32 {
  return load<u16>(usize(byte) << 1, PATHS);
}

/** Where a branch leads. One that the tree does not use leads to 0, the root. */
// @inline
export function follow(node: i32, branch: i32): i32 {
  return load<u16>(usize(node * OUTCOMES + branch) << 1, LINKS);
}

/** Builds the tree from `DEPTHS`. Returns false if they do not fit in one. */
export function buildTree(): bool {
  memory.fill(LINKS, 0, LINKS_SIZE);
  for (let depth = 1, code = 0, nodes = 1; depth <= MAX_DEPTH; depth++, code *= OUTCOMES) {
    for (let byte = 0; byte < 256; byte++) {
      if (i32(load<u8>(usize(byte), DEPTHS)) != depth) continue;
      if (code >> (OUTCOME_BITS * depth) != 0) return false;
      let path = 0;
      for (let level = 0, node = 0; level < depth; level++) {
        const branch = (code >> (OUTCOME_BITS * (depth - 1 - level))) & LAST_OUTCOME;
        const link = LINKS + (usize(node * OUTCOMES + branch) << 1);
        node = level == depth - 1 ? LEAF + byte : load<u16>(link) || nodes++;
        store<u16>(link, node);
        path |= branch << (OUTCOME_BITS * level);
      }
      store<u16>(usize(byte) << 1, path, PATHS);
      code++;
    }
  }
  return true;
}
