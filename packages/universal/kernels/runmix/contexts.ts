// The sizes of what the model remembers about earlier runs. Like every constant here, they are part of the format.

export const MAX_SYMBOLS: i32 = 256;
/** The window holds the symbols of this many runs, and a mask has a bit for each. */
export const WINDOW_RUNS: i32 = 16;
/** A run's length falls in one of 8 classes, and the distance back to its symbol's last run in one of 4. */
export const LENGTH_CLASS_BITS: i32 = 3;
export const DISTANCE_CLASS_BITS: i32 = 2;
/** A symbol's history is the last so many decisions in its runs. */
export const HISTORY_BITS: i32 = 8;
/** A run's neighbours: how many runs of the window had its symbol, up to this, above the last two length classes. */
export const MOST_NEIGHBOURS: i32 = 8;
export const NEIGHBOUR_LENGTH_BITS: i32 = 2 * LENGTH_CLASS_BITS;
/** The past: the last two distance classes, above the last length class. */
export const PAST_DISTANCE_BITS: i32 = 2 * DISTANCE_CLASS_BITS;
export const PAST_BITS: i32 = PAST_DISTANCE_BITS + LENGTH_CLASS_BITS;

// @inline
export function lowBits(value: i32, bits: i32): i32 {
  return value & ((1 << bits) - 1);
}
