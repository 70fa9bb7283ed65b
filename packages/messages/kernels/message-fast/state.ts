// A state is a header, four prefix codes, two hash tables and a window: the dictionary's text and what has been kept
// since. A part is put at the window's end, so one that is not kept needs no undoing.
import { PART_SIZE, STATE_UNITS } from "../shared/parts";

const UNIT: usize = 0;
const FILLED: usize = 4;
export const CODES: usize = 64;
export const CODES_SIZE: u32 = 20480;
/** A vector may be read or written this far past a part. */
export const SLACK: u32 = 64;
const WINDOW_UNITS: u32 = 8;

/** A sixteenth of the memory that the state was given. Each hash table takes one. */
// @inline
export function unitOf(state: usize): u32 {
  return load<u32>(state, UNIT);
}

/** The two tables hold offsets into the window, for hashes of 5 bytes and of 12. */
// @inline
export function tablesOf(state: usize): usize {
  return state + CODES + CODES_SIZE;
}

// @inline
export function windowOf(state: usize): usize {
  return tablesOf(state) + 2 * unitOf(state);
}

/** Where the next part goes. */
// @inline
export function endOf(state: usize): usize {
  return windowOf(state) + load<u32>(state, FILLED);
}

export function clearState(state: usize, size: u32): void {
  memory.fill(state, 0, size);
  store<u32>(state, size / STATE_UNITS, UNIT);
  // Every empty entry points at the first of these zeros, so no distance is 0.
  store<u32>(state, 1, FILLED);
}

/** Keeps the part at the window's end. If another might not fit, the older half goes. */
export function keepPart(state: usize, length: u32): void {
  const filled = load<u32>(state, FILLED) + length;
  const most: u32 = WINDOW_UNITS * unitOf(state) - PART_SIZE - SLACK;
  const dropped = filled > most ? filled - (most >> 1) : 0;
  store<u32>(state, filled - dropped, FILLED);
  if (dropped == 0) return;
  const window = windowOf(state);
  memory.copy(window, window + dropped, filled - dropped);
  const shift = i32x4.splat(dropped);
  for (let entry = tablesOf(state); entry < window; entry += 16) {
    v128.store(entry, i32x4.sub(i32x4.max_u(v128.load(entry), shift), shift));
  }
}
