// Codes sound and photographs: each sample as its difference from a linear prediction, in an adaptive
// Golomb code whose every bit is mixed from counters. Their contexts are the size of nearby errors and
// where other predictors point.
import { codeBit } from "./coder";
import { CONTEXT_COUNT, CONTEXTS, hintAt } from "./contexts";
import { countAt, counterOf, fillCounters, MAX_COUNT, probabilityAt, updateCounter } from "./counter";
import { squash, stretch } from "./logistic";
import { ageMixer, MIXER_SIZE, mix, resetMixer, selectWeights, updateMixer, useMixer } from "./mixer";

const COUNTER_BITS: i32 = 18;
const COUNTERS: u32 = MIXER_SIZE;
export const SAMPLE_BANK_SIZE: u32 = COUNTERS + (4 << COUNTER_BITS) + 256;
/** A quotient this large is followed by the magnitude in full. */
const ESCAPE: i32 = 20;
// The decisions of the code, which are below 64.
const ZERO: i32 = 0;
const SIGN: i32 = 1;
const QUOTIENT: i32 = 2;
const REMAINDER: i32 = QUOTIENT + 2 * 12;
const INPUTS: usize = memory.data(CONTEXT_COUNT * 4, 16);
const ROWS: usize = memory.data(CONTEXT_COUNT * 4, 16);

let bank: usize = 0;

export function resetSampleBank(address: usize): void {
  resetMixer(address);
  fillCounters(address + COUNTERS, (1 << COUNTER_BITS) + 64, counterOf(32768, 0));
}

export function useSampleBank(address: usize): void {
  bank = address;
  useMixer(address);
}

function decide(decision: i32, value: bool, decoding: bool): i32 {
  for (let index = 0; index < CONTEXT_COUNT; index++) {
    const counter = load<u32>(ROWS + (index << 2)) + (decision << 2);
    const probability = probabilityAt(counter);
    const trust = min(countAt(counter), 16);
    store<i16>(INPUTS + (index << 2), (stretch(probability) * trust) >> 4);
    store<i16>(INPUTS + (index << 2), ((probability - 32768) * trust) >> 11, 2);
  }
  selectWeights(0, decision);
  selectWeights(2, decision);
  selectWeights(4, decision);
  const low = v128.load(INPUTS);
  const middle = v128.load(INPUTS, 16);
  const high = v128.load(INPUTS, 32);
  const bit = codeBit(i32(value), squash(mix(0, low, middle, high)), decoding);
  updateMixer(bit, low, middle, high);
  for (let index = 0; index < CONTEXT_COUNT; index++) {
    updateCounter(load<u32>(ROWS + (index << 2)) + (decision << 2), bit, MAX_COUNT);
  }
  return bit;
}

function codePlainBits(value: i32, count: i32, decoding: bool): i32 {
  let result = 0;
  while (count-- > 0) result = (result << 1) | codeBit((value >> count) & 1, 32768, decoding);
  return result;
}

/** Codes an error of at most 16 bits under the contexts that were set. The divisor is 2^shift. */
export function codeError(error: i32, shift: i32, decoding: bool): i32 {
  for (let index = 0; index < CONTEXT_COUNT; index++) {
    const key = (load<u32>(CONTEXTS + (index << 2)) + shift) * 0x85ebca6b;
    store<u32>(ROWS + (index << 2), bank + COUNTERS + ((key >> (32 - COUNTER_BITS)) << 2));
  }
  ageMixer();
  selectWeights(1, hintAt(0));
  selectWeights(3, hintAt(1));
  selectWeights(5, shift);

  if (decide(ZERO, error == 0, decoding)) return 0;
  const negative = decide(SIGN, error < 0, decoding);
  const rest = abs(error) - 1;
  let quotient = 0;
  while (
    quotient < ESCAPE &&
    decide(QUOTIENT + 2 * min(quotient, 11) + negative, rest >> shift > quotient, decoding)
  ) {
    quotient++;
  }
  let magnitude = quotient;
  if (quotient == ESCAPE) {
    magnitude = codePlainBits(rest, 16, decoding);
  } else if (shift > 0) {
    // Within a step of the quotient the density is nearly flat: only the first bit is worth a model.
    const half = decide(
      REMAINDER + 2 * min(quotient, 3) + negative,
      ((rest >> (shift - 1)) & 1) != 0,
      decoding,
    );
    magnitude = ((2 * quotient + half) << (shift - 1)) | codePlainBits(rest, shift - 1, decoding);
  }
  return negative ? -magnitude - 1 : magnitude + 1;
}
