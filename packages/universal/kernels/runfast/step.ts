// A step chooses one of eight outcomes. Each has a score, the logarithm of its weight, in a 16-bit lane, so one vector
// holds a whole distribution, and a context's opinion is one addition. The weights over their sum (softmax) are coded.

import { FREQUENCY_BITS, narrow, peek } from "./coder";

export const OUTCOME_BITS: i32 = 3;
export const OUTCOMES: i32 = 1 << OUTCOME_BITS;
export const LAST_OUTCOME: i32 = OUTCOMES - 1;
/** Tables of scores have a vector for each context. */
export const VECTOR_SHIFT: usize = 4;

/** A score counts 2,048 to a bit, and the upper half of a float counts 128. */
const SCORE_TO_FLOAT_SHIFT: i32 = 4;
const UPPER_HALF_OF_ONE: i16 = 0x3f80;
/** What the frequencies add up to, before each is rounded and raised by 1. */
const SHARED_TOTAL: f32 = 32752;
/** Added to a float, it leaves the nearest integer, plus 1, in the low bits. */
const ROUNDER: f32 = 8388609;
const CERTAIN: i16 = 32767;
/** An error of certainty moves a score by 1/64 of a bit, times the pace of its table. */
const ERROR_SHIFT: i32 = 10;
/** Errors are rounded up or down by a number that goes round in steps of this size, so that small ones count too. */
const DITHER_STEP: i32 = 633;

// V8 builds a constant vector anew at each use, which takes longer than loading it.
const FLOAT_ONES: usize = memory.data(16, 16);
const SHARED_TOTALS: usize = memory.data(16, 16);
const ROUNDERS: usize = memory.data(16, 16);
/** For each outcome, `CERTAIN` in its lane and 0 in the others. */
const TARGETS: usize = memory.data(OUTCOMES * 16, 16);
/** A vector of zeros, and then the running sums of the frequencies. */
const BOUNDS: usize = memory.data(32, 32);

v128.store(FLOAT_ONES, i16x8.splat(UPPER_HALF_OF_ONE));
v128.store(SHARED_TOTALS, f32x4.splat(SHARED_TOTAL));
v128.store(ROUNDERS, f32x4.splat(ROUNDER));
for (let outcome = 0; outcome < OUTCOMES; outcome++)
  store<i16>(TARGETS + usize((outcome << i32(VECTOR_SHIFT)) + 2 * outcome), CERTAIN);

/**
 * The frequencies for eight scores. Read as a float, an integer is a power of two, joined by straight lines. IEEE 754
 * fixes each of these operations, and no value is out of the ordinary range, so every engine agrees.
 */
// @inline
export function softmax(scores: v128): v128 {
  const odd = i16x8.add(i16x8.shr_s(scores, SCORE_TO_FLOAT_SHIFT), v128.load(FLOAT_ONES));
  const even = i32x4.shl(odd, 16);
  const pairs = f32x4.add(odd, even);
  const halves = f32x4.add(pairs, i32x4.shuffle(pairs, pairs, 2, 3, 0, 1));
  const scale = f32x4.div(
    v128.load(SHARED_TOTALS),
    f32x4.add(halves, i32x4.shuffle(halves, halves, 1, 0, 3, 2)),
  );
  const rounders = v128.load(ROUNDERS);
  const low = f32x4.add(f32x4.mul(even, scale), rounders);
  const high = i32x4.shl(f32x4.add(f32x4.mul(odd, scale), rounders), 16);
  return i16x8.shuffle(low, high, 0, 9, 2, 11, 4, 13, 6, 15);
}

/** Codes an outcome by its frequency, and returns it. The decoder ignores `known`. */
// @inline
export function codeOutcome(known: i32, frequencies: v128, decoding: bool): i32 {
  const zeros = i16x8.splat(0);
  let sums = i16x8.add(frequencies, i64x2.shl(frequencies, 16));
  sums = i16x8.add(sums, i64x2.shl(sums, 32));
  sums = i16x8.add(sums, i64x2.shuffle(zeros, i16x8.shuffle(sums, sums, 3, 3, 3, 3, 4, 5, 6, 7), 1, 2));
  v128.store(BOUNDS, sums, 16);
  let outcome = known;
  if (decoding) {
    const above = i8x16.bitmask(i16x8.gt_s(sums, i16x8.splat(i16(peek(FREQUENCY_BITS)))));
    outcome = ctz(above | (1 << (2 * LAST_OUTCOME))) >> 1;
  }
  const first = u32(load<u16>(usize(outcome) << 1, BOUNDS + 14));
  narrow(first, u32(load<u16>(usize(outcome) << 1, BOUNDS + 16)) - first, FREQUENCY_BITS, decoding);
  return outcome;
}

// @inline
export function targetOf(outcome: i32): v128 {
  return v128.load(usize(outcome) << VECTOR_SHIFT, TARGETS);
}

// @inline
export function ditherOf(runs: i32): v128 {
  return i16x8.splat(i16((runs * DITHER_STEP) & ((1 << ERROR_SHIFT) - 1)));
}

/** How the scores should move, at the least pace, for the outcome to cost less. */
// @inline
export function gradientOf(outcome: i32, frequencies: v128, dither: v128): v128 {
  return i16x8.shr_s(i16x8.add_sat_s(i16x8.sub(dither, frequencies), targetOf(outcome)), ERROR_SHIFT);
}
