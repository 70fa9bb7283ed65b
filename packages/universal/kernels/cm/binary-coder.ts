// A binary arithmetic coder with 16-bit probabilities and no carries: a byte leaves when both ends agree on it.

let low: u32 = 0;
let high: u32 = 0;
let code: u32 = 0;
let cursor: usize = 0;
let limit: usize = 0;

/** Past `end`, the encoder overwrites one spare byte and the decoder reads it, so neither leaves its buffer. */
export function startCoder(start: usize, end: usize, decoding: bool): void {
  low = 0;
  high = u32.MAX_VALUE;
  limit = end;
  cursor = decoding ? start + 4 : start;
  code = bswap(load<u32>(start));
}

/** Codes a bit that is 1 with the given probability out of 65,536. The decoder ignores `bit`. */
// @inline
export function codeBit(bit: i32, probability: i32, decoding: bool): i32 {
  const middle = low + u32((u64(high - low) * u64(probability)) >> 16);
  const result = decoding ? i32(code <= middle) : bit;
  high = select(middle, high, result);
  low = select(low, middle + 1, result);
  while ((low ^ high) < 1 << 24) {
    if (decoding) code = (code << 8) | load<u8>(min(cursor, limit));
    else store<u8>(min(cursor, limit), low >> 24);
    cursor++;
    low <<= 8;
    high = (high << 8) | 255;
  }
  return result;
}

/** Writes one byte that, followed by zeros, lies in the interval. Returns the end of the output. */
export function finishEncoder(): usize {
  store<u8>(min(cursor, limit), (low >> 24) + 1);
  return cursor + 1;
}

/** Where the encoder's output must have ended, for what has been decoded. */
export function decoderEnd(): usize {
  return cursor - 3;
}

/** Whether the encoder has filled its buffer, or the decoder has read more than an encoder leaves out. */
export function isExhausted(): bool {
  return cursor > limit + 3;
}

/** Where the next byte of the code goes. With the interval's width, it gives the cost so far. */
export function coderAddress(): usize {
  return cursor;
}

export function coderWidth(): u32 {
  return high - low;
}
