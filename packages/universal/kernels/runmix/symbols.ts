// The decisions that spell the symbol of a new run, down the tree.

import { adapt, fillVectors, freshCounter, mix, opinions, setGoals } from "./mixer";
import { LEAF, linkAt, linkTo, setLink } from "./tree";

// The offsets of the tables of counters. The two with "pairs" hold a quick counter beside a slow one.
const PAIRS_BY_NODE: usize = 0;
const BY_VOTES: usize = PAIRS_BY_NODE + 256 * 8;
const BY_PAST: usize = BY_VOTES + 17 * 16 * 4 * 4;
const FIXED_SIZE: usize = BY_PAST + 128 * 64 * 4;
// These have a row for each symbol, as long as the alphabet, so that a small alphabet has little to reset.
const BY_TURNS: usize = FIXED_SIZE;
const BY_SECOND: usize = BY_TURNS + 256 * 64 * 4;
const PAIRS_BY_LAST: usize = BY_SECOND + 65536 * 4;
const COUNTERS: usize = memory.data(i32(PAIRS_BY_LAST) + 65536 * 8, 64);
const PAIR_GOALS: usize = memory.data(32, 16);
const SINGLE_GOALS: usize = memory.data(32, 16);
const WEIGHTS_BY_TURN: usize = memory.data(4 * 16, 16);
const WEIGHTS_BY_NODE: usize = memory.data(256 * 16, 16);

export function resetSymbols(symbols: i32): void {
  const fresh = i32x4.splat(freshCounter(12000));
  fillVectors(COUNTERS, i32(FIXED_SIZE) + symbols * 64 * 4, fresh);
  fillVectors(COUNTERS + BY_SECOND, symbols * symbols * 4, fresh);
  fillVectors(COUNTERS + PAIRS_BY_LAST, symbols * symbols * 8, fresh);
  setGoals(PAIR_GOALS, i32x4(16000, 1500, 3000, 500));
  setGoals(SINGLE_GOALS, i32x4(1500, 320, 1000, 800));
  fillVectors(WEIGHTS_BY_TURN, 4 * 16, i16x8(1000, 3100, 4000, 2500, 2500, 5100, 2500, 2500));
  memory.fill(WEIGHTS_BY_NODE, 0, 256 * 16);
}

/**
 * Codes a symbol that is not `last`.
 *
 * @param window the symbols of the last 16 runs, from `last` and `second` backwards
 * @param past the distance classes of the last two runs, above the length class of the last one
 */
// @inline
export function codeSymbol(
  known: i32,
  symbols: i32,
  last: i32,
  second: i32,
  window: v128,
  past: i32,
  pace: i32,
  decoding: bool,
): i32 {
  // The last symbol cannot come, so for now its sibling takes their parent's place.
  const lastLink = linkTo(LEAF + last);
  const parentLink = linkTo(lastLink >> 1);
  const sibling = linkAt(lastLink ^ 1);
  setLink(parentLink, sibling);

  const lastRow = usize(last * symbols) << 3;
  const secondRow = usize(second * symbols) << 2;
  const others = i8x16.bitmask(i8x16.ne(window, i8x16.splat(i8(last))));
  // A bit for each run in the window whose symbol is below the current node.
  let below = 0xffff;
  let node = linkAt(0);
  while (node < LEAF) {
    below = select(below & others, below, node == sibling);
    const right = below & i8x16.bitmask(i8x16.ge_u(window, i8x16.splat(i8(node))));
    const left = below ^ right;
    const turns = usize(((right & 7) << 3) | (left & 7));
    const lastTurn = usize(((right & 1) << 1) | (left & 1));

    const byNode = usize(node) << 3;
    const byLast = lastRow + byNode;
    const bySecond = secondRow + (usize(node) << 2);
    const byVotes = (usize((popcnt(right & others) << 4) + popcnt(left & others)) << 4) + (lastTurn << 2);
    const byTurns = (usize(node) << 8) + (turns << 2);
    const byPast = (usize(past) << 8) + (turns << 2);
    let pairs = v128.load64_zero(byNode, COUNTERS + PAIRS_BY_NODE);
    pairs = v128.load64_lane(byLast, pairs, 1, COUNTERS + PAIRS_BY_LAST);
    let singles = v128.load32_zero(bySecond, COUNTERS + BY_SECOND);
    singles = v128.load32_lane(byTurns, singles, 2, COUNTERS + BY_TURNS);
    singles = v128.load32_lane(byPast, singles, 3, COUNTERS + BY_PAST);
    singles = v128.load32_lane(byVotes, singles, 1, COUNTERS + BY_VOTES);

    const inputs = i16x8.narrow_i32x4_s(opinions(pairs), opinions(singles));
    const byTurn = WEIGHTS_BY_TURN + (lastTurn << 4);
    const bit = mix(i32(known >= node), inputs, byTurn, WEIGHTS_BY_NODE + (usize(node) << 4), pace, decoding);

    pairs = adapt(pairs, PAIR_GOALS, bit);
    singles = adapt(singles, SINGLE_GOALS, bit);
    v128.store64_lane(byNode, pairs, 0, COUNTERS + PAIRS_BY_NODE);
    v128.store64_lane(byLast, pairs, 1, COUNTERS + PAIRS_BY_LAST);
    v128.store32_lane(bySecond, singles, 0, COUNTERS + BY_SECOND);
    v128.store32_lane(byVotes, singles, 1, COUNTERS + BY_VOTES);
    v128.store32_lane(byTurns, singles, 2, COUNTERS + BY_TURNS);
    v128.store32_lane(byPast, singles, 3, COUNTERS + BY_PAST);
    below = select(right, left, bit);
    node = linkAt(2 * node + bit);
  }
  setLink(parentLink, lastLink >> 1);
  return node - LEAF;
}
