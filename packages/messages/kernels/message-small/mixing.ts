// Codes a byte as decisions in the tree. One neuron mixes two vectors of inputs. The first has six bit histories, the
// column's counter and a constant; the second has each of the four guesses twice, by its record and plainly. The
// weights are the sum of three sets, chosen by the node, by the place, and by which contexts have been seen. No set
// is changed and read in consecutive decisions, so one need not wait for the other.
import { nextHistory, priorOf } from "../../../universal/kernels/cm/bit-history";
import {
  counterOf,
  fillCounters,
  MAX_COUNT,
  probabilityAt,
  updateCounter,
} from "../../../universal/kernels/cm/counter";
import {
  EVEN,
  MAX_LOG_ODDS,
  PROBABILITY_BITS,
  squash,
  stretch,
  UNIT_LOG_ODDS,
} from "../../../universal/kernels/cm/logistic";
import { codeBit } from "../../../universal/kernels/shared/binary-coder";
import { place, setContexts } from "./fields";
import { GUESS_COUNT, guess, RECORDS } from "./guesses";
import { countersOfColumn, findSlots, SLOT_SIZE, slotOf } from "./slots";
import { AGE, TRUST, WEIGHTS } from "./state";
import { childOf, LEAF, pathOf, ROOT } from "./tree";

const SET_SIZE: u32 = 32;
/** Each context chooses among this many sets. */
const CHOICES: u32 = 256;
/** A weight of 1 is 2 to this power. */
const WEIGHT_BITS: i32 = 14;
/** Log-odds of 1. */
const CONSTANT: i16 = i16(UNIT_LOG_ODDS);
/** The log-odds of a 1 after each bit history. */
const OPINIONS: usize = memory.data(512, 2);
const OLDEST: u32 = 1 << 24;
/** The learning rate falls from the first towards the last, and is halfway when `HALF_AGE` bytes have been mixed. */
const FIRST_RATE: i32 = 256;
const LAST_RATE: i32 = 56;
const HALF_AGE: i32 = 12000;
/** Brings an error times the rate into a lane of 16 bits. */
const RATE_SHIFT: i32 = 10;
/** Each pattern of seen contexts has room for a set at each level of a slot. */
const SETS_FOR_SEEN: u32 = 4;
const FIRST_WEIGHT: i16 = 4000;
const TRUST_LIMIT: i32 = 255;

export function buildOpinions(): void {
  for (let state = 0; state < 256; state++) store<i16>(state << 1, priorOf(state), OPINIONS);
}

// @inline
function opinionOf(state: u32): i16 {
  return load<i16>(state << 1, OPINIONS);
}

export function resetMixing(): void {
  fillCounters(TRUST, GUESS_COUNT * RECORDS, counterOf(EVEN, 1));
  for (let set = WEIGHTS; set < WEIGHTS + CHOICES * SET_SIZE; set += SET_SIZE) {
    v128.store(set, i32x4.replace_lane(i16x8.splat(FIRST_WEIGHT), 3, 0));
    v128.store(set, i64x2.replace_lane(i16x8.splat(FIRST_WEIGHT), 1, 0), 16);
  }
}

/** The counter of how often a guess with such a record was right. */
// @inline
function trustOf(which: i32): usize {
  return TRUST + ((which * RECORDS + (guess(which) >> 8)) << 2);
}

/** The log-odds of a decision going a guess's way, if half of the wrong guesses also agree with it. */
// @inline
function strengthOf(which: i32, refuted: u32): i16 {
  const guessed = guess(which);
  const strength = stretch(EVEN + (probabilityAt(trustOf(which)) >> 1)) | 1;
  return i16(select<i32>(strength, 0, (guessed != 0) & ((guessed & 255) != refuted)));
}

// @inline
function guessedPath(which: i32): i16 {
  return i16(pathOf(guess(which) & 255) >> 16);
}

// @inline
function judge(which: i32, byte: u32): void {
  updateCounter(trustOf(which), i32((guess(which) & 255) == byte), TRUST_LIMIT);
}

// @inline
function weightsAt(first: usize, second: usize, third: usize, offset: usize): v128 {
  const two = i16x8.add_sat_s(v128.load(first + offset), v128.load(second + offset));
  return i16x8.add_sat_s(two, v128.load(third + offset));
}

// @inline
function nudge(set: usize, low: v128, high: v128): void {
  v128.store(set, i16x8.add_sat_s(v128.load(set), low));
  v128.store(set, i16x8.add_sat_s(v128.load(set, 16), high), 16);
}

/**
 * The decoder ignores `byte`.
 *
 * @param refuted a byte that it is known not to be, or `LEAF`
 */
export function mixByte(byte: u32, refuted: u32, decoding: bool): u32 {
  setContexts();
  const age = load<u32>(AGE);
  store<u32>(AGE, min(age + 1, OLDEST));
  const rate = LAST_RATE + ((FIRST_RATE - LAST_RATE) * HALF_AGE) / (i32(age) + HALF_AGE);
  const byPlace = WEIGHTS + (2 * CHOICES + (place() >> 24)) * SET_SIZE;
  // A guess's lanes turn to 0 at the first decision that goes against it.
  let strengths = i16x8(
    strengthOf(0, refuted),
    strengthOf(1, refuted),
    strengthOf(2, refuted),
    strengthOf(3, refuted),
    0,
    0,
    0,
    0,
  );
  const plainly = v128.and(i16x8.gt_s(strengths, i16x8.splat(0)), i16x8.splat(CONSTANT));
  strengths = v128.shuffle<i64>(strengths, plainly, 0, 2);
  let paths = i16x8(guessedPath(0), guessedPath(1), guessedPath(2), guessedPath(3), 0, 0, 0, 0);
  paths = v128.shuffle<i64>(paths, paths, 0, 0);
  let path = pathOf(byte);
  let node = ROOT;
  let offset = SLOT_SIZE;
  let bySeen: usize = 0;
  let lowSum = i16x8.splat(0);
  let highSum = lowSum;
  do {
    if (offset >= SLOT_SIZE) {
      bySeen = WEIGHTS + findSlots(node) * SETS_FOR_SEEN * SET_SIZE;
      offset = 1;
    }
    const columnCount = countersOfColumn() + (offset << 2);
    const first = u32(load<u8>(slotOf(0) + offset));
    const second = u32(load<u8>(slotOf(1) + offset));
    const third = u32(load<u8>(slotOf(2) + offset));
    const fourth = u32(load<u8>(slotOf(3) + offset));
    const fifth = u32(load<u8>(slotOf(4) + offset));
    const sixth = u32(load<u8>(slotOf(5) + offset));
    const low = i16x8(
      opinionOf(first),
      opinionOf(second),
      opinionOf(third),
      opinionOf(fourth),
      opinionOf(fifth),
      opinionOf(sixth),
      CONSTANT,
      i16(stretch(probabilityAt(columnCount))),
    );
    const expectsOne = i16x8.shr_s(paths, 15);
    const high = i16x8.sub(expectsOne, v128.xor(strengths, expectsOne));
    const byNode = WEIGHTS + (CHOICES + node) * SET_SIZE;
    let sum = i32x4.add(
      i32x4.dot_i16x8_s(weightsAt(bySeen, byNode, byPlace, 0), low),
      i32x4.dot_i16x8_s(weightsAt(bySeen, byNode, byPlace, 16), high),
    );
    sum = i32x4.add(sum, v128.shuffle<i32>(sum, sum, 2, 3, 0, 1));
    const logOdds = (i32x4.extract_lane(sum, 0) + i32x4.extract_lane(sum, 1)) >> WEIGHT_BITS;
    const probability = squash(max(min(logOdds, MAX_LOG_ODDS), -MAX_LOG_ODDS));
    const bit = codeBit(path >> 31, (probability >> 1) | 1, decoding);

    const error = (bit << PROBABILITY_BITS) - probability;
    const step = i16x8.splat(i16((error * rate) >> RATE_SHIFT));
    const lowChange = i16x8.q15mulr_sat_s(low, step);
    const highChange = i16x8.q15mulr_sat_s(high, step);
    nudge(bySeen, lowChange, highChange);
    nudge(byNode, lowChange, highChange);
    lowSum = i16x8.add_sat_s(lowSum, lowChange);
    highSum = i16x8.add_sat_s(highSum, highChange);
    store<u8>(slotOf(0) + offset, nextHistory(first, bit));
    store<u8>(slotOf(1) + offset, nextHistory(second, bit));
    store<u8>(slotOf(2) + offset, nextHistory(third, bit));
    store<u8>(slotOf(3) + offset, nextHistory(fourth, bit));
    store<u8>(slotOf(4) + offset, nextHistory(fifth, bit));
    store<u8>(slotOf(5) + offset, nextHistory(sixth, bit));
    updateCounter(columnCount, bit, MAX_COUNT);
    strengths = v128.and(strengths, i16x8.eq(expectsOne, i16x8.splat(i16(-bit))));
    paths = i16x8.shl(paths, 1);
    path <<= 1;
    bySeen += SET_SIZE;
    offset = 2 * offset + bit;
    node = childOf(node, bit);
  } while (node < LEAF);
  nudge(byPlace, lowSum, highSum);
  for (let which = 0; which < GUESS_COUNT; which++) judge(which, node - LEAF);
  return node - LEAF;
}
