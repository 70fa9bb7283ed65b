// Codes a byte as the path to its leaf in a binary tree. At each node the bit histories of 16 contexts,
// two match models and three plain counters give their predictions to the mixer, whose output is refined.
import { codeBit } from "./binary-coder";
import { CONTEXT_COUNT, CONTEXTS, HINTS, setContext } from "./contexts";
import { counterOf, fillCounters, probabilityAt, updateCounter } from "./counter";
import { learn, learnEight, MAP_SIZE, predict, predictEight, resetMaps } from "./history-maps";
import { squash, stretch } from "./logistic";
import { expectedByte, LONG_MATCH, matchState, SHORT_MATCH, updateMatches } from "./match";
import { ageMixer, MIXER_SIZE, mix, resetMixer, selectWeights, updateMixer, useMixer } from "./mixer";
import { CURVE_SIZE, pointOf, refine, resetCurves, updateCurve } from "./refiner";
import { fetchLines, findSlots, hash } from "./slots";

// A tree: the two children of each node, where LEAF + b is the byte b, then each byte's path from the top bit.
const LEAF: i32 = 256;
const PATHS: usize = 1024;

// A bank holds what the model has learned about one kind of data, apart from the bit histories.
const MAP_COUNT: i32 = CONTEXT_COUNT + 3;
const MATCH_MAPS: u32 = MAP_COUNT * MAP_SIZE;
const ORDER_0: u32 = MATCH_MAPS + 4 * 1024 * 4;
const ORDER_1: u32 = ORDER_0 + 256 * 4;
const DIRECT: u32 = ORDER_1 + 65536 * 4;
const MIXER: u32 = DIRECT + 3 * 65536;
const CURVES: u32 = MIXER + MIXER_SIZE;
const CURVE_COUNT: i32 = 4096;
export const BANK_SIZE: u32 = CURVES + 2 * CURVE_COUNT * CURVE_SIZE;

const SLOTS: usize = memory.data(CONTEXT_COUNT * 4, 16);

let bank: usize = 0;
let tree: usize = 0;
/** Keeps apart the bit histories of different trees. */
let salt: i32 = 0;

export function resetBank(address: usize): void {
  resetMaps(address, MAP_COUNT);
  fillCounters(address + MATCH_MAPS, i32(DIRECT - MATCH_MAPS) >> 2, counterOf(32768, 0));
  memory.fill(address + DIRECT, 0, MIXER - DIRECT);
  resetMixer(address + MIXER, 14 * 100);
  resetCurves(address + CURVES, 2 * CURVE_COUNT);
}

export function useBank(address: usize, treeAddress: usize, treeNumber: i32): void {
  salt = treeNumber << 8;
  bank = address;
  tree = treeAddress;
  useMixer(address + MIXER);
}

// @inline
function pathOf(byte: i32): u32 {
  return load<u32>(tree + usize(byte << 2), PATHS);
}

/** Codes the byte at `here` under the contexts that were set. The decoder writes it there. */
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
  const mapRate = (48 << 18) / (ageMixer(60) + (1 << 18));
  const hint = u32(load<u8>(HINTS, 1));
  selectWeights(1, load<u8>(HINTS));
  selectWeights(3, hint);

  let node = 0;
  let depth = 0;
  // The node's place in the current slots, from 0 to 14 in heap order.
  let place: u32 = 0;
  while (true) {
    if (place == 0) findSlots(CONTEXTS, SLOTS, CONTEXT_COUNT, salt + node);
    const longVote = longState == 1 + i32(longPath >> 31);
    const shortVote = shortState == 1 + i32(shortPath >> 31);
    const votes = longVote * 3 + shortVote;
    const longMap = base + MATCH_MAPS + usize((longState * 9 + votes) << 2);
    const shortMap = base + MATCH_MAPS + 8192 + usize((shortState * 9 + votes) << 2);
    const order0 = base + ORDER_0 + usize(node << 2);
    const order1 = base + ORDER_1 + usize(((previous << 8) | node) << 2);
    const h0 = base + DIRECT + usize((previous << 8) | node);
    const h1 = base + DIRECT + 65536 + usize((hint << 8) | node);
    const h2 = base + DIRECT + 131072 + usize((shortByte << 8) | node);

    const low = predictEight(base, SLOTS, 0, place);
    const middle = predictEight(base, SLOTS, 8, place);
    const high = i16x8(
      i16(select(stretch(probabilityAt(longMap)), 0, longVote)),
      i16(select(stretch(probabilityAt(shortMap)), 0, shortVote)),
      i16(stretch(probabilityAt(order0))),
      i16(stretch(probabilityAt(order1))),
      predict(base, 16, h0),
      predict(base, 17, h1),
      predict(base, 18, h2),
      256,
    );

    const zero = i16x8.splat(0);
    const seen = i8x16.bitmask(i8x16.narrow_i16x8_s(i16x8.ne(low, zero), i16x8.ne(middle, zero)));
    selectWeights(0, (popcnt(seen & 31) << 5) | (((seen >> 5) & 3) << 3) | ((seen >> 11) & 7));
    selectWeights(2, node);
    selectWeights(4, ((longState >> 3) << 4) | votes);
    selectWeights(5, (min(depth, 7) << 5) | popcnt(seen));
    const logOdds = mix(node, low, middle, high);

    const first = pointOf(base + CURVES, hash(previous, node) >> 20, logOdds);
    const second = pointOf(
      base + CURVES,
      CURVE_COUNT + (hash(longState ? longByte + 1 : 0, node) >> 20),
      logOdds,
    );
    const wa = 3,
      wb = 3;
    const probability =
      ((8 - wa - wb) * squash(logOdds) + wa * refine(first, logOdds) + wb * refine(second, logOdds)) >> 3;
    const bit = codeBit(path >> 31, max(probability, 1), decoding);

    const change = (updateMixer(bit, low, middle, high) * mapRate) >> 4;
    updateCurve(first, logOdds, bit);
    updateCurve(second, logOdds, bit);
    learnEight(base, SLOTS, 0, place, bit, change);
    learnEight(base, SLOTS, 8, place, bit, change);
    learn(base, 16, h0, bit, change);
    learn(base, 17, h1, bit, change);
    learn(base, 18, h2, bit, change);
    updateCounter(longMap, bit, 1023);
    updateCounter(shortMap, bit, 1023);
    updateCounter(order0, bit, 6);
    updateCounter(order1, bit, 250);

    node = load<u16>(tree + usize((2 * node + bit) << 1));
    if (node >= LEAF) break;
    longState = select(longState, 0, longVote == bit + 1);
    shortState = select(shortState, 0, shortVote == bit + 1);
    path <<= 1;
    longPath <<= 1;
    shortPath <<= 1;
    depth++;
    place = 2 * place + 1 + bit;
    if (place >= 15) {
      fetchLines(CONTEXTS, SLOTS, 0, CONTEXT_COUNT, salt + node);
      place = 0;
    }
  }
  store<u8>(here, node);
}
