// Tabled ANS: four states from 2^precision to twice that share one stream of bits. The encoder works
// backwards, so that the decoder reads forwards. Neither multiplies, nor branches on the data.
import { CODE, CODE_SIZE, DATA, verdict } from "../shared/block";
import {
  dealtLength,
  frequencyAt,
  LANES,
  precision,
  readFrequencies,
  recordStep,
  writeFrequencies,
} from "../shared/frequencies";
import { peek, symbolAt, symbolCount, tableSize } from "../shared/table";

export { CODE, COUNTS, count, DATA } from "../shared/block";
export { FREQUENCIES as TABLE, STEPS } from "../shared/frequencies";
export { tableSize } from "../shared/table";

/** Four steps must fit in the 57 bits of one load, and the decoding table in the first-level cache. */
const MAX_PRECISION: u32 = 13;
/** Symbols are spread in strides of a half of the slots, an eighth of them, and this many more. */
const STRIDE_EXTRA: u32 = 3;
/** The most zeros before the 1 that starts the stream. */
const MAX_PADDING: u32 = 7;

const SLOT_SYMBOLS: usize = memory.data(1 << MAX_PRECISION, 64);
/** For each symbol, a counter (u32) that runs through its slots while a table is built. */
const COUNTERS: usize = memory.data(1024, 64);
/** For each symbol: what, added to a state, has the number of bits to shed in its upper half; and where its states are listed. */
const ENCODING: usize = memory.data(2048, 64);
/** Each symbol's states, in rising order, as u16. */
const STATES: usize = memory.data(2 << MAX_PRECISION, 64);
/** For each slot: the number of bits to read (u8), the symbol (u8), and what those bits are added to (u16). */
const DECODING: usize = memory.data(4 << MAX_PRECISION, 64);

/** Scatters the symbols over the slots. The stride is odd, so it visits each slot once. */
function spread(): void {
  const size: u32 = 1 << precision;
  const stride = (size >> 1) + (size >> 3) + STRIDE_EXTRA;
  for (let index = 0, slot: u32 = 0; index < symbolCount; index++) {
    const symbol = symbolAt(index);
    for (let left = frequencyAt(index); left > 0; left--, slot += stride)
      store<u8>(slot & (size - 1), symbol, SLOT_SYMBOLS);
  }
}

// @inline
function nextCount(symbol: u32): u32 {
  const counter = load<u32>(symbol << 2, COUNTERS);
  store<u32>(symbol << 2, counter + 1, COUNTERS);
  return counter;
}

function prepareEncoding(): void {
  spread();
  for (let index = 0, start: u32 = 0; index < symbolCount; index++) {
    const symbol = symbolAt(index);
    const frequency = frequencyAt(index);
    // A state sheds `most` bits, or one fewer if it is below `frequency << most`.
    const most = precision - (31 - clz(frequency));
    store<u32>(symbol << 3, (most << 16) - (frequency << most), ENCODING);
    store<u32>(symbol << 3, start - frequency, ENCODING + 4);
    store<u32>(symbol << 2, start, COUNTERS);
    start += frequency;
  }
  const size: u32 = 1 << precision;
  for (let slot: u32 = 0; slot < size; slot++)
    store<u16>(nextCount(load<u8>(slot, SLOT_SYMBOLS)) << 1, size + slot, STATES);
}

// @inline
function entryAt(index: u32): u32 {
  return u32(load<u8>(index, DATA)) << 3;
}

// @inline
function widthOf(state: u32, entry: u32): u32 {
  return (state + load<u32>(entry, ENCODING)) >> 16;
}

// @inline
function push(state: u32, entry: u32, width: u32): u32 {
  return load<u16>(((state >> width) + load<u32>(entry, ENCODING + 4)) << 1, STATES);
}

/** Puts the low bits of a value before those in `bits`, which the decoder will read after them. */
// @inline
function prepend(bits: u64, value: u32, width: u32): u64 {
  return (bits << width) | (value & ~(-1 << width));
}

/** Stores the low `filled` bits just before `output`, and returns where the whole bytes among them start. */
// @inline
function flush(bits: u64, filled: u32, output: u32): u32 {
  store<u64>(output, bits << (64 - filled), CODE - 8);
  return output - (filled >> 3);
}

/** Codes a block and returns its size. The first block starts with the table of the counts. */
export function encode(length: u32, first: bool): u32 {
  if (first) writeFrequencies(MAX_PRECISION);
  const start = first ? tableSize() : 0;
  if (symbolCount == 1) return start;
  if (first) prepareEncoding();
  const dealt = dealtLength(length);
  let output: u32 = CODE_SIZE;
  let bits: u64 = 0;
  let filled: u32 = 0;
  let state0: u32 = 1 << precision;
  for (let index = length; index > dealt; ) {
    const entry = entryAt(--index);
    const width = widthOf(state0, entry);
    const next = push(state0, entry, width);
    recordStep(index, state0, next);
    bits = prepend(bits, state0, width);
    output = flush(bits, filled + width, output);
    filled = (filled + width) & 7;
    state0 = next;
  }
  if (dealt > 0) {
    let state1: u32 = 1 << precision;
    let state2 = state1;
    let state3 = state1;
    for (let index = dealt; index > 0; filled &= 7) {
      index -= LANES;
      let entry = entryAt(index + 3);
      let width = widthOf(state3, entry);
      bits = prepend(bits, state3, width);
      filled += width;
      state3 = push(state3, entry, width);
      entry = entryAt(index + 2);
      width = widthOf(state2, entry);
      bits = prepend(bits, state2, width);
      filled += width;
      state2 = push(state2, entry, width);
      entry = entryAt(index + 1);
      width = widthOf(state1, entry);
      bits = prepend(bits, state1, width);
      filled += width;
      state1 = push(state1, entry, width);
      entry = entryAt(index);
      width = widthOf(state0, entry);
      bits = prepend(bits, state0, width);
      filled += width;
      state0 = push(state0, entry, width);
      output = flush(bits, filled, output);
    }
    bits = prepend(prepend(prepend(bits, state3, precision), state2, precision), state1, precision);
    filled += (LANES - 1) * precision;
  }
  // The stream starts with zeros up to a 1, which makes it whole bytes.
  bits = prepend(prepend(bits, state0, precision), 1, 1);
  filled += precision + 1;
  output = flush(bits << (-filled & 7), (filled + 7) & ~7, output);
  memory.copy(CODE + start, CODE + output, CODE_SIZE - output);
  return start + CODE_SIZE - output;
}

function prepareDecoding(): void {
  spread();
  for (let index = 0; index < symbolCount; index++)
    store<u32>(symbolAt(index) << 2, frequencyAt(index), COUNTERS);
  const size: u32 = 1 << precision;
  for (let slot: u32 = 0; slot < size; slot++) {
    const symbol: u32 = load<u8>(slot, SLOT_SYMBOLS);
    const state = nextCount(symbol);
    const width = clz(state) - clz(size);
    store<u32>(slot << 2, width | (symbol << 8) | (((state << width) - size) << 16), DECODING);
  }
}

/** Writes an entry's symbol, and returns the next slot. A shift reads only the width from an entry. */
// @inline
function pop(entry: u32, bits: u64, index: u32): u32 {
  store<u8>(index, entry >> 8, DATA);
  return (entry >> 16) + (u32(bits) & ~(-1 << entry));
}

/** Decodes `length` bytes from a block of `size`, and returns the verdict. */
export function decode(size: u32, length: u32, first: bool): i32 {
  if (first && !readFrequencies(MAX_PRECISION)) return verdict(false, tableSize(), size);
  const start = first ? tableSize() : 0;
  if (symbolCount == 1) {
    memory.fill(DATA, u8(symbolAt(0)), length);
    return verdict(true, start, size);
  }
  if (first) prepareDecoding();
  const padding = ctz(u32(load<u8>(start, CODE)));
  if (padding > MAX_PADDING) return verdict(false, start + 1, size);
  const mask: u32 = (1 << precision) - 1;
  const dealt = dealtLength(length);
  let position = (start << 3) + padding + 1;
  let slot0 = u32(peek(position)) & mask;
  let others: u32 = 0;
  position += precision;
  if (dealt > 0) {
    let slot1 = u32(peek(position)) & mask;
    let slot2 = u32(peek(position + precision)) & mask;
    let slot3 = u32(peek(position + 2 * precision)) & mask;
    position += (LANES - 1) * precision;
    for (let index: u32 = 0; index < dealt; index += LANES) {
      let bits = peek(position);
      const entry0 = load<u32>(slot0 << 2, DECODING);
      const entry1 = load<u32>(slot1 << 2, DECODING);
      const entry2 = load<u32>(slot2 << 2, DECODING);
      const entry3 = load<u32>(slot3 << 2, DECODING);
      position += (entry0 + entry1 + entry2 + entry3) & 255;
      slot0 = pop(entry0, bits, index);
      bits >>= entry0;
      slot1 = pop(entry1, bits, index + 1);
      bits >>= entry1;
      slot2 = pop(entry2, bits, index + 2);
      bits >>= entry2;
      slot3 = pop(entry3, bits, index + 3);
    }
    others = slot1 | slot2 | slot3;
  }
  for (let index = dealt; index < length; index++) {
    const entry = load<u32>(slot0 << 2, DECODING);
    slot0 = pop(entry, peek(position), index);
    position += entry & 255;
  }
  return verdict((slot0 | others) == 0 && (position & 7) == 0, (position + 7) >> 3, size);
}
