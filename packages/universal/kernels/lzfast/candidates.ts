// Two hash tables, of 4 bytes and of 10, remember the last few positions of each hash. They are consulted
// and updated for a batch of positions at a time, in a loop with no branch to mispredict, so the cache misses
// overlap. What they held for each position is left in a ring, where the parser finds it at once.

/** Its low zeros push all but the first four bytes out of the product. */
const SHORT_FACTOR: u64 = u64(0x9e3779b1) << 32;
const LONG_FACTOR: u64 = (u64(0xcf1bbcdc) << 32) | u64(0xb7a56463);

// The addresses are constants, which spares the loops their registers. Pages that are never used cost nothing.
const SHORT_TABLE: u32 = u32(memory.data(1 << 19, 64));
const LONG_TABLE: u32 = u32(memory.data(1 << 21, 64));
const RING_POSITIONS: u32 = 512;
/** For each position, up to four candidates from the short table and four from the long, the latest first. */
const RING: u32 = u32(memory.data(32 * RING_POSITIONS, 64));
export const SHORT: u32 = 0;
export const LONG: u32 = 16;

/** These turn a hash into the offset of its bucket. */
let shortMask: u32 = 0;
let longMask: u32 = 0;

/** Uses 2^bits bytes of each table, in buckets of 1 or 4 ways. Every candidate is the start of the text. */
export function clearTables(text: u32, shortBits: u32, longBits: u32, ways: u32): void {
  shortMask = (1 << shortBits) - ways * 4;
  longMask = (1 << longBits) - ways * 4;
  const start = i32x4.splat(text);
  for (let offset: u32 = 0; offset <= shortMask; offset += 16) v128.store(offset, start, SHORT_TABLE);
  for (let offset: u32 = 0; offset <= longMask; offset += 16) v128.store(offset, start, LONG_TABLE);
}

/** Copies a position's two buckets to the ring, and puts it at the front of each. */
// @inline
function exchange(position: u32, positions: v128, shorts: u32, longs: u32, ways: u32): void {
  const product = load<u64>(position) * SHORT_FACTOR;
  const shortBucket = u32(product >> 45) & shorts;
  const longBucket = u32((product + load<u64>(position, 2) * LONG_FACTOR) >> 43) & longs;
  const entry = (position & (RING_POSITIONS - 1)) << 5;
  if (ways == 1) {
    store<u32>(entry, load<u32>(shortBucket, SHORT_TABLE), RING + SHORT);
    store<u32>(entry, load<u32>(longBucket, LONG_TABLE), RING + LONG);
    store<u32>(shortBucket, position, SHORT_TABLE);
    store<u32>(longBucket, position, LONG_TABLE);
  } else {
    const short = v128.load(shortBucket, SHORT_TABLE);
    const long = v128.load(longBucket, LONG_TABLE);
    v128.store(entry, short, RING + SHORT);
    v128.store(entry, long, RING + LONG);
    v128.store(shortBucket, i32x4.shuffle(positions, short, 3, 4, 5, 6), SHORT_TABLE);
    v128.store(longBucket, i32x4.shuffle(positions, long, 3, 4, 5, 6), LONG_TABLE);
  }
}

/** Enters the positions from `from` up to `to`, which are fewer than the ring holds. */
export function enter(from: u32, to: u32, ways: u32): void {
  const shorts = shortMask;
  const longs = longMask;
  let positions = i32x4.splat(from);
  if (ways == 1) {
    for (let position = from; position < to; position++) exchange(position, positions, shorts, longs, 1);
    return;
  }
  const ones = i32x4.splat(ways >> 2);
  for (let position = from; position < to; position++) {
    exchange(position, positions, shorts, longs, 4);
    positions = i32x4.add(positions, ones);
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
