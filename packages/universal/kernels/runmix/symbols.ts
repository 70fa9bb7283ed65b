// The decisions that spell the symbol of a new run, down the tree.

import { lowBits, MAX_SYMBOLS, PAST_BITS, WINDOW_RUNS } from "./contexts";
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
import { LEAF, linkAt, linkTo, setLink } from "./tree";

// A node's record: a quick counter and a slow one, its weights, its number in every byte of a vector, and
// its weights for `codeRareTurn`.
const NODE_WEIGHTS: usize = 16;
const NODE_CUT: usize = 32;
const NODE_RARE_WEIGHTS: usize = 48;
const NODE_SHIFT: usize = 6;
const NODES: usize = memory.data(MAX_SYMBOLS << i32(NODE_SHIFT), 64);

/** A quick counter beside a slow one. */
const PAIR_SIZE: i32 = 2 * COUNTER_SIZE;
/** The last symbol turns left at a node, or right, or does not pass it. There is room for a fourth, the rare turn. */
const TURNS: i32 = 4;
/** For this many of the latest runs, a context tells whether each passes the node, and whether it turns right. */
const NEAR_RUNS: i32 = 3;
const PAST_ROW_SIZE: i32 = PAIR_SIZE << (2 * NEAR_RUNS);

// The offsets of the other tables of counters.
const BY_VOTES: usize = 0;
const PAIRS_BY_PAST: usize = BY_VOTES + WINDOW_RUNS * WINDOW_RUNS * TURNS * COUNTER_SIZE;
// These two have rows only as long as the alphabet, so that a small alphabet has little to reset.
const BY_SECOND: usize = PAIRS_BY_PAST + (PAST_ROW_SIZE << PAST_BITS);
const PAIRS_BY_LAST: usize = BY_SECOND + MAX_SYMBOLS * MAX_SYMBOLS * COUNTER_SIZE;
const COUNTERS: usize = memory.data(i32(PAIRS_BY_LAST) + MAX_SYMBOLS * MAX_SYMBOLS * PAIR_SIZE, 64);
const PAIR_GOALS: usize = memory.data(2 * VECTOR_SIZE, 16);
const OTHER_GOALS: usize = memory.data(2 * VECTOR_SIZE, 16);
const RARE_GOALS: usize = memory.data(2 * VECTOR_SIZE, 16);

const FIRST_RATE: i32 = 12000;
/** The floors of the rates of the node's pair, and of the pair by the last symbol. */
const PAIR_FLOORS: usize = memory.data<i32>([16000, 1500, 3000, 500], 16);
/** Of the pair by the past, of the counter by the second symbol, and of that by the votes. */
const OTHER_FLOORS: usize = memory.data<i32>([2500, 300, 1500, 320], 16);
/** The first weights of those eight. */
const FIRST_WEIGHTS: usize = memory.data<i16>([1000, 3100, 4000, 3500, 1500, 2000, 3000, 5100], 16);
// A rare turn has the node's pair, the slow counter by the last symbol, and that by the second.
const RARE_FLOORS: usize = memory.data<i32>([16000, 1500, 500, 1000], 16);
const FIRST_RARE_WEIGHTS: usize = memory.data<i32>([1500, 5000, 5000, 3000], 16);

/**
 * For each depth, modulo this, there are weights for each turn. With one set for all depths, each decision would wait
 * for the one before to finish learning.
 */
const DEPTHS: i32 = 8;
const DEPTH_SIZE: i32 = TURNS * VECTOR_SIZE;
const DEPTHS_SIZE: i32 = DEPTHS * DEPTH_SIZE;
const WEIGHTS_BY_DEPTH: usize = memory.data(DEPTHS_SIZE, 64);
const RARE: usize = (TURNS - 1) * VECTOR_SIZE;

let pace = 0;
// These hold for one symbol. As locals, V8 would work them out again at every node.
let sibling = 0;
let others = 0;
let lastRow: usize = 0;
let secondRow: usize = 0;
let pastRow: usize = 0;

export function paceSymbols(youth: i32): void {
  pace = SETTLED_PACE + youth;
}

export function resetSymbols(symbols: i32): void {
  const fresh = i32x4.splat(freshCounter(FIRST_RATE));
  for (let node = 1; node < symbols; node++) {
    const record = NODES + (usize(node) << NODE_SHIFT);
    v128.store(record, fresh);
    v128.store(record, i16x8.splat(0), NODE_WEIGHTS);
    v128.store(record, i8x16.splat(i8(node)), NODE_CUT);
    v128.store(record, i16x8.splat(0), NODE_RARE_WEIGHTS);
  }
  fillVectors(COUNTERS, i32(BY_SECOND) + symbols * symbols * COUNTER_SIZE, fresh);
  fillVectors(COUNTERS + PAIRS_BY_LAST, symbols * symbols * PAIR_SIZE, fresh);
  setGoals(PAIR_GOALS, v128.load(PAIR_FLOORS));
  setGoals(OTHER_GOALS, v128.load(OTHER_FLOORS));
  setGoals(RARE_GOALS, v128.load(RARE_FLOORS));
  fillVectors(WEIGHTS_BY_DEPTH, DEPTHS_SIZE, v128.load(FIRST_WEIGHTS));
  for (let depth = 0; depth < DEPTHS; depth++) {
    v128.store(WEIGHTS_BY_DEPTH + usize(depth * DEPTH_SIZE) + RARE, v128.load(FIRST_RARE_WEIGHTS));
  }
}

/** Codes a turn at a node that no run in the window has passed, where half the counters do. Returns the child. */
// @inline
function codeRareTurn(known: i32, node: i32, weights: usize, decoding: bool): i32 {
  const record = NODES + (usize(node) << NODE_SHIFT);
  const slowByLast = lastRow + usize(node * PAIR_SIZE) + COUNTER_SIZE;
  const bySecond = secondRow + usize(node * COUNTER_SIZE);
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
  lastRow = COUNTERS + PAIRS_BY_LAST + usize(last * symbols * PAIR_SIZE);
  secondRow = COUNTERS + BY_SECOND + usize(second * symbols * COUNTER_SIZE);
  pastRow = COUNTERS + PAIRS_BY_PAST + usize(past * PAST_ROW_SIZE);
  others = ~i8x16.bitmask(i8x16.eq(window, i8x16.splat(i8(last))));

  // A bit for each run in the window whose symbol is below the current node.
  let below = (1 << WINDOW_RUNS) - 1;
  let node = linkAt(0);
  let level: usize = 0;
  for (; node < LEAF && below != 0; level = (level + DEPTH_SIZE) & (DEPTHS_SIZE - 1)) {
    const voters = below & others;
    below = select(voters, below, node == sibling);
    const record = NODES + (usize(node) << NODE_SHIFT);
    const right = below & i8x16.bitmask(i8x16.ge_u(window, v128.load(record, NODE_CUT)));
    const lastTurn = usize((below & 1) + (right & 1));

    const byLast = lastRow + usize(node * PAIR_SIZE);
    const bySecond = secondRow + usize(node * COUNTER_SIZE);
    const byPast =
      pastRow + usize(((lowBits(below, NEAR_RUNS) << NEAR_RUNS) + lowBits(right, NEAR_RUNS)) * PAIR_SIZE);
    const votes = usize(popcnt(voters) * WINDOW_RUNS + popcnt(voters & right));
    const byVotes = COUNTERS + BY_VOTES + (votes * TURNS + lastTurn) * COUNTER_SIZE;
    let pairs = v128.load64_lane(byLast, v128.load64_zero(record), 1);
    let rest = v128.load64_zero(byPast);
    rest = v128.load32_lane(bySecond, rest, 2);
    rest = v128.load32_lane(byVotes, rest, 3);

    const inputs = i16x8.narrow_i32x4_s(stretch(pairs), stretch(rest));
    const byTurn = WEIGHTS_BY_DEPTH + level + lastTurn * VECTOR_SIZE;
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
  for (; node < LEAF; level = (level + DEPTH_SIZE) & (DEPTHS_SIZE - 1)) {
    node = codeRareTurn(known, node, WEIGHTS_BY_DEPTH + RARE + level, decoding);
  }
  setLink(parentLink, lastLink >> 1);
  return node - LEAF;
}
