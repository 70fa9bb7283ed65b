// What every table starts with: the symbols that occur. Bits go least significant first.
import { CODE, COUNTS } from "./block";

/** No valid table has a longer run of zeros, or a longer tail in a gamma code. */
const MAX_ZEROS: u32 = 30;
const MAX_GAMMA_WIDTH: u32 = 20;

/** The symbols that occur, in rising order. */
export const SYMBOLS: usize = memory.data(256);
export let symbolCount: i32 = 0;
/** The position in `CODE`, in bits. */
export let cursor: u32 = 0;

// @inline
export function symbolAt(index: i32): usize {
  return usize(load<u8>(index, SYMBOLS));
}

/** At least 57 bits from a position on. */
// @inline
export function peek(position: u32): u64 {
  return load<u64>(position >> 3, CODE) >> (position & 7);
}

export function put(value: u32, width: u32): void {
  const kept = u64(load<u8>(cursor >> 3, CODE) & ((1 << (cursor & 7)) - 1));
  store<u64>(cursor >> 3, kept | (u64(value) << (cursor & 7)), CODE);
  cursor += width;
}

export function get(width: u32): u32 {
  const value = u32(peek(cursor)) & ((1 << width) - 1);
  cursor += width;
  return value;
}

/** Reads zeros and the 1 after them. It gives up after `MAX_ZEROS`. */
export function getUnary(): u32 {
  const zeros = ctz(u32(peek(cursor)) | (1 << MAX_ZEROS));
  cursor += zeros + 1;
  return zeros;
}

/** Elias's gamma code, with the bits after the leading 1 as one field. */
export function putGamma(value: u32): void {
  const width = 31 - clz(value);
  put(1 << width, width + 1);
  put(value - (1 << width), width);
}

export function getGamma(): u32 {
  const width = min(getUnary(), MAX_GAMMA_WIDTH);
  return (1 << width) + get(width);
}

/** The bytes that the table takes. */
export function tableSize(): u32 {
  return (cursor + 7) >> 3;
}

/** Starts a table with the number of symbols, then each run of them as its gap and its length. */
export function writeSymbols(): void {
  let found = 0;
  for (let symbol = 0; symbol < 256; symbol++) {
    store<u8>(found, symbol, SYMBOLS);
    found += i32(load<u32>(symbol << 2, COUNTS) != 0);
  }
  symbolCount = found;
  cursor = 0;
  putGamma(found);
  for (let index = 0, end: usize = -1; index < found; ) {
    const start = symbolAt(index);
    let run = 1;
    while (index + run < found && symbolAt(index + run) == start + run) run++;
    putGamma(u32(start - end));
    putGamma(run);
    end = start + run;
    index += run;
  }
}

export function readSymbols(): bool {
  cursor = 0;
  symbolCount = getGamma();
  for (let index = 0, symbol = -1; index < symbolCount; ) {
    symbol += getGamma();
    let run: i32 = getGamma();
    if (symbol + run > 256 || index + run > symbolCount) return false;
    for (; run > 0; run--) store<u8>(index++, symbol++, SYMBOLS);
  }
  return true;
}
