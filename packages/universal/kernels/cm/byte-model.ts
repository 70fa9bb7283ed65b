// Codes a byte as the path to its leaf in a binary tree. At each node, the bit histories of 18 contexts, two
// match models and two plain counters give their predictions to the mixer, whose output is then refined.
import { codeBit } from "./coder";
import { CONTEXT_COUNT, CONTEXTS, HINT_COUNT, hintAt, setContext, setHint } from "./contexts";
import { counterOf, fillCounters, MAX_COUNT, probabilityAt, updateCounter } from "./counter";
import { learn, MAP_SIZE, predict, resetMaps } from "./history-maps";
import { EVEN, squash, stretch, UNIT_LOG_ODDS } from "./logistic";
import { expectedByte, LONG_MATCH, MATCH_STATES, matchState, SHORT_MATCH, updateMatches } from "./match";
import { ageMixer, MIXER_SIZE, mix, resetMixer, selectWeights, updateMixer, useMixer } from "./mixer";
import { CURVE_SIZE, pointOf, refine, resetCurves, updateCurve } from "./refiner";
import { fetchLines, findSlots, hash, SLOT_SIZE } from "./slots";

/** The maps' learning rate, in units of 2^-`MAP_RATE_BITS`. It has halved after `MAP_HALF_AGE` bytes. */
const FIRST_MAP_RATE: i32 = 72;
const MAP_RATE_BITS: i32 = 4;
const MAP_HALF_AGE: i32 = 1 << 18;
/** The counts at which the plain counters stop slowing down. */
const ORDER_0_LIMIT: i32 = 6;
const ORDER_1_LIMIT: i32 = 250;
/** Turns a probability's distance from one half into an input of up to 1. */
const LEAN_SHIFT: i32 = 7;
/** Deeper nodes select the same weights as this depth. */
const DEEPEST: i32 = 7;
/** The shares of the final probability: the mixer's, and each of the two curves'. */
const MIXER_EIGHTHS: i32 = 2;
const CURVE_EIGHTHS: i32 = 3;

// A tree: the two children of each node, where LEAF + b is the byte b, then each byte's path from the top bit.
const LEAF: i32 = 256;
const PATHS: usize = 1024;

// A bank holds what the model has learned about one kind of data, apart from the hashed bit histories.
const MAP_COUNT: i32 = CONTEXT_COUNT + HINT_COUNT;
/** A match votes for no bit, for 0 or for 1. */
const VOTES: i32 = 3;
const VOTE_PAIRS: i32 = VOTES * VOTES;
/** A counter for each state of a match and pair of votes. */
const MATCH_MAP_SIZE: u32 = MATCH_STATES * VOTE_PAIRS * 4;
const MATCH_MAPS: u32 = MAP_COUNT * MAP_SIZE;
const ORDER_0: u32 = MATCH_MAPS + 2 * MATCH_MAP_SIZE;
const ORDER_1: u32 = ORDER_0 + 256 * 4;
/** The bit histories of the six hints, for each value and node. */
const DIRECT: u32 = ORDER_1 + 65536 * 4;
const MIXER: u32 = DIRECT + HINT_COUNT * 65536;
const CURVES: u32 = MIXER + MIXER_SIZE;
const CURVE_BITS: u32 = 12;
const CURVE_COUNT: i32 = 1 << CURVE_BITS;
export const BANK_SIZE: u32 = CURVES + 2 * CURVE_COUNT * CURVE_SIZE;

const SLOTS: usize = memory.data(CONTEXT_COUNT * 4, 16);

let bank: usize = 0;
let tree: usize = 0;
/** Keeps apart the bit histories of different trees. */
let salt: i32 = 0;

export function resetBank(address: usize): void {
  resetMaps(address, MAP_COUNT);
  fillCounters(address + MATCH_MAPS, i32(DIRECT - MATCH_MAPS) >> 2, counterOf(EVEN, 0));
  memory.fill(address + DIRECT, 0, MIXER - DIRECT);
  resetMixer(address + MIXER);
  resetCurves(address + CURVES, 2 * CURVE_COUNT);
}

export function useBank(address: usize, treeAddress: usize, treeNumber: i32): void {
  salt = treeNumber << 8;
  bank = address;
  tree = treeAddress;
  useMixer(address + MIXER);
}

// @inline
function hashed(index: i32, place: u32): usize {
  return load<u32>(SLOTS + (index << 2)) + place;
}

// @inline
function direct(base: usize, index: i32, node: i32): usize {
  return base + ((hintAt(index) << 8) + node) + (DIRECT + (index << 16));
}

// @inline
function pathOf(byte: i32): u32 {
  return load<u32>(tree + usize(byte << 2), PATHS);
}

/**
 * Codes the byte at `here` under the contexts that were set. The decoder writes it there.
 * `shortest` is the least length of a match. The contexts are unrolled to keep their inputs in registers.
 */
export function codeByte(here: usize, shortest: i32, decoding: bool): void {
  const base = bank;
  const previous = i32(load<u8>(here - 1));
  // The last context waits for the match models, whose cache misses overlap with those of the others.
  fetchLines(CONTEXTS, SLOTS, 0, CONTEXT_COUNT - 1, salt);
  updateMatches(here, shortest);
  const longByte = expectedByte(LONG_MATCH, here);
  const shortByte = expectedByte(SHORT_MATCH, here);
  setContext(CONTEXT_COUNT - 1, longByte, previous);
  fetchLines(CONTEXTS, SLOTS, CONTEXT_COUNT - 1, CONTEXT_COUNT, salt);

  let path = pathOf(load<u8>(here));
  let longPath = pathOf(longByte);
  let shortPath = pathOf(shortByte);
  // These fall to 0 once the byte has left the expected path.
  let longState = matchState(LONG_MATCH);
  let shortState = matchState(SHORT_MATCH);
  // The maps settle as the block goes on: an entry that the mixer ignores would otherwise drift.
  const mapRate = (FIRST_MAP_RATE * MAP_HALF_AGE) / (ageMixer() + MAP_HALF_AGE);
  setHint(HINT_COUNT - 1, shortByte);
  selectWeights(1, hintAt(0));
  selectWeights(3, hintAt(1));

  let node = 0;
  let depth = 0;
  // The node's place in the current slots, from 0 to 14 in heap order.
  let place: u32 = 0;
  while (true) {
    if (place == 0) findSlots(CONTEXTS, SLOTS, CONTEXT_COUNT, salt + node);
    // A vote is 0 for none, or 1 plus the expected bit.
    const longVote = longState == 0 ? 0 : 1 + i32(longPath >> 31);
    const shortVote = shortState == 0 ? 0 : 1 + i32(shortPath >> 31);
    const votes = longVote * VOTES + shortVote;
    const longMap = base + MATCH_MAPS + usize((longState * VOTE_PAIRS + votes) << 2);
    const shortMap = base + MATCH_MAPS + MATCH_MAP_SIZE + usize((shortState * VOTE_PAIRS + votes) << 2);
    const order0 = base + ORDER_0 + usize(node << 2);
    const order1 = base + ORDER_1 + usize(((previous << 8) | node) << 2);

    const low = i16x8(
      predict(base, 0, hashed(0, place)),
      predict(base, 1, hashed(1, place)),
      predict(base, 2, hashed(2, place)),
      predict(base, 3, hashed(3, place)),
      predict(base, 4, hashed(4, place)),
      predict(base, 5, hashed(5, place)),
      predict(base, 6, hashed(6, place)),
      predict(base, 7, hashed(7, place)),
    );
    const middle = i16x8(
      predict(base, 8, hashed(8, place)),
      predict(base, 9, hashed(9, place)),
      predict(base, 10, hashed(10, place)),
      predict(base, 11, hashed(11, place)),
      predict(base, 12, direct(base, 0, node)),
      predict(base, 13, direct(base, 1, node)),
      predict(base, 14, direct(base, 2, node)),
      predict(base, 15, direct(base, 3, node)),
    );
    const high = i16x8(
      predict(base, 16, direct(base, 4, node)),
      predict(base, 17, direct(base, 5, node)),
      i16(select(stretch(probabilityAt(longMap)), 0, longVote)),
      i16(select(stretch(probabilityAt(shortMap)), 0, shortVote)),
      i16(select((probabilityAt(longMap) - EVEN) >> LEAN_SHIFT, 0, longVote)),
      i16(stretch(probabilityAt(order0))),
      i16(stretch(probabilityAt(order1))),
      i16(UNIT_LOG_ODDS),
    );

    // A bit for each context that has been here before. The first four are the longer and longer ones.
    const zero = i16x8.splat(0);
    const seen = i8x16.bitmask(i8x16.narrow_i16x8_s(i16x8.ne(low, zero), i16x8.ne(middle, zero)));
    selectWeights(0, (popcnt(seen & 15) << 5) | (((seen >> 4) & 3) << 3) | ((seen >> 7) & 7));
    selectWeights(2, node);
    selectWeights(4, ((longState >> 3) << 4) | votes);
    selectWeights(5, (min(depth, DEEPEST) << 5) | popcnt(seen));
    const logOdds = mix(node, low, middle, high);

    const first = pointOf(base + CURVES, hash(previous, node) >> (32 - CURVE_BITS), logOdds);
    const second = pointOf(
      base + CURVES,
      CURVE_COUNT + (hash(hintAt(1), node) >> (32 - CURVE_BITS)),
      logOdds,
    );
    const probability =
      (MIXER_EIGHTHS * squash(logOdds) +
        CURVE_EIGHTHS * (refine(first, logOdds) + refine(second, logOdds))) >>
      3;
    const bit = codeBit(path >> 31, probability, decoding);

    const change = (updateMixer(bit, low, middle, high) * mapRate) >> MAP_RATE_BITS;
    updateCurve(first, logOdds, bit);
    updateCurve(second, logOdds, bit);
    learn(base, 0, hashed(0, place), bit, change);
    learn(base, 1, hashed(1, place), bit, change);
    learn(base, 2, hashed(2, place), bit, change);
    learn(base, 3, hashed(3, place), bit, change);
    learn(base, 4, hashed(4, place), bit, change);
    learn(base, 5, hashed(5, place), bit, change);
    learn(base, 6, hashed(6, place), bit, change);
    learn(base, 7, hashed(7, place), bit, change);
    learn(base, 8, hashed(8, place), bit, change);
    learn(base, 9, hashed(9, place), bit, change);
    learn(base, 10, hashed(10, place), bit, change);
    learn(base, 11, hashed(11, place), bit, change);
    learn(base, 12, direct(base, 0, node), bit, change);
    learn(base, 13, direct(base, 1, node), bit, change);
    learn(base, 14, direct(base, 2, node), bit, change);
    learn(base, 15, direct(base, 3, node), bit, change);
    learn(base, 16, direct(base, 4, node), bit, change);
    learn(base, 17, direct(base, 5, node), bit, change);
    updateCounter(longMap, bit, MAX_COUNT);
    updateCounter(shortMap, bit, MAX_COUNT);
    updateCounter(order0, bit, ORDER_0_LIMIT);
    updateCounter(order1, bit, ORDER_1_LIMIT);

    node = load<u16>(tree + usize((2 * node + bit) << 1));
    if (node >= LEAF) break;
    longState = select(longState, 0, longVote == bit + 1);
    shortState = select(shortState, 0, shortVote == bit + 1);
    path <<= 1;
    longPath <<= 1;
    shortPath <<= 1;
    depth++;
    place = 2 * place + 1 + bit;
    if (place >= SLOT_SIZE) {
      fetchLines(CONTEXTS, SLOTS, 0, CONTEXT_COUNT, salt + node);
      place = 0;
    }
  }
  store<u8>(here, node);
}
