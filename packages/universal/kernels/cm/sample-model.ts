// Codes sound and photographs: each sample as its difference from a linear prediction, in an adaptive
// Golomb code whose every bit is mixed from counters. Their contexts are the size of nearby errors and
// where other predictors point.
import { codeBit } from "./coder";
import { CONTEXT_COUNT, CONTEXTS, hintAt } from "./contexts";
import { countAt, counterOf, fillCounters, MAX_COUNT, probabilityAt, updateCounter } from "./counter";
import { KEY_FACTOR } from "./factors";
import { EVEN, squash, stretch } from "./logistic";
import { ageMixer, MIXER_SIZE, mix, resetMixer, selectWeights, updateMixer, useMixer } from "./mixer";

const COUNTER_BITS: i32 = 18;
const DECISIONS: i32 = 64;
const COUNTERS: u32 = MIXER_SIZE;
export const SAMPLE_BANK_SIZE: u32 = COUNTERS + (4 << COUNTER_BITS) + 4 * DECISIONS;
/** A quotient this large is followed by the magnitude in full. */
const ESCAPE: i32 = 20;
const MAGNITUDE_BITS: i32 = 16;
// The decisions of the code, which are below `DECISIONS`.
const ZERO: i32 = 0;
const SIGN: i32 = 1;
const QUOTIENT: i32 = 2;
/** Later steps of the quotient, and the remainders after them, share the decisions of these. */
const LAST_STEP: i32 = 11;
const LAST_REMAINDER_STEP: i32 = 3;
const REMAINDER: i32 = QUOTIENT + 2 * (LAST_STEP + 1);
/** A counter has its full say after 2 to this power bits. */
const TRUST_BITS: i32 = 4;
/** Turns a probability's distance from one half into an input of up to 1. */
const LEAN_SHIFT: i32 = 7;
const INPUTS: usize = memory.data(CONTEXT_COUNT * 4, 16);
const ROWS: usize = memory.data(CONTEXT_COUNT * 4, 16);

let bank: usize = 0;

export function resetSampleBank(address: usize): void {
  resetMixer(address);
  fillCounters(address + COUNTERS, (1 << COUNTER_BITS) + DECISIONS, counterOf(EVEN, 0));
}

export function useSampleBank(address: usize): void {
  bank = address;
  useMixer(address);
}

function decide(decision: i32, value: bool, decoding: bool): i32 {
  for (let index = 0; index < CONTEXT_COUNT; index++) {
    const counter = load<u32>(ROWS + (index << 2)) + (decision << 2);
    const probability = probabilityAt(counter);
    const trust = min(countAt(counter), 1 << TRUST_BITS);
    store<i16>(INPUTS + (index << 2), (stretch(probability) * trust) >> TRUST_BITS);
    store<i16>(INPUTS + (index << 2), ((probability - EVEN) * trust) >> (LEAN_SHIFT + TRUST_BITS), 2);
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
  while (count-- > 0) result = (result << 1) | codeBit((value >> count) & 1, EVEN, decoding);
  return result;
}

/** Codes an error of at most 16 bits under the contexts that were set. The divisor is 2^shift. */
export function codeError(error: i32, shift: i32, decoding: bool): i32 {
  for (let index = 0; index < CONTEXT_COUNT; index++) {
    const key = (load<u32>(CONTEXTS + (index << 2)) + shift) * KEY_FACTOR;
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
    decide(QUOTIENT + 2 * min(quotient, LAST_STEP) + negative, rest >> shift > quotient, decoding)
  ) {
    quotient++;
  }
  let magnitude = quotient;
  if (quotient == ESCAPE) {
    magnitude = codePlainBits(rest, MAGNITUDE_BITS, decoding);
  } else if (shift > 0) {
    // Within a step of the quotient the density is nearly flat: only the first bit is worth a model.
    const half = decide(
      REMAINDER + 2 * min(quotient, LAST_REMAINDER_STEP) + negative,
      ((rest >> (shift - 1)) & 1) != 0,
      decoding,
    );
    magnitude = ((2 * quotient + half) << (shift - 1)) | codePlainBits(rest, shift - 1, decoding);
  }
  return negative ? -magnitude - 1 : magnitude + 1;
}
