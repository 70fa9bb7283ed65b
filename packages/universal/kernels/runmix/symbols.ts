// The decisions that spell the symbol of a new run, down the tree.

import { stretch } from "./logistic";
import { adapt, fillVectors, freshCounter, mix, setGoals } from "./mixer";
import { LEAF, linkAt, linkTo, setLink } from "./tree";

// A node's record: a quick counter and a slow one, its weights, its number in every byte of a vector, and
// its weights for `codeRareTurn`.
const NODE_WEIGHTS: usize = 16;
const NODE_CUT: usize = 32;
const NODE_RARE_WEIGHTS: usize = 48;
const NODE_SHIFT: usize = 6;
const NODES: usize = memory.data(256 << i32(NODE_SHIFT), 64);

// The offsets of the other tables of counters. Those with "pairs" hold a quick counter beside a slow one.
const BY_VOTES: usize = 0;
const PAIRS_BY_PAST: usize = BY_VOTES + 16 * 16 * 4 * 4;
// These two have rows only as long as the alphabet, so that a small alphabet has little to reset.
const BY_SECOND: usize = PAIRS_BY_PAST + 128 * 64 * 8;
const PAIRS_BY_LAST: usize = BY_SECOND + 65536 * 4;
const COUNTERS: usize = memory.data(i32(PAIRS_BY_LAST) + 65536 * 8, 64);
const PAIR_GOALS: usize = memory.data(32, 16);
const OTHER_GOALS: usize = memory.data(32, 16);
const RARE_GOALS: usize = memory.data(32, 16);
/**
 * For each depth modulo 8, weights for the three ways that the last symbol may turn, and for a rare turn. With
 * one set for all depths, each decision would wait for the one before to finish learning.
 */
const WEIGHTS_BY_DEPTH: usize = memory.data(8 * 64, 64);
const RARE: usize = 48;

let pace = 0;
// These hold for one symbol. As locals, V8 would work them out again at every node.
let sibling = 0;
let others = 0;
let lastRow: usize = 0;
let secondRow: usize = 0;
let pastRow: usize = 0;

export function paceSymbols(youth: i32): void {
  pace = 366 + youth;
}

export function resetSymbols(symbols: i32): void {
  const fresh = i32x4.splat(freshCounter(12000));
  for (let node = 1; node < symbols; node++) {
    const record = NODES + (usize(node) << NODE_SHIFT);
    v128.store(record, fresh);
    v128.store(record, i16x8.splat(0), NODE_WEIGHTS);
    v128.store(record, i8x16.splat(i8(node)), NODE_CUT);
    v128.store(record, i16x8.splat(0), NODE_RARE_WEIGHTS);
  }
  fillVectors(COUNTERS, i32(BY_SECOND) + symbols * symbols * 4, fresh);
  fillVectors(COUNTERS + PAIRS_BY_LAST, symbols * symbols * 8, fresh);
  setGoals(PAIR_GOALS, i32x4(16000, 1500, 3000, 500));
  setGoals(OTHER_GOALS, i32x4(2500, 300, 1500, 320));
  setGoals(RARE_GOALS, i32x4(16000, 1500, 500, 1000));
  fillVectors(WEIGHTS_BY_DEPTH, 8 * 64, i16x8(1000, 3100, 4000, 3500, 1500, 2000, 3000, 5100));
  for (let depth: usize = 0; depth < 8; depth++) {
    v128.store(WEIGHTS_BY_DEPTH + 64 * depth + RARE, i32x4(1500, 5000, 5000, 3000));
  }
}

/** Codes a turn at a node that no run in the window has passed, where half the counters do. Returns the child. */
// @inline
function codeRareTurn(known: i32, node: i32, weights: usize, decoding: bool): i32 {
  const record = NODES + (usize(node) << NODE_SHIFT);
  const slowByLast = lastRow + (usize(node) << 3) + 4;
  const bySecond = secondRow + (usize(node) << 2);
  let counters = v128.load32_lane(slowByLast, v128.load64_zero(record), 2);
  counters = v128.load32_lane(bySecond, counters, 3);
  const bit = mix(i32(known >= node), stretch(counters), weights, record + NODE_RARE_WEIGHTS, pace, decoding);
  counters = adapt(counters, RARE_GOALS, bit);
  v128.store64_lane(record, counters, 0);
  v128.store32_lane(slowByLast, counters, 2);
  v128.store32_lane(bySecond, counters, 3);
  return linkAt(2 * node + bit);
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
  decoding: bool,
): i32 {
  // The last symbol cannot come, so for now its sibling takes their parent's place.
  const lastLink = linkTo(LEAF + last);
  const parentLink = linkTo(lastLink >> 1);
  sibling = linkAt(lastLink ^ 1);
  setLink(parentLink, sibling);
  lastRow = COUNTERS + PAIRS_BY_LAST + (usize(last * symbols) << 3);
  secondRow = COUNTERS + BY_SECOND + (usize(second * symbols) << 2);
  pastRow = COUNTERS + PAIRS_BY_PAST + (usize(past) << 9);
  others = ~i8x16.bitmask(i8x16.eq(window, i8x16.splat(i8(last))));

  // A bit for each run in the window whose symbol is below the current node.
  let below = 0xffff;
  let node = linkAt(0);
  let level: usize = 0;
  for (; node < LEAF && below != 0; level = (level + 64) & 511) {
    const voters = below & others;
    below = select(voters, below, node == sibling);
    const record = NODES + (usize(node) << NODE_SHIFT);
    const right = below & i8x16.bitmask(i8x16.ge_u(window, v128.load(record, NODE_CUT)));
    const lastTurn = usize((below & 1) + (right & 1));

    const byLast = lastRow + (usize(node) << 3);
    const bySecond = secondRow + (usize(node) << 2);
    const byPast = pastRow + (usize(((below & 7) << 3) + (right & 7)) << 3);
    const votes = usize((popcnt(voters) << 4) + popcnt(voters & right));
    const byVotes = COUNTERS + BY_VOTES + (((votes << 2) + lastTurn) << 2);
    let pairs = v128.load64_lane(byLast, v128.load64_zero(record), 1);
    let rest = v128.load64_zero(byPast);
    rest = v128.load32_lane(bySecond, rest, 2);
    rest = v128.load32_lane(byVotes, rest, 3);

    const inputs = i16x8.narrow_i32x4_s(stretch(pairs), stretch(rest));
    const byTurn = WEIGHTS_BY_DEPTH + level + (lastTurn << 4);
    const bit = mix(i32(known >= node), inputs, byTurn, record + NODE_WEIGHTS, pace, decoding);

    pairs = adapt(pairs, PAIR_GOALS, bit);
    rest = adapt(rest, OTHER_GOALS, bit);
    v128.store64_lane(record, pairs, 0);
    v128.store64_lane(byLast, pairs, 1);
    v128.store64_lane(byPast, rest, 0);
    v128.store32_lane(bySecond, rest, 2);
    v128.store32_lane(byVotes, rest, 3);
    if (decoding) {
      // A branch lets the processor start on its guess of the next node.
      if (bit) {
        below = right;
        node = linkAt(2 * node + 1);
      } else {
        below ^= right;
        node = linkAt(2 * node);
      }
      continue;
    }
    below = select(right, below ^ right, bit);
    node = linkAt(2 * node + bit);
  }
  for (; node < LEAF; level = (level + 64) & 511) {
    node = codeRareTurn(known, node, WEIGHTS_BY_DEPTH + RARE + level, decoding);
  }
  setLink(parentLink, lastLink >> 1);
  return node - LEAF;
}
