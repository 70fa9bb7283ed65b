// The range coder and the adaptive model in one loop. It gives the same bytes as the two classes do.
import { find, learn, sizeOf, startModel, startOf, total } from "./counts";

/** The coder works in a window of this many bits, and sends its top byte whenever the range has that much to spare. */
const WINDOW_BITS: u64 = 48;
const WINDOW_BYTES: usize = usize(WINDOW_BITS >> 3);
const BOTTOM_BITS: u64 = WINDOW_BITS - 8;
const TOP: u64 = 1 << WINDOW_BITS;
const BOTTOM: u64 = 1 << BOTTOM_BITS;
/** The bits of a u64 above the window, and those of the window below its top four bytes. */
const SPARE_BITS: u64 = 64 - WINDOW_BITS;
const BELOW_TOP_WORD: u64 = WINDOW_BITS - 32;
/** Of the last window, only the top byte is sent. The others are zeros. */
const IMPLIED_BYTES: usize = WINDOW_BYTES - 1;

/** The bits, in whole bytes, that bring a range back to `BOTTOM` or above. */
// @inline
function shiftFor(range: u64): u64 {
  return (clz(range) - SPARE_BITS) & 56;
}

/** Adds the bit above the window to the bytes before `output`. */
// @inline
function carry(low: u64, output: usize): void {
  let place = output - 1;
  let sum = u32(load<u8>(place)) + u32(low >> WINDOW_BITS);
  for (; sum > 255; sum = u32(load<u8>(--place)) + 1) store<u8>(place, 0);
  store<u8>(place, sum);
}

/** Returns the size of the code, for which there must be room of three bytes a symbol and eight more. */
export function encode(data: usize, length: usize, code: usize, increment: u32, limit: u32): usize {
  startModel(increment, limit);
  let output = code;
  let low: u64 = 0;
  let range = TOP;
  for (let index: usize = 0; index < length; index++) {
    const symbol: u32 = load<u8>(data + index);
    const unit = range / total;
    low += unit * startOf(symbol);
    range = unit * sizeOf(symbol);
    learn(symbol);
    carry(low, output);
    const shift = shiftFor(range);
    store<u32>(output, bswap(u32(low >> BELOW_TOP_WORD)));
    output += usize(shift >> 3);
    low = (low << shift) & (TOP - 1);
    range <<= shift;
  }
  low += BOTTOM - 1;
  carry(low, output);
  store<u8>(output, u32(low >> BOTTOM_BITS));
  return output + 1 - code;
}

/** Whether the code, which must be followed by eight zeros, is intact and ends where the data does. */
export function decode(
  code: usize,
  size: usize,
  data: usize,
  length: usize,
  increment: u32,
  limit: u32,
): bool {
  startModel(increment, limit);
  const end = code + size + IMPLIED_BYTES;
  let input = code + WINDOW_BYTES;
  let offset = bswap(load<u64>(code)) >> SPARE_BITS;
  let range = TOP;
  for (let index: usize = 0; index < length; index++) {
    const unit = range / total;
    const target = u32(offset / unit);
    if (target >= total || input > end) return false;
    const symbol = find(target);
    store<u8>(data + index, symbol);
    offset -= unit * startOf(symbol);
    range = unit * sizeOf(symbol);
    learn(symbol);
    const shift = shiftFor(range);
    offset = (offset << shift) | (u64(bswap(load<u32>(input))) >> (32 - shift));
    input += usize(shift >> 3);
    range <<= shift;
  }
  return input == end && offset < BOTTOM;
}
