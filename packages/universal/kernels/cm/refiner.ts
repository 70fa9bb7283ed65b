// A refinement stage (secondary estimation). For each context it learns what the mixer's log-odds really
// mean, at 24 points a unit apart, and interpolates between the two nearest.
import { LOG_ODDS_BITS, MAX_LOG_ODDS, ONE, squash, UNIT_LOG_ODDS } from "./logistic";

const POINTS: i32 = 24;
export const CURVE_SIZE: u32 = 2 * POINTS;
/** Moves the lowest log-odds to the first point. */
const OFFSET: i32 = MAX_LOG_ODDS + 1;
/** A point moves 1/32 of the way to each bit, times its share in 256ths. */
const RATE_BITS: i32 = 13;

export function resetCurves(address: usize, count: i32): void {
  for (let point = 0; point < POINTS; point++) {
    store<u16>(
      address + (point << 1),
      squash(max(min((point << LOG_ODDS_BITS) - OFFSET, MAX_LOG_ODDS), -MAX_LOG_ODDS)),
    );
  }
  const size = u32(count) * CURVE_SIZE;
  for (let done = CURVE_SIZE; done < size; done <<= 1)
    memory.copy(address + done, address, min(done, size - done));
}

/** The address of the point below `logOdds` on a context's curve. */
// @inline
export function pointOf(curves: usize, context: i32, logOdds: i32): usize {
  return curves + usize(context) * CURVE_SIZE + usize(((logOdds + OFFSET) >> LOG_ODDS_BITS) << 1);
}

// @inline
export function refine(point: usize, logOdds: i32): i32 {
  const share = logOdds & (UNIT_LOG_ODDS - 1);
  return (
    (i32(load<u16>(point)) * (UNIT_LOG_ODDS - share) + i32(load<u16>(point, 2)) * share) >> LOG_ODDS_BITS
  );
}

// @inline
export function updateCurve(point: usize, logOdds: i32, bit: i32): void {
  const share = logOdds & (UNIT_LOG_ODDS - 1);
  const target = bit * (ONE - 1);
  const below = i32(load<u16>(point));
  const above = i32(load<u16>(point, 2));
  // Rounding towards the target lets a point reach it.
  const round = bit * ((1 << RATE_BITS) - 1);
  store<u16>(point, below + (((target - below) * (UNIT_LOG_ODDS - share) + round) >> RATE_BITS));
  store<u16>(point, above + (((target - above) * share + round) >> RATE_BITS), 2);
}
