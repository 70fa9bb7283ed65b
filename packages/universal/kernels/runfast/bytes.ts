// The steps that spell the byte of a run, down the tree.

import { codeOutcome, gradientOf, LAST_OUTCOME, OUTCOME_BITS, softmax, targetOf, VECTOR_SHIFT } from "./step";
import { follow, LEAF, MAX_DEPTH, MAX_NODES, pathOf } from "./tree";

// A node's record: its own scores; two traces of its latest outcomes, one that fades quickly and one slowly; and
// scores for each byte of the last run, and of the run before that.
const OWN: usize = 0;
const QUICK: usize = 16;
const SLOW: usize = 32;
const BY_LAST: usize = 64;
const BY_SECOND: usize = BY_LAST + 256 * 16;
const RECORD_SIZE: i32 = i32(BY_SECOND) + 256 * 16;
const RECORDS: usize = memory.data(MAX_NODES * RECORD_SIZE, 64);

/** An outcome takes its trace halfway to the top, which is its target shifted by this, or a score of 4 bits. */
const TRACE_TOP_SHIFT: i32 = 2;
/** With each step at its node, a trace loses itself shifted by this. */
const QUICK_FADE_SHIFT: i32 = 2;
const SLOW_FADE_SHIFT: i32 = 7;
/** The quick trace counts in 16 levels, each worth a learned gain shifted by `GAIN_SHIFT`. */
const LEVEL_SHIFT: i32 = 9;
const GAIN_SHIFT: i32 = 5;
const FIRST_GAIN: i16 = 6144;
/** The gains go by the depth and by what `codeByte` is told of the past. */
export const PAST_BITS: i32 = 7;
const GAINS_SIZE: i32 = (MAX_DEPTH * 16) << PAST_BITS;
const GAINS: usize = memory.data(GAINS_SIZE, 64);

export function resetBytes(): void {
  memory.fill(RECORDS, 0, MAX_NODES * RECORD_SIZE);
  for (let gain = GAINS; gain < GAINS + GAINS_SIZE; gain += 2) store<i16>(gain, FIRST_GAIN);
}

// @inline
function mark(trace: v128, fadeShift: i32, top: v128): v128 {
  const faded = i16x8.sub(trace, i16x8.shr_u(trace, fadeShift));
  return i16x8.avgr_u(faded, i16x8.max_s(faded, top));
}

/** Codes a byte. If the decoder takes a branch that leads nowhere, it gives the byte 0. */
// @inline
export function codeByte(
  known: i32,
  last: i32,
  second: i32,
  past: i32,
  pace: v128,
  dither: v128,
  decoding: bool,
): i32 {
  let path = decoding ? 0 : pathOf(known);
  let gainsAt = usize(past * MAX_DEPTH) << VECTOR_SHIFT;
  let node = 0;
  do {
    const record = usize(node * RECORD_SIZE);
    const lastAt = record + (usize(last) << VECTOR_SHIFT);
    const secondAt = record + (usize(second) << VECTOR_SHIFT);
    const own = v128.load(record, RECORDS + OWN);
    const quick = v128.load(record, RECORDS + QUICK);
    const slow = v128.load(record, RECORDS + SLOW);
    const byLast = v128.load(lastAt, RECORDS + BY_LAST);
    const bySecond = v128.load(secondAt, RECORDS + BY_SECOND);
    const gains = v128.load(gainsAt, GAINS);
    const levels = i16x8.shr_u(quick, LEVEL_SHIFT);
    const recency = i16x8.add(i16x8.mul(levels, i16x8.shr_s(gains, GAIN_SHIFT)), slow);
    const frequencies = softmax(
      i16x8.add_sat_s(i16x8.add_sat_s(own, recency), i16x8.add_sat_s(byLast, bySecond)),
    );
    const branch = codeOutcome(path & LAST_OUTCOME, frequencies, decoding);

    const gradient = gradientOf(branch, frequencies, dither);
    const change = i16x8.mul(gradient, pace);
    const twice = i16x8.add(change, change);
    v128.store(record, i16x8.add_sat_s(own, i16x8.add(change, gradient)), RECORDS + OWN);
    v128.store(lastAt, i16x8.add_sat_s(byLast, twice), RECORDS + BY_LAST);
    v128.store(secondAt, i16x8.add_sat_s(bySecond, change), RECORDS + BY_SECOND);
    v128.store(gainsAt, i16x8.add_sat_s(gains, i16x8.mul(gradient, levels)), GAINS);
    const top = i16x8.shr_u(targetOf(branch), TRACE_TOP_SHIFT);
    v128.store(record, mark(quick, QUICK_FADE_SHIFT, top), RECORDS + QUICK);
    v128.store(record, mark(slow, SLOW_FADE_SHIFT, top), RECORDS + SLOW);
    path >>= OUTCOME_BITS;
    gainsAt += 16;
    node = follow(node, branch);
  } while (u32(node - 1) < u32(LEAF - 1));
  return decoding ? node & 255 : known;
}
