// Part of the byte formats of both runmix and cm.
// A binary arithmetic coder with 15-bit probabilities and no carries: 32 bits leave when both ends of the
// interval agree on them, so the branch for that is seldom taken.

const PROBABILITY_BITS: u64 = 15;
export const CERTAIN: i32 = 1 << i32(PROBABILITY_BITS);

let low: u64 = 0;
let high: u64 = 0;
let code: u64 = 0;
let cursor: usize = 0;
let limit: usize = 0;

/** Past `end`, the encoder overwrites 8 spare bytes and the decoder reads them, so neither leaves its buffer. */
export function startCoder(start: usize, end: usize, decoding: bool): void {
  low = 0;
  high = u64.MAX_VALUE;
  limit = end;
  cursor = start;
  if (decoding) {
    store<u64>(end, 0);
    code = bswap(load<u64>(start));
  }
}

/** The top of the part of the interval that stands for a 1. */
// @inline
export function divide(probability: i32): u64 {
  const bottom = low;
  return bottom + ((high - bottom) >> PROBABILITY_BITS) * u64(u32(probability));
}

// @inline
export function isOne(middle: u64): bool {
  return code <= middle;
}

// @inline
export function narrow(middle: u64, bit: i32, decoding: bool): void {
  const top = select(middle, high, bit);
  const bottom = select(low, middle + 1, bit);
  high = top;
  low = bottom;
  if ((bottom ^ top) >> 32 == 0) {
    if (decoding) code = (code << 32) | u64(bswap(load<u32>(min(cursor + 8, limit))));
    else store<u32>(min(cursor, limit), bswap(u32(bottom >> 32)));
    cursor += 4;
    low = bottom << 32;
    high = (top << 32) | 0xffffffff;
  }
}

/** Codes a bit that is 1 with a probability between 0 and `CERTAIN`. The decoder ignores `bit`. */
// @inline
export function codeBit(bit: i32, probability: i32, decoding: bool): i32 {
  const middle = divide(probability);
  const result = decoding ? i32(isOne(middle)) : bit;
  narrow(middle, result, decoding);
  return result;
}

/** Codes a bit by the 16-bit counter at `address`, which holds 0 for one half. */
export function codeAdaptiveBit(known: i32, address: usize, shift: i32, decoding: bool): i32 {
  const lean = i32(load<i16>(address));
  const bit = codeBit(known, ((lean >> 1) + CERTAIN / 2) | 1, decoding);
  store<i16>(address, lean + (((bit ? CERTAIN - 1 : -CERTAIN) - lean) >> shift));
  return bit;
}

/** Codes a number from `start` up to `end`, all being as likely. */
export function codeUniform(value: i32, start: i32, end: i32, decoding: bool): i32 {
  while (end - start > 1) {
    const middle = (start + end) >> 1;
    if (codeBit(i32(value >= middle), (CERTAIN * (end - middle)) / (end - start), decoding)) start = middle;
    else end = middle;
  }
  return start;
}

/** Where the code ends if nothing more is coded: after the first byte in which the interval's ends differ. */
export function codeEnd(): usize {
  return cursor + usize(clz(low ^ high) >> 3) + 1;
}

/** Writes the last bytes. Followed by zeros, they lie in the interval. */
export function finishEncoder(): void {
  store<u64>(min(cursor, limit), bswap(high));
}
