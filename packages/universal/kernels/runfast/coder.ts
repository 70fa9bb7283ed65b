// A range coder with a 63-bit interval, which moves on by 32 bits at a time. It reads and writes little-endian words,
// the most significant first.

/** The frequencies of a step add up to less than 2 to this power. */
export const FREQUENCY_BITS: u64 = 15;
const LEAST_RANGE_BITS: u64 = 31;
const LEAST_RANGE: u64 = 1 << LEAST_RANGE_BITS;

/** The encoder's start of the interval, with a carry above it; the decoder's distance of the code from that start. */
let low: u64 = 0;
let range: u64 = 0;
let cursor: usize = 0;
let limit: usize = 0;

/** Past `end`, the encoder overwrites 4 spare bytes and the decoder reads them, so neither leaves its buffer. */
export function startCoder(start: usize, end: usize, decoding: bool): void {
  range = (LEAST_RANGE << 32) - 1;
  limit = end;
  // The first word holds 32 of the 63 bits, so each later one is read a bit out of step.
  low = decoding ? rotl<u64>(load<u64>(start), 32) >> 1 : 0;
  cursor = decoding ? start + 8 : start;
}

// @inline
function writeWord(start: u64): void {
  if (cursor <= limit) {
    store<u32>(cursor, u32(start >> LEAST_RANGE_BITS));
    for (let word = cursor, carry = i64(start) < 0; carry; carry = load<u32>(word) == 0) {
      word -= 4;
      store<u32>(word, load<u32>(word) + 1);
    }
  }
  cursor += 4;
}

/** Which of 2^`bits` equal parts of the interval holds the code. */
// @inline
export function peek(bits: u64): i32 {
  return i32(low / (range >> bits));
}

/** Narrows the interval to `count` of its 2^`bits` equal parts, from the part `first` on. */
// @inline
export function narrow(first: u32, count: u32, bits: u64, decoding: bool): void {
  const part = range >> bits;
  let start = decoding ? low - part * first : low + part * first;
  let size = part * count;
  if (size < LEAST_RANGE) {
    if (decoding) {
      start = (start << 32) | u64(u32(rotl<u64>(load<u64>(min(cursor, limit) - 4), 32) >> 1));
      cursor += 4;
    } else {
      writeWord(start);
      start = (start & (LEAST_RANGE - 1)) << 32;
    }
    size <<= 32;
  }
  low = start;
  range = size;
}

/** Writes the start of the interval in full, and returns where the code ends. */
export function finishEncoder(): usize {
  for (let words = 0; words < 2; words++) {
    writeWord(low);
    low = (low & (LEAST_RANGE - 1)) << 32;
  }
  return cursor;
}

export function isExhausted(): bool {
  return cursor > limit;
}

/** Whether the decoder has come to the end of the code, and found there what the encoder leaves. */
export function isFinished(): bool {
  return cursor == limit && low == 0;
}
