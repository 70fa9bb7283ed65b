// Range ANS: four states from 2^16 to 2^32 share one stream of 16-bit words. The encoder works backwards,
// so that the decoder reads forwards. Neither branches on the data.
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
import { symbolAt, symbolCount, tableSize } from "../shared/table";

export { CODE, COUNTS, count, DATA } from "../shared/block";
export { FREQUENCIES as TABLE, STEPS } from "../shared/frequencies";
export { tableSize } from "../shared/table";

const MAX_PRECISION: u32 = 14;
const STATE_BITS: u32 = 32;
const STATE_SIZE: u32 = STATE_BITS >> 3;
/** The stream's words have 16 bits. A count of words is shifted by these to give their bits, and their bytes. */
const WORD_BITS_LOG: u32 = 4;
const WORD_SIZE_LOG: u32 = 1;
const LOWEST_STATE: u32 = 1 << (STATE_BITS - (1 << WORD_BITS_LOG));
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
    store<u32>(entry, frequency << (STATE_BITS - precision), ENCODING + 8);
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
    const next = push(state0 >> (full << WORD_BITS_LOG), entry, shift);
    recordStep(index, state0, next);
    output -= full << WORD_SIZE_LOG;
    state0 = next;
  }
  if (dealt > 0) {
    let state1 = LOWEST_STATE;
    let state2 = LOWEST_STATE;
    let state3 = LOWEST_STATE;
    for (let index = dealt; index > 0; ) {
      index -= LANES;
      let entry = entryAt(index + 3);
      let full = spill(state3, entry, output);
      output -= full << WORD_SIZE_LOG;
      state3 = push(state3 >> (full << WORD_BITS_LOG), entry, shift);
      entry = entryAt(index + 2);
      full = spill(state2, entry, output);
      output -= full << WORD_SIZE_LOG;
      state2 = push(state2 >> (full << WORD_BITS_LOG), entry, shift);
      entry = entryAt(index + 1);
      full = spill(state1, entry, output);
      output -= full << WORD_SIZE_LOG;
      state1 = push(state1 >> (full << WORD_BITS_LOG), entry, shift);
      entry = entryAt(index);
      full = spill(state0, entry, output);
      output -= full << WORD_SIZE_LOG;
      state0 = push(state0 >> (full << WORD_BITS_LOG), entry, shift);
    }
    output -= (LANES - 1) * STATE_SIZE;
    store<u32>(output, state1, CODE);
    store<u32>(output, state2, CODE + STATE_SIZE);
    store<u32>(output, state3, CODE + 2 * STATE_SIZE);
  }
  output -= STATE_SIZE;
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
  return (state << (low << WORD_BITS_LOG)) | (u32(load<u16>(input, CODE)) & -low);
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
  input += STATE_SIZE;
  if (dealt > 0) {
    let state1 = load<u32>(input, CODE);
    let state2 = load<u32>(input, CODE + STATE_SIZE);
    let state3 = load<u32>(input, CODE + 2 * STATE_SIZE);
    input += (LANES - 1) * STATE_SIZE;
    for (let index: u32 = 0; index < dealt; index += LANES) {
      state0 = pop(state0, index, bits, mask);
      state1 = pop(state1, index + 1, bits, mask);
      state2 = pop(state2, index + 2, bits, mask);
      state3 = pop(state3, index + 3, bits, mask);
      let low = u32(state0 < LOWEST_STATE);
      state0 = refill(state0, low, input);
      input += low << WORD_SIZE_LOG;
      low = u32(state1 < LOWEST_STATE);
      state1 = refill(state1, low, input);
      input += low << WORD_SIZE_LOG;
      low = u32(state2 < LOWEST_STATE);
      state2 = refill(state2, low, input);
      input += low << WORD_SIZE_LOG;
      low = u32(state3 < LOWEST_STATE);
      state3 = refill(state3, low, input);
      input += low << WORD_SIZE_LOG;
    }
    valid = state1 == LOWEST_STATE && state2 == LOWEST_STATE && state3 == LOWEST_STATE;
  }
  for (let index = dealt; index < length; index++) {
    state0 = pop(state0, index, bits, mask);
    const low = u32(state0 < LOWEST_STATE);
    state0 = refill(state0, low, input);
    input += low << WORD_SIZE_LOG;
  }
  return verdict(valid && state0 == LOWEST_STATE, input, size);
}
