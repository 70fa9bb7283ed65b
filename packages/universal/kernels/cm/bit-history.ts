// A bit history sums up in one byte the bits seen in a context: a count of zeros, a count of ones, and
// the last bit. A bit discounts the opposite count, so recent bits weigh more. State 0 has seen nothing,
// and states are numbered by their total count, which makes the number a priority for replacement.
import { PROBABILITY_BITS, stretch } from "./logistic";

/** The most that the larger count can be, for each value of the smaller. */
const CEILINGS: usize = memory.data<u8>([48, 24, 13, 9, 7, 6, 0]);
const MAX_COUNT: i32 = 48;
/** Up to this total, each pair of counts has a state for either last bit. That makes 255 states. */
const MAX_ORDERED: i32 = 13;
/** The log-odds that the last bit adds to a mixed history. */
const RECENCY: i32 = 40;
/** How much a bit weighs against the prior, in a history of one kind of bit and in a mixed one. */
const PURE_WEIGHT: i32 = 5;
const MIXED_WEIGHT: i32 = 2;
/** The share of its log-odds that a mixed history keeps. */
const MIXED_SIXTEENTHS: i32 = 13;
const LAST_CEILING: i32 = 6;
/** A discount leaves this much of a count, and halves the rest. A large count falls further, to a base and a share. */
const KEPT: i32 = 3;
const LARGE_BASE: i32 = 8;
const LARGE_DIVISOR: i32 = 8;
const NEXT: usize = memory.data(512);
const ZEROS: usize = memory.data(256);
const ONES: usize = memory.data(256);
const LAST: usize = memory.data(256);
let stateCount: i32 = 0;

// @inline
export function nextHistory(state: i32, bit: i32): i32 {
  return load<u8>(usize((bit << 8) + state), NEXT);
}

/** A first guess at the log-odds of a 1. A history of one kind of bit is trusted far more. */
export function priorOf(state: i32): i32 {
  const zeros = i32(load<u8>(ZEROS + state));
  const ones = i32(load<u8>(ONES + state));
  if (state == 0) return 0;
  const pure = zeros == 0 || ones == 0;
  const weight = pure ? PURE_WEIGHT : MIXED_WEIGHT;
  const logOdds = stretch(((weight * ones + 1) << PROBABILITY_BITS) / (weight * (zeros + ones) + 2));
  if (pure) return logOdds;
  return ((MIXED_SIXTEENTHS * logOdds) >> 4) + (load<u8>(LAST + state) ? RECENCY : -RECENCY);
}

function isAllowed(zeros: i32, ones: i32): bool {
  return max(zeros, ones) <= i32(load<u8>(CEILINGS + min(min(zeros, ones), LAST_CEILING)));
}

function discount(count: i32): i32 {
  return count <= KEPT ? count : min(KEPT + (count - KEPT) / 2, LARGE_BASE + count / LARGE_DIVISOR);
}

function addState(zeros: i32, ones: i32, last: i32): void {
  store<u8>(ZEROS + stateCount, zeros);
  store<u8>(ONES + stateCount, ones);
  store<u8>(LAST + stateCount, last);
  stateCount++;
}

/** Of the states with these counts, the one with this last bit if there is a choice. */
function findState(zeros: i32, ones: i32, last: i32): i32 {
  let found = 0;
  for (let state = 0; state < stateCount; state++) {
    if (i32(load<u8>(ZEROS + state)) != zeros || i32(load<u8>(ONES + state)) != ones) continue;
    found = state;
    if (i32(load<u8>(LAST + state)) == last) break;
  }
  return found;
}

function successor(state: i32, bit: i32): i32 {
  const same = min(i32(load<u8>((bit ? ONES : ZEROS) + state)) + 1, MAX_COUNT);
  let other = discount(load<u8>((bit ? ZEROS : ONES) + state));
  while (!isAllowed(same, other)) other--;
  return bit ? findState(other, same, 1) : findState(same, other, 0);
}

export function buildHistories(): void {
  for (let total = 0; total <= MAX_COUNT; total++) {
    for (let ones = 0; ones <= total; ones++) {
      const zeros = total - ones;
      if (!isAllowed(zeros, ones)) continue;
      const ordered = total <= MAX_ORDERED;
      if (zeros > 0 && (ordered || zeros > ones)) addState(zeros, ones, 0);
      if (ones > 0 && (ordered || ones > zeros)) addState(zeros, ones, 1);
      if (total == 0) addState(0, 0, 0);
    }
  }
  for (let state = 0; state < stateCount; state++) {
    store<u8>(NEXT + state, successor(state, 0));
    store<u8>(NEXT + 256 + state, successor(state, 1));
  }
}
