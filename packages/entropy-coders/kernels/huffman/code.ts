// The table of a Huffman code: each length as its difference from the one before, in a Rice code.
import { get, getUnary, put, symbolAt, symbolCount } from "../shared/table";

/** Four words must fit in the 57 bits of one load. */
const MAX_LENGTH: u32 = 13;
const LENGTH_BEFORE_FIRST: i32 = 6;
/** The field that gives the bits of each remainder, and the most that the encoder tries. */
const RICE_BITS: u32 = 2;
const MAX_RICE: u32 = 2;

export const LENGTHS: usize = memory.data(256);
/** Each symbol's canonical word, reversed so that its first bit is the lowest. */
export const WORDS: usize = memory.data(512);
/** For each value of the next bits, `symbol << 8 | length`. */
export const ENTRIES: usize = memory.data(2 << MAX_LENGTH, 64);

// @inline
function lengthAt(index: i32): i32 {
  return load<u8>(symbolAt(index), LENGTHS);
}

function foldedStep(index: i32): u32 {
  const step = lengthAt(index) - (index > 0 ? lengthAt(index - 1) : LENGTH_BEFORE_FIRST);
  return (step << 1) ^ (step >> 31);
}

export function writeLengths(): void {
  // One more bit of remainder pays while it shortens the quotients by more than a bit each.
  let rice: u32 = 0;
  for (; rice < MAX_RICE; rice++) {
    let saved = 0;
    for (let index = 0; index < symbolCount; index++) saved += ((foldedStep(index) >> rice) + 1) >> 1;
    if (saved <= symbolCount) break;
  }
  put(rice, RICE_BITS);
  for (let index = 0; index < symbolCount; index++) {
    const step = foldedStep(index);
    put((2 * (step & ((1 << rice) - 1)) + 1) << (step >> rice), (step >> rice) + 1 + rice);
  }
}

export function readLengths(): bool {
  memory.fill(LENGTHS, 0, 256);
  const rice = get(RICE_BITS);
  for (let index = 0, length = LENGTH_BEFORE_FIRST; index < symbolCount; index++) {
    const step: i32 = (getUnary() << rice) | get(rice);
    length += (step >> 1) ^ -(step & 1);
    if (u32(length - 1) >= MAX_LENGTH) return false;
    store<u8>(symbolAt(index), length, LENGTHS);
  }
  return true;
}

/** Fills `WORDS`, and for a decoder `ENTRIES`. Returns the mask of an index into those, or 0 unless the code is complete. */
export function assignWords(decoding: bool): u32 {
  let word: u32 = 0;
  let slots: u32 = 1;
  // The words of the current length that are not taken.
  let free = 1;
  for (let length = 1, left = symbolCount; left > 0; length++) {
    // What a shorter word's slots say holds whatever the next bit is.
    if (decoding) memory.copy(ENTRIES + (slots << 1), ENTRIES, slots << 1);
    free <<= 1;
    // Sixteen lengths are compared at a time. An absent symbol's is 0.
    for (let base: u32 = 0; base < 256; base += 16) {
      for (
        let found = i8x16.bitmask(i8x16.eq(v128.load(base, LENGTHS), i8x16.splat(i8(length))));
        found != 0;
        found &= found - 1
      ) {
        const symbol = base + ctz(found);
        store<u16>(symbol << 1, word, WORDS);
        store<u16>(word << 1, (symbol << 8) | length, ENTRIES);
        // Adds 1 to the reversed word: sets its highest zero, and clears the ones above that.
        const bit = u32(0x80000000) >> clz((word ^ (2 * slots - 1)) | 1);
        word = (word & (bit - 1)) | bit;
        free--;
        left--;
      }
    }
    slots <<= 1;
  }
  return free == 0 ? slots - 1 : 0;
}
