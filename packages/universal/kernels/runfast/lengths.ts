// The steps that give the class of a run's length. The first tells the lengths 1 to 7 from longer ones, and up to two
// more tell how many bits a longer one has.

import { codeOutcome, gradientOf, LAST_OUTCOME, softmax, VECTOR_SHIFT } from "./step";

const STEPS: i32 = 3;
const LAST_CLASS: i32 = STEPS * LAST_OUTCOME;

// The tables of one step: slow scores and quick ones with no context, and then scores by each of three contexts.
const CONTEXT_BITS: i32 = 11;
const SLOW: usize = 0;
const QUICK: usize = 16;
const BY_BYTE: usize = 64;
const BY_HABIT: usize = BY_BYTE + 256 * 16;
const BY_NEIGHBOURS: usize = BY_HABIT + (16 << CONTEXT_BITS);
const STEP_SIZE: i32 = i32(BY_NEIGHBOURS) + (16 << CONTEXT_BITS);
const TABLES: usize = memory.data(STEPS * STEP_SIZE, 64);

/** The quick scores move by the gradient shifted up by the first of these, and lose themselves shifted down by the second. */
const QUICK_PACE_SHIFT: i32 = 3;
const QUICK_FADE_SHIFT: i32 = 4;

export function resetLengths(): void {
  memory.fill(TABLES, 0, STEPS * STEP_SIZE);
}

/**
 * Codes a number up to `LAST_CLASS`, as a sum of outcomes of which all but the last are 7.
 *
 * @param habit and `neighbours` have `CONTEXT_BITS` bits
 */
// @inline
export function codeClass(
  known: i32,
  byte: i32,
  habit: i32,
  neighbours: i32,
  pace: v128,
  dither: v128,
  decoding: bool,
): i32 {
  let sum = 0;
  let outcome = 0;
  let step: usize = 0;
  do {
    const byteAt = step + (usize(byte) << VECTOR_SHIFT);
    const habitAt = step + (usize(habit) << VECTOR_SHIFT);
    const neighboursAt = step + (usize(neighbours) << VECTOR_SHIFT);
    const slow = v128.load(step, TABLES + SLOW);
    const quick = v128.load(step, TABLES + QUICK);
    const byByte = v128.load(byteAt, TABLES + BY_BYTE);
    const byHabit = v128.load(habitAt, TABLES + BY_HABIT);
    const byNeighbours = v128.load(neighboursAt, TABLES + BY_NEIGHBOURS);
    const frequencies = softmax(
      i16x8.add_sat_s(
        i16x8.add_sat_s(slow, quick),
        i16x8.add_sat_s(i16x8.add_sat_s(byHabit, byNeighbours), byByte),
      ),
    );
    outcome = codeOutcome(min(known - sum, LAST_OUTCOME), frequencies, decoding);

    const gradient = gradientOf(outcome, frequencies, dither);
    const change = i16x8.mul(gradient, pace);
    const faded = i16x8.sub(quick, i16x8.shr_s(quick, QUICK_FADE_SHIFT));
    v128.store(step, i16x8.add_sat_s(slow, gradient), TABLES + SLOW);
    v128.store(step, i16x8.add(faded, i16x8.shl(gradient, QUICK_PACE_SHIFT)), TABLES + QUICK);
    v128.store(byteAt, i16x8.add_sat_s(byByte, change), TABLES + BY_BYTE);
    const gentle = i16x8.sub(change, gradient);
    v128.store(habitAt, i16x8.add_sat_s(byHabit, gentle), TABLES + BY_HABIT);
    v128.store(neighboursAt, i16x8.add_sat_s(byNeighbours, gentle), TABLES + BY_NEIGHBOURS);
    sum += outcome;
    step += STEP_SIZE;
  } while (outcome == LAST_OUTCOME && sum < LAST_CLASS);
  return sum;
}
