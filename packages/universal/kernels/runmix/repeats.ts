// The first decision for each byte: is it the same as the last?

import { CERTAIN, codeAdaptiveBit, codeBit } from "../shared/binary-coder";
import { stretch } from "./logistic";
import { adapt, fillVectors, freshCounter, mix, setGoals } from "./mixer";

/** From this length on, the rest of a run is coded as one number. */
export const LONG_RUN: i32 = 32;
// biome-ignore format: one entry for each length
const RUN_CLASSES: usize = memory.data<u8>([
  0, 1, 2, 3, 3, 4, 4, 4, 5, 5, 5, 5, 5, 5, 6, 6, 6, 6, 6, 6, 6, 6, 6, 6, 6, 6, 6, 6, 6, 6, 6, 6, 7,
]);

// The offsets of the tables of counters. Each has one counter for each of the 8 run classes in a context.
const BY_SYMBOL: usize = 0;
const BY_HISTORY: usize = BY_SYMBOL + 256 * 32;
const BY_NEIGHBOURS: usize = BY_HISTORY + 256 * 32;
const RECENT: usize = BY_NEIGHBOURS + 9 * 64 * 32;
const COUNTERS_SIZE: i32 = i32(RECENT) + 32;
const COUNTERS: usize = memory.data(COUNTERS_SIZE, 64);
const GOALS: usize = memory.data(32, 16);
const WEIGHTS_BY_RUN: usize = memory.data(4 * LONG_RUN * 16, 16);
/** Four sets for each symbol, used in turn, so that a decision need not wait for the last to finish learning. */
const WEIGHTS_BY_SYMBOL: usize = memory.data(256 * 64, 16);
const LENGTH_COUNTERS: usize = memory.data(32 * 2, 2);

let pace = 0;

/** The mixer learns fast at first, and then settles. `youth` falls from 640 to 0. */
export function paceRepeats(youth: i32): void {
  pace = 366 + 4 * youth;
}

export function resetRepeats(): void {
  fillVectors(COUNTERS, COUNTERS_SIZE, i32x4.splat(freshCounter(8000)));
  setGoals(GOALS, i32x4(2048, 125, 250, 1500));
  // The inputs are 32 bits wide, so every other weight meets only a sign, and stays 0.
  fillVectors(WEIGHTS_BY_RUN, 4 * LONG_RUN * 16, i32x4(4000, 6400, 4000, 3000));
  memory.fill(WEIGHTS_BY_SYMBOL, 0, 256 * 64);
  memory.fill(LENGTH_COUNTERS, 0, 32 * 2);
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
  const offset = usize(runClass(run)) << 2;
  const bySymbol = COUNTERS + BY_SYMBOL + (usize(symbol) << 5) + offset;
  const byHistory = COUNTERS + BY_HISTORY + (usize(history) << 5) + offset;
  const byNeighbours = COUNTERS + BY_NEIGHBOURS + (usize(neighbours) << 5) + offset;
  const recent = COUNTERS + RECENT + min<usize>(offset, 8);
  let counters = v128.load32_zero(bySymbol);
  counters = v128.load32_lane(byHistory, counters, 1);
  counters = v128.load32_lane(byNeighbours, counters, 2);
  counters = v128.load32_lane(recent, counters, 3);
  const byRun = WEIGHTS_BY_RUN + (usize(distance * LONG_RUN + run) << 4);
  const bit = mix(
    known,
    stretch(counters),
    byRun,
    WEIGHTS_BY_SYMBOL + (usize(4 * symbol + (run & 3)) << 4),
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
    bits < 30 &&
    codeAdaptiveBit(i32(value >> (bits + 1) != 0), LENGTH_COUNTERS + usize(2 * bits), 5, decoding)
  ) {
    bits++;
  }
  let result = 1;
  while (bits-- > 0) result = (result << 1) | codeBit((value >> bits) & 1, CERTAIN / 2, decoding);
  return result;
}
