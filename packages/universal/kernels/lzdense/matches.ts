// For each position, the nearest match of each length. Positions that start with the same few bytes form a binary
// search tree by what follows, with the latest at the root, so one descent both searches and inserts.
// Shorter matches pay only when they are near, and for those the latest occurrence is enough.

/** A descent visits at most this many positions. */
const DEPTH: i32 = 16;
/** Keeps the six bytes that choose a tree. With fewer the trees are deeper, for a gain of under 0.5%. */
const TREE_SHIFT: u64 = 16;
const FACTOR: u64 = (u64(0xcf1bbcdc) << 32) | u64(0xb7a56463);
const SHORT_BITS: u32 = 16;
const LATEST_OF_THREE: u32 = u32(memory.data(4 << SHORT_BITS, 64));
const LATEST_OF_FOUR: u32 = u32(memory.data(4 << SHORT_BITS, 64));
/** The matches found, each a length and a distance, in order of length. */
export const MATCHES: u32 = u32(memory.data(8 * (DEPTH + 3), 8));

let text: u32 = 0;
let roots: u32 = 0;
let links: u32 = 0;
let rootMask: u32 = 0;
let shortMask: u32 = 0;
let windowMask: u32 = 0;

/** `tables` has 10 bytes for each of the `window` positions, a power of two, that a match may reach back. */
export function clearMatches(address: u32, tables: u32, window: u32): void {
  text = address;
  roots = tables;
  links = tables + 2 * window;
  windowMask = window - 1;
  rootMask = min<u32>(2 * window, 1 << 23) - 4;
  shortMask = min<u32>(4 * window, 4 << SHORT_BITS) - 4;
  memory.fill(roots, 0, rootMask + 4);
  memory.fill(LATEST_OF_THREE, 0, shortMask + 4);
  memory.fill(LATEST_OF_FOUR, 0, shortMask + 4);
}

/** How many bytes agree, given that `known` do. It may read 16 bytes past the limit. */
// @inline
export function measure(position: u32, source: u32, known: u32, limit: u32): u32 {
  let length = known;
  while (true) {
    const unequal = i8x16.bitmask(i8x16.ne(v128.load(position + length), v128.load(source + length)));
    length += ctz<u32>(unequal | 0x10000);
    if (unequal != 0 || length >= limit) break;
  }
  return min(length, limit);
}

// @inline
function linksOf(position: u32): u32 {
  return links + (((position - text) & windowMask) << 3);
}

/** Replaces the entry for the first bytes of a position, and returns what it held. */
// @inline
function exchange(table: u32, mask: u32, firstBytes: u64, position: u32): u32 {
  const slot = table + (u32((firstBytes * FACTOR) >> 41) & mask);
  const earlier = load<u32>(slot);
  store<u32>(slot, position);
  return earlier;
}

// @inline
function exchangeShort(table: u32, firstBytes: u64, position: u32): u32 {
  const slot = table + (u32((firstBytes * FACTOR) >> (62 - SHORT_BITS)) & shortMask);
  const earlier = load<u32>(slot);
  store<u32>(slot, position);
  return earlier;
}

/** Enters a position, lists its matches of up to `limit` bytes, and returns the end of the list. */
export function findMatches(position: u32, limit: u32): u32 {
  const bytes = load<u64>(position);
  const oldest = max<i32>(text, position - windowMask);
  let source = exchange(roots, rootMask, bytes << TREE_SHIFT, position);
  let match = MATCHES;
  let longest: u32 = 2;
  for (let size: u32 = 3; size <= 4; size++) {
    const near = exchangeShort(
      size == 3 ? LATEST_OF_THREE : LATEST_OF_FOUR,
      bytes << (64 - 8 * size),
      position,
    );
    if (i32(near) < oldest) continue;
    const length = measure(position, near, 0, limit);
    store<u32>(match, length);
    store<u32>(match, position - near, 4);
    match += u32(length > longest) << 3;
    longest = max(length, longest);
  }

  // The links that wait for the next smaller and the next larger text, and how many bytes those are known to share.
  let smaller = linksOf(position);
  let larger = smaller + 4;
  let smallerLength: u32 = 0;
  let largerLength: u32 = 0;
  for (let steps = DEPTH; steps > 0 && i32(source) >= oldest; steps--) {
    const node = linksOf(source);
    // Loaded before they are needed, so that this cache miss overlaps that of the text.
    const children = load<u64>(node);
    const length = measure(position, source, min(smallerLength, largerLength), limit);
    store<u32>(match, length);
    store<u32>(match, position - source, 4);
    match += u32(length > longest) << 3;
    longest = max(length, longest);
    if (length == limit) {
      store<u32>(smaller, u32(children));
      store<u32>(larger, u32(children >> 32));
      return match;
    }
    const isSmaller = load<u8>(source + length) < load<u8>(position + length);
    store<u32>(select<u32>(smaller, larger, isSmaller), source);
    smaller = select<u32>(node + 4, smaller, isSmaller);
    larger = select<u32>(larger, node, isSmaller);
    smallerLength = select<u32>(length, smallerLength, isSmaller);
    largerLength = select<u32>(largerLength, length, isSmaller);
    source = select<u32>(u32(children >> 32), u32(children), isSmaller);
  }
  store<u32>(smaller, 0);
  store<u32>(larger, 0);
  return match;
}
