// The logistic function and its inverse as tables, built with integers. Log-odds are in units of 1/256.

export const MAX_LOG_ODDS: i32 = 2815;
const SQUASH: usize = memory.data((2 * MAX_LOG_ODDS + 1) * 2, 2);
const STRETCH: usize = memory.data(4096 * 2, 2);
/** exp(-1/256) in units of 2^-32. */
const DECAY: u64 = 4278222805;

// @inline
export function squash(logOdds: i32): i32 {
  return load<u16>(usize((logOdds + MAX_LOG_ODDS) << 1), SQUASH);
}

// @inline
export function stretch(probability: i32): i32 {
  return load<i16>(usize(probability >> 4) << 1, STRETCH);
}

export function buildTables(): void {
  const one: u64 = 1 << 32;
  let odds = one;
  for (let logOdds = 0; logOdds <= MAX_LOG_ODDS; logOdds++) {
    const probability = min(i32((one << 16) / (one + odds)), 65535);
    store<u16>(usize((MAX_LOG_ODDS + logOdds) << 1), probability, SQUASH);
    store<u16>(usize((MAX_LOG_ODDS - logOdds) << 1), 65536 - probability, SQUASH);
    odds = (odds * DECAY) >> 32;
  }
  for (let index = 0, logOdds = -MAX_LOG_ODDS; index < 4096; index++) {
    while (logOdds < MAX_LOG_ODDS && squash(logOdds) < 16 * index + 8) logOdds++;
    store<i16>(usize(index) << 1, logOdds, STRETCH);
  }
}
