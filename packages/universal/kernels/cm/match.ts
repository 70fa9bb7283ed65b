// Two match models. Each follows an earlier place where the latest bytes also stood, and expects the byte
// that came next there. One looks for long matches; the other prefers the most recent short one. A match
// outlives a few wrong bytes, since an edited copy usually goes on.

// The fields of a match.
const DISTANCE: usize = 0;
const LENGTH: usize = 4;
/** A bit for each of the latest bytes, set if it was not the expected one. */
const MISSES: usize = 8;
export const LONG_MATCH: usize = memory.data(16, 16);
export const SHORT_MATCH: usize = memory.data(16, 16);
/** A match is dropped after more misses than this in 16 bytes. */
const MAX_MISSES: i32 = 8;
const RECENT: i32 = 0xffff;
/** The long model hashes this many bytes, of which the oldest four get a factor of their own. */
const LONG_ORDER: usize = 12;
const OLDER_FACTOR: u64 = 0x4f6cdd1d2545;
const SHORTEST_LONG: i32 = 8;
// The scale of lengths is exact at first, then has a step for every four, and then for every doubling.
const EXACT_BELOW: i32 = 16;
const LINEAR_BELOW: i32 = 48;
const LINEAR_BASE: i32 = 12;
const LOGARITHMIC_BASE: i32 = 50;
const MAX_SCALE: i32 = 30;
/** A state tells apart up to this many misses. */
const MOST_COUNTED: i32 = 3;
export const MATCH_STATES: i32 = 128;
const MAX_CHECKED: i32 = 40;
const MULTIPLIER: u64 = (u64(0x9e3779b9) << 32) | 0x7f4a7c15;

let table: usize = 0;
let shift: u64 = 0;

/** The table has 2^bits places. */
export function resetMatches(address: usize, bits: i32): void {
  table = address;
  shift = 64 - bits;
  memory.fill(address, 0, 4 << bits);
  memory.fill(LONG_MATCH, 0, 16);
  memory.fill(SHORT_MATCH, 0, 16);
}

/** After a copy, its source is the best guess for what follows, though the next byte is known to differ. */
export function followCopy(distance: i32): void {
  store<i32>(LONG_MATCH, distance, DISTANCE);
  store<i32>(LONG_MATCH, 0, LENGTH);
  store<i32>(LONG_MATCH, 1, MISSES);
}

// @inline
function commonLength(here: usize, there: usize): i32 {
  let length = 0;
  while (length < MAX_CHECKED) {
    const difference = load<u64>(here - length - 8) ^ load<u64>(there - length - 8);
    if (difference != 0) return length + (i32(clz(difference)) >> 3);
    length += 8;
  }
  return length;
}

// @inline
function follow(match: usize, here: usize): void {
  const distance = load<i32>(match, DISTANCE);
  if (distance == 0) return;
  const hit = load<u8>(here - 1) == load<u8>(here - 1 - distance);
  const misses = (load<i32>(match, MISSES) << 1) | i32(!hit);
  store<i32>(match, hit ? load<i32>(match, LENGTH) + 1 : 0, LENGTH);
  store<i32>(match, misses, MISSES);
  if (popcnt(misses & RECENT) > MAX_MISSES) memory.fill(match, 0, 16);
}

// @inline
function consider(match: usize, here: usize, there: usize, least: i32): void {
  if (there == 0 || there == here || i32(here - there) == load<i32>(match, DISTANCE)) return;
  const length = commonLength(here, there);
  if (length < least) return;
  store<i32>(match, here - there, DISTANCE);
  store<i32>(match, length, LENGTH);
  store<i32>(match, 0, MISSES);
}

// @inline
function exchange(key: u64, here: usize): usize {
  const entry = table + (usize((key * MULTIPLIER) >> shift) << 2);
  const there = load<u32>(entry);
  store<u32>(entry, here);
  return there;
}

/** Takes in the byte before `here`. The short model looks for `shortest` bytes, at most 8. */
export function updateMatches(here: usize, shortest: i32): void {
  const latest = load<u64>(here - 8);
  const far = exchange(latest + u64(load<u32>(here - LONG_ORDER)) * OLDER_FACTOR, here);
  const near = exchange(latest >> u64(64 - 8 * shortest), here);
  follow(LONG_MATCH, here);
  follow(SHORT_MATCH, here);
  consider(LONG_MATCH, here, far, max(load<i32>(LONG_MATCH, LENGTH) + 1, SHORTEST_LONG));
  if (load<i32>(LONG_MATCH, DISTANCE) == 0) consider(LONG_MATCH, here, near, shortest);
  consider(SHORT_MATCH, here, near, shortest);
}

// @inline
export function expectedByte(match: usize, here: usize): i32 {
  const distance = load<i32>(match, DISTANCE);
  return distance == 0 ? 0 : i32(load<u8>(here - distance));
}

/** How far to trust a match, below `MATCH_STATES`: its length on a scale of 32 and its recent misses. 0 if there is none. */
// @inline
export function matchState(match: usize): i32 {
  if (load<i32>(match, DISTANCE) == 0) return 0;
  const length = load<i32>(match, LENGTH);
  const scale =
    length < EXACT_BELOW
      ? length
      : length < LINEAR_BELOW
        ? LINEAR_BASE + (length >> 2)
        : min(LOGARITHMIC_BASE - clz(length), MAX_SCALE);
  return ((scale + 1) << 2) | min(popcnt(load<i32>(match, MISSES)), MOST_COUNTED);
}
