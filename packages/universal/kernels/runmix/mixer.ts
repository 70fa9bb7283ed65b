// Counters, and the mixing of their predictions, in vectors.
//
// A counter is 32 bits: a probability above, and below it the rate at which that moves, both out of 2^15.
// One step moves both halves towards a goal by the rate. The probability's goal is the bit, and the rate's
// is a floor, so the rate falls as 1/n while the counter is young.

import { CERTAIN, codeBit } from "../shared/binary-coder";
import { squash } from "./logistic";

export const COUNTER_SIZE: i32 = 4;
/** Of a set of weights, and of the goals of four counters after one bit. */
export const VECTOR_SIZE: i32 = 16;
const PROBABILITY_BITS: i32 = 15;
/** Where a counter's probability lies, above its rate. */
const PROBABILITY_SHIFT: i32 = 16;
/** From a sum of weights times log-odds in units of 1/512, to log-odds in units of 1/256. */
const SUM_SHIFT: i32 = 15;
/** The share of its error, out of 2^15, by which a settled mixer learns. */
export const SETTLED_PACE: i32 = 366;

/** A counter that has seen nothing. */
// @inline
export function freshCounter(rate: i32): i32 {
  return ((CERTAIN / 2) << PROBABILITY_SHIFT) | rate;
}

/** Writes the goals of four counters after a 0 and after a 1, 32 bytes in all, given their rates' floors. */
// @inline
export function setGoals(goals: usize, floors: v128): void {
  v128.store(goals, v128.or(floors, i32x4.splat(1 << PROBABILITY_SHIFT)));
  v128.store(goals, v128.or(floors, i32x4.splat((CERTAIN - 1) << PROBABILITY_SHIFT)), 16);
}

// @inline
export function adapt(counters: v128, goals: usize, bit: i32): v128 {
  const distances = i16x8.sub(v128.load(goals + (usize(bit) << 4)), counters);
  const rates = i16x8.shuffle(counters, counters, 0, 0, 2, 2, 4, 4, 6, 6);
  return i16x8.add(counters, i16x8.q15mulr_sat_s(distances, rates));
}

/**
 * Codes a bit by a weighted sum of eight log-odds, and then moves the weights down the gradient. The weights
 * are the sum of two sets, each chosen by a context of its own, and 2^14 stands for 1.
 */
// @inline
export function mix(known: i32, inputs: v128, first: usize, second: usize, pace: i32, decoding: bool): i32 {
  const firstWeights = v128.load(first);
  const secondWeights = v128.load(second);
  const products = i32x4.dot_i16x8_s(inputs, i16x8.add_sat_s(firstWeights, secondWeights));
  const halves = i32x4.add(products, i32x4.shuffle(products, products, 2, 3, 0, 1));
  const total = i32x4.extract_lane(i32x4.add(halves, i32x4.shuffle(halves, halves, 1, 0, 3, 2)), 0);
  const probability = squash(total >> SUM_SHIFT);
  const bit = codeBit(known, probability, decoding);
  const error = i16x8.splat(
    i16((((bit << PROBABILITY_BITS) - probability) * pace + CERTAIN / 2) >> PROBABILITY_BITS),
  );
  const change = i16x8.q15mulr_sat_s(inputs, error);
  v128.store(first, i16x8.add_sat_s(firstWeights, change));
  v128.store(second, i16x8.add_sat_s(secondWeights, change));
  return bit;
}

// @inline
export function fillVectors(start: usize, size: i32, value: v128): void {
  for (let address = start; address < start + usize(size); address += 16) v128.store(address, value);
}
