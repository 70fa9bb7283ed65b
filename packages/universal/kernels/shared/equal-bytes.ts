/** What `equalBytes` gives where all agree. */
export const ALL_EQUAL: i32 = 0xffff;

/** A bit for each of 16 bytes that are equal. */
// @inline
export function equalBytes(position: u32, source: u32): i32 {
  return i8x16.bitmask(i8x16.eq(v128.load(position), v128.load(source)));
}

/** Where a match ends, at `last` at the latest. It reads up to 32 bytes past that. */
// @inline
export function follow(start: u32, distance: u32, last: u32): u32 {
  let end = start;
  let common: u32;
  do {
    common = ctz<i32>(~(equalBytes(end, end - distance) | (equalBytes(end + 16, end + 16 - distance) << 16)));
    end += common;
  } while (common == 32 && end < last);
  return min(end, last);
}
