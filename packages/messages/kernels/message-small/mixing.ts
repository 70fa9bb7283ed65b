// Codes a byte as decisions in the tree. One neuron mixes 16 inputs: ten bit histories, four guesses, a count of
// order 0 and a constant. Its weights are the sum of three vectors, each chosen by a context.
import { counterOf, fillCounters, probabilityAt, updateCounter } from "../../../universal/kernels/cm/counter";
import { learn, predict, resetMaps } from "../../../universal/kernels/cm/history-maps";
import { MAX_LOG_ODDS, squash, stretch } from "../../../universal/kernels/cm/logistic";
import { codeBit } from "../../../universal/kernels/shared/binary-coder";
import { CONTEXT_COUNT, place, setContexts } from "./fields";
import { guess, LONG_MATCH, ORDER_RUN, PIECE_RUN, RECORDS, SHORT_MATCH } from "./guesses";
import { findSlots, SLOT_LEVELS, slotOf } from "./slots";
import { MAPS, ORDER_0, P, TRUST, WEIGHTS } from "./state";
import { childOf, LEAF, pathOf, ROOT } from "./tree";

const VECTOR_SIZE: u32 = 32;
const CHOICES: u32 = 256;
const WEIGHT_BITS: i32 = 14;
const EVEN: i32 = 32768;
const AGE: usize = ORDER_0;

export function resetMixing(): void {
  resetMaps(MAPS, CONTEXT_COUNT);
  fillCounters(TRUST, 1024, counterOf(P(6), 1));
  fillCounters(ORDER_0, 256, counterOf(EVEN, P(7)));
  store<u32>(AGE, 0);
  for (let offset: u32 = 0; offset < CHOICES * VECTOR_SIZE; offset += 16) {
    v128.store(WEIGHTS + offset, i16x8.splat(i16(P(8))));
  }
  for (let offset: u32 = 0; offset < CHOICES * VECTOR_SIZE; offset += 32) {
    store<i16>(WEIGHTS + offset + 28, P(18));
    store<i16>(WEIGHTS + offset + 30, 0);
  }
}

/** The counters of how often a guess with such a record was right, at each of four depths. */
// @inline
function trustOf(which: i32): usize {
  const guessed = guess(which);
  return TRUST + ((which * RECORDS + (guessed >> 8)) << 4);
}

// @inline
function isAlive(which: i32, refuted: u32): i32 {
  const guessed = guess(which);
  return i32((guessed != 0) & ((guessed & 255) != refuted)) << which;
}

/** A guess's input: its trust, signed by the way that it points, or 0 once it is wrong. */
// @inline
function opinion(which: i32, counter: usize, alive: i32, bits: i32): i16 {
  const strength = stretch(probabilityAt(counter)) & -((alive >> which) & 1);
  return i16(select<i32>(strength, -strength, bits & (1 << which)));
}

// @inline
function judge(which: i32, counter: usize, alive: i32, right: i32): void {
  if (alive & (1 << which)) updateCounter(counter, (right >> which) & 1, 1023);
}

// @inline
function weightsAt(first: usize, second: usize, third: usize, offset: usize): v128 {
  return i16x8.add_sat_s(
    i16x8.add_sat_s(v128.load(first + offset), v128.load(second + offset)),
    v128.load(third + offset),
  );
}

// @inline
function nudge(weights: usize, low: v128, high: v128): void {
  v128.store(weights, i16x8.add_sat_s(v128.load(weights), low));
  v128.store(weights, i16x8.add_sat_s(v128.load(weights, 16), high), 16);
}

// @inline
function historyInput(index: i32, offset: usize): i16 {
  return predict(MAPS, index, slotOf(index) + offset);
}

/**
 * The decoder ignores `byte`.
 *
 * @param refuted a byte that it is known not to be, or `LEAF`
 */
export function mixByte(byte: u32, refuted: u32, decoding: bool): u32 {
  setContexts();
  const age = load<u32>(AGE);
  store<u32>(AGE, min<u32>(age + 1, 1 << 24));
  const rate = P(9) + (P(10) * P(11)) / (i32(age) + P(11));
  const byPlace = WEIGHTS + (2 * CHOICES + (place() >> 24)) * VECTOR_SIZE;
  const longTrust = trustOf(LONG_MATCH);
  const shortTrust = trustOf(SHORT_MATCH);
  const pieceTrust = trustOf(PIECE_RUN);
  const orderTrust = trustOf(ORDER_RUN);
  let alive = isAlive(LONG_MATCH, refuted) | isAlive(SHORT_MATCH, refuted);
  alive |= isAlive(PIECE_RUN, refuted) | isAlive(ORDER_RUN, refuted);
  let paths = i32x4(
    pathOf(guess(0) & 255),
    pathOf(guess(1) & 255),
    pathOf(guess(2) & 255),
    pathOf(guess(3) & 255),
  );
  let path = pathOf(byte);
  let node = ROOT;
  let offset: usize = 1 << SLOT_LEVELS;
  let level: u32 = 0;
  do {
    if (offset >= 1 << SLOT_LEVELS) {
      findSlots(node);
      offset = 1;
    }
    const bits = i32x4.bitmask(paths);
    const depth = min<u32>(level >> 1, 3) << 2;
    const count = ORDER_0 + (node << 2);
    const low = i16x8(
      historyInput(0, offset),
      historyInput(1, offset),
      historyInput(2, offset),
      historyInput(3, offset),
      historyInput(4, offset),
      historyInput(5, offset),
      historyInput(6, offset),
      historyInput(7, offset),
    );
    const high = i16x8(
      historyInput(8, offset),
      historyInput(9, offset),
      opinion(LONG_MATCH, longTrust + depth, alive, bits),
      opinion(SHORT_MATCH, shortTrust + depth, alive, bits),
      opinion(PIECE_RUN, pieceTrust + depth, alive, bits),
      opinion(ORDER_RUN, orderTrust + depth, alive, bits),
      i16(stretch(probabilityAt(count))),
      256,
    );
    const unseen = i16x8.bitmask(i16x8.eq(low, i16x8.splat(0)));
    const bySeen =
      WEIGHTS +
      (P(12) == 0 ? unseen : P(12) == 1 ? (unseen & 0xfc) | (alive & 3) : (popcnt(unseen) << 4) | alive) *
        VECTOR_SIZE;
    const byNode =
      WEIGHTS +
      (CHOICES + (P(13) == 0 ? node : (min<u32>(level, 7) << 5) | (alive << 1) | u32(refuted != LEAF))) *
        VECTOR_SIZE;
    let sum = i32x4.add(
      i32x4.dot_i16x8_s(weightsAt(bySeen, byNode, byPlace, 0), low),
      i32x4.dot_i16x8_s(weightsAt(bySeen, byNode, byPlace, 16), high),
    );
    sum = i32x4.add(sum, v128.shuffle<i32>(sum, sum, 2, 3, 0, 1));
    const logOdds = (i32x4.extract_lane(sum, 0) + i32x4.extract_lane(sum, 1)) >> WEIGHT_BITS;
    const probability = squash(max(min(logOdds, MAX_LOG_ODDS), -MAX_LOG_ODDS));
    const bit = codeBit(path >> 31, (probability >> 1) | 1, decoding);

    const error = (bit << 16) - probability;
    if (abs(error) >= P(14)) {
      const step = i16x8.splat(i16((error * rate) >> 10));
      const lowChange = i16x8.q15mulr_sat_s(low, step);
      const highChange = i16x8.q15mulr_sat_s(high, step);
      nudge(bySeen, lowChange, highChange);
      nudge(byNode, lowChange, highChange);
      nudge(byPlace, lowChange, highChange);
    }
    const change = error * P(15);
    learn(MAPS, 0, slotOf(0) + offset, bit, change);
    learn(MAPS, 1, slotOf(1) + offset, bit, change);
    learn(MAPS, 2, slotOf(2) + offset, bit, change);
    learn(MAPS, 3, slotOf(3) + offset, bit, change);
    learn(MAPS, 4, slotOf(4) + offset, bit, change);
    learn(MAPS, 5, slotOf(5) + offset, bit, change);
    learn(MAPS, 6, slotOf(6) + offset, bit, change);
    learn(MAPS, 7, slotOf(7) + offset, bit, change);
    learn(MAPS, 8, slotOf(8) + offset, bit, change);
    learn(MAPS, 9, slotOf(9) + offset, bit, change);
    updateCounter(count, bit, P(16));
    const right = bits ^ (bit - 1);
    judge(LONG_MATCH, longTrust + depth, alive, right);
    judge(SHORT_MATCH, shortTrust + depth, alive, right);
    judge(PIECE_RUN, pieceTrust + depth, alive, right);
    judge(ORDER_RUN, orderTrust + depth, alive, right);
    alive &= right;
    paths = i32x4.shl(paths, 1);
    path <<= 1;
    level++;
    offset = 2 * offset + bit;
    node = childOf(node, bit);
  } while (node < LEAF);
  return node - LEAF;
}
