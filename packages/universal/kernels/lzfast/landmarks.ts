// The candidate tables are small enough for the cache, and so forget. This one reaches the whole text by holding one
// position of each batch. The content chooses it, so a long repeat has the same landmarks as its original.

/** The table has at least a slot for this many bytes of the text. */
const SPACING: u32 = 256;
/** Nearer repeats are left to the candidate tables. */
const MIN_DISTANCE: u32 = 32768;
const FACTOR: u64 = (u64(0x9e3779b1) << 32) | u64(0x85ebca87);
/** As in the candidate tables, an entry is a position plus further bits of its hash. */
const CHECK_SHIFT: u32 = 20;

let table: u32 = 0;
let shift: u64 = 0;
let text: u32 = 0;

/** The table takes 8 bytes, and at most one more for every 32 of the text. */
export function clearLandmarks(address: u32, textAddress: u32, length: u32): void {
  const bits: u32 = 32 - clz<u32>((length / SPACING) | 1);
  table = address;
  shift = 64 - bits;
  text = textAddress;
  memory.fill(address, 0, 4 << bits);
}

/** Enters a landmark, and returns the distance of a far one that seems to start with the same 24 bytes, or 0. */
export function findFarRepeat(position: u32): u32 {
  const mixed = (load<u64>(position) * FACTOR) ^ load<u64>(position, 8);
  const hash = ((mixed * FACTOR) ^ load<u64>(position, 16)) * FACTOR;
  const slot = table + 4 * u32(hash >> shift);
  const entry = position + (u32(hash >> 32) << CHECK_SHIFT);
  const distance = entry - load<u32>(slot);
  store<u32>(slot, entry);
  return distance >= MIN_DISTANCE && distance <= position - text ? distance : 0;
}
