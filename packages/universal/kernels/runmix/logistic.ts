// The logistic function and its inverse, in base 2.

import { CERTAIN } from "../shared/binary-coder";

const MAX_LOG_ODDS: i32 = 4095;
const SQUASH: usize = memory.data((2 * MAX_LOG_ODDS + 1) * 2, 2);
const CERTAINTIES: usize = memory.data<i32>([0x7fffffff, 0x7fffffff, 0x7fffffff, 0x7fffffff], 16);
/** A float has 23 bits below its exponent, of which log-odds in units of 1/512 keep 9. */
const FLOAT_TO_LOG_ODDS_SHIFT: i32 = 14;
/** 2^(-1/256) in units of 2^-32. */
const DECAY: u64 = 4283353945;

/** The probability for log-odds in units of 1/256. */
// @inline
export function squash(logOdds: i32): i32 {
  let index = logOdds + MAX_LOG_ODDS;
  if (u32(index) > u32(2 * MAX_LOG_ODDS)) index = index < 0 ? 0 : 2 * MAX_LOG_ODDS;
  return load<u16>(usize(index) << 1, SQUASH);
}

/**
 * The log-odds of four probabilities out of 2^31, in units of 1/512. The bits of a float are its logarithm, joined by
 * straight lines between powers of two. IEEE 754 fixes how integers convert, so every engine agrees.
 */
// @inline
export function stretch(probabilities: v128): v128 {
  const against = i32x4.sub(v128.load(CERTAINTIES), probabilities);
  return i32x4.shr_s(
    i32x4.sub(f32x4.convert_i32x4_s(probabilities), f32x4.convert_i32x4_s(against)),
    FLOAT_TO_LOG_ODDS_SHIFT,
  );
}

export function buildSquash(): void {
  const one: u64 = 1 << 32;
  let odds = one;
  for (let logOdds = 0; logOdds <= MAX_LOG_ODDS; logOdds++) {
    const probability = min(i32((one * u64(CERTAIN)) / (one + odds)), CERTAIN - 1);
    store<u16>(usize((MAX_LOG_ODDS + logOdds) << 1), probability, SQUASH);
    store<u16>(usize((MAX_LOG_ODDS - logOdds) << 1), CERTAIN - probability, SQUASH);
    odds = (odds * DECAY) >> 32;
  }
}
