/** What `equalBytes` gives where all agree. */
export const ALL_EQUAL: i32 = 0xffff;

/** A bit for each of 16 bytes that are equal. */
// @inline
export function equalBytes(position: u32, source: u32): i32 {
  return i8x16.bitmask(i8x16.eq(v128.load(position), v128.load(source)));
}
