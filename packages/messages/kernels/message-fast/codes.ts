// A sequence is the length of a run of literals, the literals, the length of a match and its distance. Each has a
// prefix code of its own, which the dictionary gives. docs/formats/messages.md has the whole format.
import { INPUT } from "../shared/parts";
import { CODES } from "./state";

export const LITERALS: u32 = 0;
export const RUNS: u32 = 1;
export const LENGTHS: u32 = 2;
export const DISTANCES: u32 = 3;
/** The last symbol for a run or a length stands for any that is as large or larger, which follows in 16 bits. */
export const LONG_RUN: u32 = 63;
export const LONG_LENGTH: u32 = 127;
export const ESCAPE_BITS: u32 = 16;
/** In place of a match's length. */
export const END: u32 = 0;
/** In place of a distance: the same as before. */
export const REPEAT: u32 = 0;
/** What that is at the start of a part. */
export const FIRST_DISTANCE: u32 = 1;
/** Any other symbol gives the top bits of the distance plus a bias: the leading 1, and this many more. */
export const CODED_BITS: u32 = 2;
export const SYMBOLS_PER_WIDTH: u32 = 1 << CODED_BITS;
export const DISTANCE_BIAS: u32 = SYMBOLS_PER_WIDTH - 1;
const CODE_COUNT: u32 = 4;
const SYMBOL_COUNTS: usize = memory.data<u16>([256, 64, 128, 88]);

export const LONGEST_WORD: u32 = 11;
/** For each code and symbol, `word << 8 | length`. A word's first bit is its lowest. */
const WORDS: u32 = u32(CODES);
/** For each code and value of the next bits, `symbol << 8 | length`. */
const ENTRIES: u32 = WORDS + 4 * 1024;

// @inline
export function wordOf(state: usize, code: u32, symbol: u32): u32 {
  return load<u32>(state + (symbol << 2) + (WORDS + (code << 10)));
}

// @inline
export function entryOf(state: usize, code: u32, bits: u64): u32 {
  const index = u32(bits) & ((1 << LONGEST_WORD) - 1);
  return load<u16>(state + (index << 1) + (ENTRIES + (code << (LONGEST_WORD + 1))));
}

/** Builds the canonical codes from the lengths at `INPUT`, which the caller has checked. */
export function setCodes(state: usize): void {
  for (let code: u32 = 0, lengths = INPUT; code < CODE_COUNT; code++) {
    const count = u32(load<u16>(code << 1, SYMBOL_COUNTS));
    for (let length: u32 = 1, next: u32 = 0; length <= LONGEST_WORD; length++, next <<= 1) {
      for (let symbol: u32 = 0; symbol < count; symbol++) {
        if (u32(load<u8>(lengths + symbol)) != length) continue;
        let word: u32 = 0;
        for (let bit: u32 = 0; bit < length; bit++) word = (word << 1) | ((next >> bit) & 1);
        next++;
        store<u32>(state + WORDS + (code << 10) + (symbol << 2), (word << 8) | length);
        for (let index = word; index < 1 << LONGEST_WORD; index += 1 << length) {
          store<u16>(state + ENTRIES + (((code << LONGEST_WORD) + index) << 1), (symbol << 8) | length);
        }
      }
    }
    lengths += count;
  }
}
