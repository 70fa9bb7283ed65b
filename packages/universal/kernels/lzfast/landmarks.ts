// The candidate tables are small enough for the cache, and so forget. This one reaches the whole text by
// holding only every 64th position. A few look-ups for each batch soon hit one of them within a long repeat.

import { equalBytes } from "./matches";

const SPACING: u32 = 64;
const PROBES: u32 = 6;
/** Nearer repeats are left to the candidate tables. */
const MIN_DISTANCE: u32 = 32768;
const FACTOR: u64 = (u64(0x9e3779b1) << 32) | u64(0x85ebca87);
/** A slot has a landmark's number above some bits of its hash, which spare most false hits a cache miss. */
const CHECK_BITS: u32 = 10;
const CHECK_MASK: u32 = (1 << CHECK_BITS) - 1;

let table: u32 = 0;
let shift: u64 = 0;
let text: u32 = 0;
let count: u32 = 0;

/** The table takes 8 bytes, and at most one more for every 8 of the text. */
export function clearLandmarks(address: u32, textAddress: u32, length: u32): void {
  const bits: u32 = 32 - clz<u32>((length / SPACING) | 1);
  table = address;
  shift = 64 - bits - CHECK_BITS;
  text = textAddress;
  count = 0;
  memory.fill(address, 0, 4 << bits);
}

/** The slot for 24 bytes, above their check bits. */
// @inline
function hashAt(position: u32): u32 {
  const mixed = (load<u64>(position) * FACTOR) ^ load<u64>(position, 8);
  return u32((((mixed * FACTOR) ^ load<u64>(position, 16)) * FACTOR) >> shift);
}

/** The distance of a far copy of 32 bytes at about this position, or 0. */
export function findFarRepeat(position: u32): u32 {
  if (position - text < MIN_DISTANCE) return 0;
  for (; text + count * SPACING + MIN_DISTANCE <= position; count++) {
    const hash = hashAt(text + count * SPACING);
    store<u32>(table + (hash >> CHECK_BITS) * 4, (count << CHECK_BITS) | (hash & CHECK_MASK));
  }
  for (let probe = position; probe < position + PROBES; probe++) {
    const hash = hashAt(probe);
    const slot = load<u32>(table + (hash >> CHECK_BITS) * 4);
    // The first landmark is no use: from `position`, its copy could start before the text.
    if ((slot ^ hash) & CHECK_MASK || slot <= CHECK_MASK) continue;
    const source = text + (slot >> CHECK_BITS) * SPACING;
    if ((equalBytes(probe, source) & equalBytes(probe + 16, source + 16)) == 0xffff) return probe - source;
  }
  return 0;
}
