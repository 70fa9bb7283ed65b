// The first decision for each byte: is it the same as the last?

import { CERTAIN, codeAdaptiveBit, codeBit } from "../shared/binary-coder";
import {
  DISTANCE_CLASS_BITS,
  HISTORY_BITS,
  LENGTH_CLASS_BITS,
  MAX_SYMBOLS,
  MOST_NEIGHBOURS,
  NEIGHBOUR_LENGTH_BITS,
} from "./contexts";
import { stretch } from "./logistic";
import {
  adapt,
  COUNTER_SIZE,
  fillVectors,
  freshCounter,
  mix,
  SETTLED_PACE,
  setGoals,
  VECTOR_SIZE,
} from "./mixer";

/** From this length on, the rest of a run is coded as one number. */
export const LONG_RUN: i32 = 32;
// biome-ignore format: one entry for each length
const RUN_CLASSES: usize = memory.data<u8>([
  0, 1, 2, 3, 3, 4, 4, 4, 5, 5, 5, 5, 5, 5, 6, 6, 6, 6, 6, 6, 6, 6, 6, 6, 6, 6, 6, 6, 6, 6, 6, 6, 7,
]);

// The offsets of the tables of counters. Each has a row for each context, with a counter for each class of run.
const ROW_SIZE: i32 = COUNTER_SIZE << LENGTH_CLASS_BITS;
const BY_SYMBOL: usize = 0;
const BY_HISTORY: usize = BY_SYMBOL + MAX_SYMBOLS * ROW_SIZE;
const BY_NEIGHBOURS: usize = BY_HISTORY + (ROW_SIZE << HISTORY_BITS);
const RECENT: usize = BY_NEIGHBOURS + ((MOST_NEIGHBOURS + 1) << NEIGHBOUR_LENGTH_BITS) * ROW_SIZE;
/** In the table with no context, the classes from this one on share a counter. */
const LAST_RECENT_CLASS: i32 = 2;
const COUNTERS_SIZE: i32 = i32(RECENT) + ROW_SIZE;
const COUNTERS: usize = memory.data(COUNTERS_SIZE, 64);
const GOALS: usize = memory.data(2 * VECTOR_SIZE, 16);

const FIRST_RATE: i32 = 8000;
// By symbol, by history, by neighbours and with no context: the floors of the counters' rates, and their first weights.
const RATE_FLOORS: usize = memory.data<i32>([2048, 125, 250, 1500], 16);
/** The inputs are 32 bits wide, so every other weight meets only a sign, and stays 0. */
const FIRST_WEIGHTS: usize = memory.data<i32>([4000, 6400, 4000, 3000], 16);
const PACE_PER_YOUTH: i32 = 4;

const WEIGHTS_BY_RUN_SIZE: i32 = (LONG_RUN * VECTOR_SIZE) << DISTANCE_CLASS_BITS;
const WEIGHTS_BY_RUN: usize = memory.data(WEIGHTS_BY_RUN_SIZE, 16);
/** A symbol's sets of weights are used in turn, so that a decision need not wait for the last to finish learning. */
const SETS_PER_SYMBOL: i32 = 4;
const WEIGHTS_BY_SYMBOL_SIZE: i32 = MAX_SYMBOLS * SETS_PER_SYMBOL * VECTOR_SIZE;
const WEIGHTS_BY_SYMBOL: usize = memory.data(WEIGHTS_BY_SYMBOL_SIZE, 16);

/** The rest of a long run has at most this many bits below its first, and a counter of 16 bits for each. */
const MOST_LENGTH_BITS: i32 = 30;
const LENGTH_COUNTERS: usize = memory.data(2 * MOST_LENGTH_BITS, 2);
const LENGTH_RATE_SHIFT: i32 = 5;

let pace = 0;

/** The mixer learns fast at first, and then settles. `youth` falls from 655 to 0. */
export function paceRepeats(youth: i32): void {
  pace = SETTLED_PACE + PACE_PER_YOUTH * youth;
}

export function resetRepeats(): void {
  fillVectors(COUNTERS, COUNTERS_SIZE, i32x4.splat(freshCounter(FIRST_RATE)));
  setGoals(GOALS, v128.load(RATE_FLOORS));
  fillVectors(WEIGHTS_BY_RUN, WEIGHTS_BY_RUN_SIZE, v128.load(FIRST_WEIGHTS));
  memory.fill(WEIGHTS_BY_SYMBOL, 0, WEIGHTS_BY_SYMBOL_SIZE);
  memory.fill(LENGTH_COUNTERS, 0, 2 * MOST_LENGTH_BITS);
}

/** Sorts the repeats so far, up to `LONG_RUN`, into 8 classes. */
// @inline
export function runClass(run: i32): i32 {
  return load<u8>(usize(run), RUN_CLASSES);
}

/**
 * @param history the last 8 decisions in runs of this symbol
 * @param neighbours how many of the 16 runs before had this symbol, above the classes of the last two runs
 * @param distance how far back the symbol's last run was, in 4 classes
 */
// @inline
export function codeRepeat(
  known: i32,
  symbol: i32,
  run: i32,
  history: i32,
  neighbours: i32,
  distance: i32,
  decoding: bool,
): i32 {
  const offset = usize(runClass(run) * COUNTER_SIZE);
  const bySymbol = COUNTERS + BY_SYMBOL + usize(symbol * ROW_SIZE) + offset;
  const byHistory = COUNTERS + BY_HISTORY + usize(history * ROW_SIZE) + offset;
  const byNeighbours = COUNTERS + BY_NEIGHBOURS + usize(neighbours * ROW_SIZE) + offset;
  const recent = COUNTERS + RECENT + min<usize>(offset, LAST_RECENT_CLASS * COUNTER_SIZE);
  let counters = v128.load32_zero(bySymbol);
  counters = v128.load32_lane(byHistory, counters, 1);
  counters = v128.load32_lane(byNeighbours, counters, 2);
  counters = v128.load32_lane(recent, counters, 3);
  const byRun = WEIGHTS_BY_RUN + usize((distance * LONG_RUN + run) * VECTOR_SIZE);
  const bit = mix(
    known,
    stretch(counters),
    byRun,
    WEIGHTS_BY_SYMBOL + usize((SETS_PER_SYMBOL * symbol + (run & (SETS_PER_SYMBOL - 1))) * VECTOR_SIZE),
    pace,
    decoding,
  );
  counters = adapt(counters, GOALS, bit);
  v128.store32_lane(bySymbol, counters, 0);
  v128.store32_lane(byHistory, counters, 1);
  v128.store32_lane(byNeighbours, counters, 2);
  v128.store32_lane(recent, counters, 3);
  return bit;
}

/** Codes a positive number: its bit length in unary, by adaptive counters, and then its other bits. */
export function codeLength(value: i32, decoding: bool): i32 {
  let bits = 0;
  while (
    bits < MOST_LENGTH_BITS &&
    codeAdaptiveBit(
      i32(value >> (bits + 1) != 0),
      LENGTH_COUNTERS + usize(2 * bits),
      LENGTH_RATE_SHIFT,
      decoding,
    )
  ) {
    bits++;
  }
  let result = 1;
  while (bits-- > 0) result = (result << 1) | codeBit((value >> bits) & 1, CERTAIN / 2, decoding);
  return result;
}
