// Two hash tables, of 4 bytes and of 10, remember the last few positions of each hash. They are consulted
// and updated for a batch of positions at a time, in a loop with no branch to mispredict, so the cache misses
// overlap. What they held for each position is left in a ring, where the parser finds it at once.

// A factor's low zeros push the bytes that are not to be hashed out of the product.
const SHORT_FACTOR: u64 = u64(0x9e3779b1) << 32;
const LONG_FACTOR: u64 = (u64(0xcf1bbcdc) << 32) | u64(0xb7a56463);
const LONG_TAIL_FACTOR: u64 = u64(0x9e37) << 48;

const RING_POSITIONS: u32 = 512;
/** For each position, up to four candidates from the short table and four from the long, the latest first. */
const RING: u32 = u32(memory.data(32 * RING_POSITIONS, 64));
export const SHORT: u32 = 0;
export const LONG: u32 = 16;

let shortTable: u32 = 0;
let longTable: u32 = 0;
let shortShift: u64 = 0;
let longShift: u64 = 0;

/** Lays out tables with 2^bits buckets of 1 or 4 ways, in which every candidate is the start of the text. */
export function clearTables(tables: u32, text: u32, shortBits: u32, longBits: u32, ways: u32): void {
  shortShift = 64 - shortBits;
  longShift = 64 - longBits;
  shortTable = tables;
  longTable = tables + ((ways * 4) << shortBits);
  const start = i32x4.splat(text);
  for (let slot = tables, end = longTable + ((ways * 4) << longBits); slot < end; slot += 16) {
    v128.store(slot, start);
  }
}

/** Copies a bucket to the ring, and puts a position at its front. */
// @inline
function exchange(table: u32, hash: u64, ways: u32, position: u32, entry: u32): void {
  const bucket = table + u32(hash) * ways * 4;
  if (ways == 1) {
    store<u32>(entry, load<u32>(bucket), RING);
    store<u32>(bucket, position);
  } else {
    const four = v128.load(bucket);
    v128.store(entry, four, RING);
    v128.store(bucket, i32x4.shuffle(four, i32x4.splat(position), 7, 0, 1, 2));
  }
}

/** Enters the positions from `from` up to `to`, which are fewer than the ring holds. */
// @inline
export function enter(from: u32, to: u32, ways: u32): void {
  const shorts = shortTable;
  const longs = longTable;
  const shortDrop = shortShift;
  const longDrop = longShift;
  for (let position = from; position < to; position++) {
    const head = load<u64>(position);
    const longProduct = head * LONG_FACTOR + load<u64>(position, 8) * LONG_TAIL_FACTOR;
    const entry = (position & (RING_POSITIONS - 1)) << 5;
    exchange(shorts, (head * SHORT_FACTOR) >> shortDrop, ways, position, entry + SHORT);
    exchange(longs, longProduct >> longDrop, ways, position, entry + LONG);
  }
}

/** Makes the position `distance` back the long table's first candidate for each from `from` up to `to`. */
export function propose(from: u32, to: u32, distance: u32): void {
  for (let position = from; position < to; position++) {
    store<u32>((position & (RING_POSITIONS - 1)) << 5, position - distance, RING + LONG);
  }
}

/** An earlier position that may match one entered lately. */
// @inline
export function candidate(position: u32, table: u32, way: u32): u32 {
  return load<u32>(((position & (RING_POSITIONS - 1)) << 5) + table + way * 4, RING);
}
