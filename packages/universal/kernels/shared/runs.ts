// What runmix and runfast both do with runs of equal bytes.

/** How many bytes from `start`, up to `end`, equal the one that fills `copies`. */
// @inline
export function measureRun(start: usize, end: usize, copies: v128): i32 {
  let cursor = start;
  let different = 0;
  do {
    different = i8x16.bitmask(i8x16.ne(v128.load(cursor), copies));
    cursor += usize(ctz(different | (1 << 16)));
  } while (different == 0 && cursor < end);
  return i32(min(cursor, end) - start);
}

/** Moves a window of 16 bytes up by one, and puts the byte that fills `copies` first. */
// @inline
export function pushRecent(window: v128, copies: v128): v128 {
  return i8x16.shuffle(copies, window, 15, 16, 17, 18, 19, 20, 21, 22, 23, 24, 25, 26, 27, 28, 29, 30);
}

const SECOND_RUN: i32 = 0b10;
const SECOND_TO_FOURTH_RUN: i32 = 0b1110;

/**
 * How far back a byte's last run was: the second run (0), the third or fourth (1), another in the window (2), or none.
 *
 * @param earlier a bit for each earlier run that had the byte, from the last
 */
// @inline
export function distanceClass(earlier: i32): i32 {
  return i32((earlier & SECOND_RUN) == 0) + i32((earlier & SECOND_TO_FOURTH_RUN) == 0) + i32(earlier == 0);
}
