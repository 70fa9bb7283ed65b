// Range ANS: four states from 2^16 to 2^32 share one stream of 16-bit words. The encoder works backwards,
// so that the decoder reads forwards. Neither branches on the data.
import { CODE, CODE_SIZE, DATA, verdict } from "../shared/block";
import {
  dealtLength,
  frequencyAt,
  precision,
  readFrequencies,
  recordStep,
  writeFrequencies,
} from "../shared/frequencies";
import { symbolAt, symbolCount, tableSize } from "../shared/table";

export { CODE, COUNTS, count, DATA } from "../shared/block";
export { FREQUENCIES as TABLE, STEPS } from "../shared/frequencies";
export { tableSize } from "../shared/table";

const MAX_PRECISION: u32 = 14;
const LOWEST_STATE: u32 = 1 << 16;
/** With this shift, a product with the rounded-up reciprocal is the exact quotient of any state that is divided. */
const RECIPROCAL_SHIFT: u64 = 32;

/** For each symbol, 16 bytes: its reciprocal (u64), the state that is too large (u32), its start and 2^precision less its frequency (u16). */
const ENCODING: usize = memory.data(4096, 64);
/** For each symbol, its frequency and its start, as u16. */
const INTERVALS: usize = memory.data(1024, 64);
const SLOT_SYMBOLS: usize = memory.data((1 << MAX_PRECISION) + 16, 64);

function prepareEncoding(): void {
  for (let index = 0, start: u32 = 0; index < symbolCount; index++) {
    const entry = symbolAt(index) << 4;
    const frequency = frequencyAt(index);
    store<u64>(entry, ((u64(1) << (RECIPROCAL_SHIFT + precision)) + frequency - 1) / frequency, ENCODING);
    store<u32>(entry, frequency << (32 - precision), ENCODING + 8);
    store<u16>(entry, start, ENCODING + 12);
    store<u16>(entry, (u32(1) << precision) - frequency, ENCODING + 14);
    start += frequency;
  }
}

// @inline
function entryAt(index: u32): u32 {
  return u32(load<u8>(index, DATA)) << 4;
}

/** Stores the state's low word before `output`, and says whether it must stay there to make room for the symbol. */
// @inline
function spill(state: u32, entry: u32, output: u32): u32 {
  store<u16>(output, state, CODE - 2);
  return u32(state >= load<u32>(entry, ENCODING + 8));
}

// @inline
function push(state: u32, entry: u32, shift: u64): u32 {
  const quotient = u32((u64(state) * load<u64>(entry, ENCODING)) >> shift);
  return state + load<u16>(entry, ENCODING + 12) + quotient * load<u16>(entry, ENCODING + 14);
}

/** Codes a block and returns its size. The first block starts with the table of the counts. */
export function encode(length: u32, first: bool): u32 {
  if (first) writeFrequencies(MAX_PRECISION);
  const start = first ? tableSize() : 0;
  if (symbolCount == 1) return start;
  if (first) prepareEncoding();
  const shift = RECIPROCAL_SHIFT + precision;
  const dealt = dealtLength(length);
  let output: u32 = CODE_SIZE;
  let state0 = LOWEST_STATE;
  for (let index = length; index > dealt; ) {
    const entry = entryAt(--index);
    const full = spill(state0, entry, output);
    const next = push(state0 >> (full << 4), entry, shift);
    recordStep(index, state0, next);
    output -= full << 1;
    state0 = next;
  }
  if (dealt > 0) {
    let state1 = LOWEST_STATE;
    let state2 = LOWEST_STATE;
    let state3 = LOWEST_STATE;
    for (let index = dealt; index > 0; ) {
      index -= 4;
      let entry = entryAt(index + 3);
      let full = spill(state3, entry, output);
      output -= full << 1;
      state3 = push(state3 >> (full << 4), entry, shift);
      entry = entryAt(index + 2);
      full = spill(state2, entry, output);
      output -= full << 1;
      state2 = push(state2 >> (full << 4), entry, shift);
      entry = entryAt(index + 1);
      full = spill(state1, entry, output);
      output -= full << 1;
      state1 = push(state1 >> (full << 4), entry, shift);
      entry = entryAt(index);
      full = spill(state0, entry, output);
      output -= full << 1;
      state0 = push(state0 >> (full << 4), entry, shift);
    }
    output -= 12;
    store<u32>(output, state1, CODE);
    store<u32>(output, state2, CODE + 4);
    store<u32>(output, state3, CODE + 8);
  }
  output -= 4;
  store<u32>(output, state0, CODE);
  memory.copy(CODE + start, CODE + output, CODE_SIZE - output);
  return start + CODE_SIZE - output;
}

function prepareDecoding(): void {
  for (let index = 0, start: u32 = 0; index < symbolCount; index++) {
    const symbol = symbolAt(index);
    const frequency = frequencyAt(index);
    store<u32>(symbol << 2, frequency | (start << 16), INTERVALS);
    // Eight slots at a time. The next symbol overwrites the excess.
    for (let slot: u32 = 0; slot < frequency; slot += 8)
      store<u64>(start + slot, u64(symbol) * (u64.MAX_VALUE / 255), SLOT_SYMBOLS);
    start += frequency;
  }
}

/** Takes a symbol out of a state, which may then be too small. */
// @inline
function pop(state: u32, index: u32, bits: u32, mask: u32): u32 {
  const slot = state & mask;
  const symbol: u32 = load<u8>(slot, SLOT_SYMBOLS);
  store<u8>(index, symbol, DATA);
  return (
    u32(load<u16>(symbol << 2, INTERVALS)) * (state >> bits) + slot - load<u16>(symbol << 2, INTERVALS + 2)
  );
}

/** Appends the word at `input` if `low` is 1. */
// @inline
function refill(state: u32, low: u32, input: u32): u32 {
  return (state << (low << 4)) | (u32(load<u16>(input, CODE)) & -low);
}

/** Decodes `length` bytes from a block of `size`, and returns the verdict. */
export function decode(size: u32, length: u32, first: bool): i32 {
  if (first && !readFrequencies(MAX_PRECISION)) return verdict(false, tableSize(), size);
  let input = first ? tableSize() : 0;
  if (symbolCount == 1) {
    memory.fill(DATA, u8(symbolAt(0)), length);
    return verdict(true, input, size);
  }
  if (first) prepareDecoding();
  const bits = precision;
  const mask: u32 = (1 << bits) - 1;
  const dealt = dealtLength(length);
  let state0 = load<u32>(input, CODE);
  let valid = true;
  input += 4;
  if (dealt > 0) {
    let state1 = load<u32>(input, CODE);
    let state2 = load<u32>(input, CODE + 4);
    let state3 = load<u32>(input, CODE + 8);
    input += 12;
    for (let index: u32 = 0; index < dealt; index += 4) {
      state0 = pop(state0, index, bits, mask);
      state1 = pop(state1, index + 1, bits, mask);
      state2 = pop(state2, index + 2, bits, mask);
      state3 = pop(state3, index + 3, bits, mask);
      let low = u32(state0 < LOWEST_STATE);
      state0 = refill(state0, low, input);
      input += low << 1;
      low = u32(state1 < LOWEST_STATE);
      state1 = refill(state1, low, input);
      input += low << 1;
      low = u32(state2 < LOWEST_STATE);
      state2 = refill(state2, low, input);
      input += low << 1;
      low = u32(state3 < LOWEST_STATE);
      state3 = refill(state3, low, input);
      input += low << 1;
    }
    valid = state1 == LOWEST_STATE && state2 == LOWEST_STATE && state3 == LOWEST_STATE;
  }
  for (let index = dealt; index < length; index++) {
    state0 = pop(state0, index, bits, mask);
    const low = u32(state0 < LOWEST_STATE);
    state0 = refill(state0, low, input);
    input += low << 1;
  }
  return verdict(valid && state0 == LOWEST_STATE, input, size);
}
