// The logistic function and its inverse as tables, built with integers. Log-odds are in units of 1/256.

export const MAX_LOG_ODDS: i32 = 2815;
/** A log-odds of 1 is 2 to this power. */
export const LOG_ODDS_BITS: i32 = 8;
export const UNIT_LOG_ODDS: i32 = 1 << LOG_ODDS_BITS;
/** Probabilities are out of `ONE`. */
export const PROBABILITY_BITS: i32 = 16;
export const ONE: i32 = 1 << PROBABILITY_BITS;
export const EVEN: i32 = ONE / 2;
/** `stretch` has one value, that of the middle, for each step of the probability. */
const STEP_BITS: i32 = 4;
const STEP: i32 = 1 << STEP_BITS;
const STRETCH_STEPS: i32 = ONE / STEP;
const SQUASH: usize = memory.data((2 * MAX_LOG_ODDS + 1) * 2, 2);
const STRETCH: usize = memory.data(STRETCH_STEPS * 2, 2);
/** exp(-1/256) in units of 2^-32. */
const DECAY: u64 = 4278222805;

// @inline
export function squash(logOdds: i32): i32 {
  return load<u16>(usize((logOdds + MAX_LOG_ODDS) << 1), SQUASH);
}

// @inline
export function stretch(probability: i32): i32 {
  return load<i16>(usize(probability >> STEP_BITS) << 1, STRETCH);
}

export function buildTables(): void {
  const one: u64 = 1 << 32;
  let odds = one;
  for (let logOdds = 0; logOdds <= MAX_LOG_ODDS; logOdds++) {
    const probability = min(i32((one << PROBABILITY_BITS) / (one + odds)), ONE - 1);
    store<u16>(usize((MAX_LOG_ODDS + logOdds) << 1), probability, SQUASH);
    store<u16>(usize((MAX_LOG_ODDS - logOdds) << 1), ONE - probability, SQUASH);
    odds = (odds * DECAY) >> 32;
  }
  for (let index = 0, logOdds = -MAX_LOG_ODDS; index < STRETCH_STEPS; index++) {
    while (logOdds < MAX_LOG_ODDS && squash(logOdds) < STEP * index + STEP / 2) logOdds++;
    store<i16>(usize(index) << 1, logOdds, STRETCH);
  }
}
