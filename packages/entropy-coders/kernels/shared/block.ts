// The buffers of the table-driven coders, which take a message one block at a time.

export const BLOCK_SIZE: i32 = 131072;
/** A shorter block has one lane, since each further one costs a few bytes. */
export const MIN_INTERLEAVED: i32 = 1024;
/** Room for a table and two bytes a symbol, which is the most that any decoder reads, even from damaged data. */
export const CODE_SIZE: i32 = 2 * BLOCK_SIZE + 8192;

export const DATA: usize = memory.data(BLOCK_SIZE + 64, 64);
export const CODE: usize = memory.data(CODE_SIZE + 64, 64);
/** Four tables of 256 counts, so that a run of one byte does not wait on a single counter. The first gets the sums. */
export const COUNTS: usize = memory.data(4096, 64);

export const DECODED: i32 = 0;
export const CORRUPT: i32 = 1;
export const TRUNCATED: i32 = 2;

/** Adds the bytes of a block to the counts. */
export function count(length: usize, first: bool): void {
  memory.fill(COUNTS + (first ? 0 : 1024), 0, first ? 4096 : 3072);
  let index: usize = 0;
  for (; index + 4 <= length; index += 4) {
    tally(usize(load<u8>(index, DATA)));
    tally(usize(load<u8>(index, DATA + 1)) + 256);
    tally(usize(load<u8>(index, DATA + 2)) + 512);
    tally(usize(load<u8>(index, DATA + 3)) + 768);
  }
  for (; index < length; index++) tally(usize(load<u8>(index, DATA)));
  for (let slot: usize = 0; slot < 1024; slot += 8) {
    // Two counts at a time. No sum reaches 2^32, so none carries into its neighbour.
    const others =
      load<u64>(slot, COUNTS + 1024) + load<u64>(slot, COUNTS + 2048) + load<u64>(slot, COUNTS + 3072);
    store<u64>(slot, load<u64>(slot, COUNTS) + others, COUNTS);
  }
}

// @inline
function tally(counter: usize): void {
  store<u32>(counter << 2, load<u32>(counter << 2, COUNTS) + 1, COUNTS);
}

/** The verdict on a block whose decoding ended at byte `end` of `size`. */
export function verdict(valid: bool, end: u32, size: u32): i32 {
  if (end > size) return TRUNCATED;
  return valid && end == size ? DECODED : CORRUPT;
}
