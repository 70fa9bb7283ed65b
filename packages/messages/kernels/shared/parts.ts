// What the two methods have in common: both code one part of a message at a time, from INPUT to OUTPUT, with a
// state that lies elsewhere. A state holds no addresses, so a copy of it works in any place.

/** The most bytes in a part. */
export const PART_SIZE: u32 = 32768;
/** A state takes this many sixteenths, its units, of the memory that it is given. */
export const STATE_UNITS: u32 = 15;
/** A code that is longer than its part is never kept, but is written all the same, and a damaged one is read past its end. */
const BUFFER_SIZE: i32 = 3 * PART_SIZE;
export const INPUT: usize = memory.data(BUFFER_SIZE, 64);
export const OUTPUT: usize = memory.data(BUFFER_SIZE, 64);

/** In a mode: the part is a whole message, and its code says where it ends. */
export const WHOLE: i32 = 1;
/** In a mode: the state keeps what it learns. */
export const KEEP: i32 = 2;

export const CORRUPT: i32 = -1;
export const TRUNCATED: i32 = -2;

export function inputAddress(): usize {
  return INPUT;
}

export function outputAddress(): usize {
  return OUTPUT;
}
