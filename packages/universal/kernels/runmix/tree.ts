// The tree of binary decisions that spells a byte. Frequent bytes lie near the root, which saves time. The
// leaves keep the bytes' order, so that like bytes (letters, digits, close samples) share their statistics.
//
// A "symbol" is a byte's rank among the bytes that occur. Inner node k divides the symbols below k from the rest.

import { codeAdaptiveBit, codeUniform } from "../shared/binary-coder";

/** In a link, a leaf is this plus its symbol. */
export const LEAF: i32 = 256;
/** Node k has its two links at 2k and 2k + 1. There is no node 0, so link 0 leads to the root. */
const LINKS: usize = memory.data(512 * 2, 2);
/** For each node and leaf, the index of the link to it. */
const PARENTS: usize = memory.data(512 * 2, 2);
export const SYMBOL_OF_BYTE: usize = memory.data(256);
export const BYTE_OF_SYMBOL: usize = memory.data(256);
/** The runs of each byte. */
const COUNTS: usize = memory.data(256 * 4, 4);
/** The runs of the symbols below each symbol. */
const SUMS: usize = memory.data(257 * 4, 4);
/** Whether a byte occurs is coded in the context of the last two answers. */
const PRESENCE_CONTEXTS: i32 = 4;
const PRESENCE_COUNTERS: usize = memory.data(PRESENCE_CONTEXTS * 2, 2);
const PRESENCE_RATE_SHIFT: i32 = 3;
/** The worth of a cut between bytes that differ in a higher bit, against the square of an imbalance out of 256. */
const BOUNDARY_BONUS: i32 = 4500;

// @inline
export function linkAt(index: i32): i32 {
  return load<u16>(usize(index) << 1, LINKS);
}

// @inline
export function setLink(index: i32, target: i32): void {
  store<u16>(usize(index) << 1, target, LINKS);
}

// @inline
export function linkTo(target: i32): i32 {
  return load<u16>(usize(target) << 1, PARENTS);
}

// @inline
function runsBelow(symbol: i32): i64 {
  return load<i32>(usize(symbol) << 2, SUMS);
}

/** Counts the runs that each byte starts, for `codeTree` to encode. */
export function countRuns(data: usize, length: i32): void {
  memory.fill(COUNTS, 0, 1024);
  const first = usize(load<u8>(data));
  // A tree needs two leaves.
  store<i32>(first << 2, 1, COUNTS);
  let total = 0;
  for (let start = 1; start < length; start += 16) {
    const address = data + usize(start);
    let heads = i8x16.bitmask(i8x16.ne(v128.load(address), v128.load(address - 1)));
    heads &= (1 << min(length - start, 16)) - 1;
    total |= heads;
    for (; heads != 0; heads &= heads - 1) {
      const count = COUNTS + (usize(load<u8>(address + usize(ctz(heads)))) << 2);
      store<i32>(count, load<i32>(count) + 1);
    }
  }
  if (total == 0) store<i32>((first ^ 1) << 2, 1, COUNTS);
}

function chooseCut(start: i32, end: i32): i32 {
  const total = runsBelow(end) - runsBelow(start);
  let best = 0;
  let bestScore = i32.MIN_VALUE;
  for (let cut = start + 1; cut < end; cut++) {
    const imbalance = i32(((2 * (runsBelow(cut) - runsBelow(start)) - total) << 8) / total);
    const difference = i32(load<u8>(usize(cut), BYTE_OF_SYMBOL) ^ load<u8>(usize(cut - 1), BYTE_OF_SYMBOL));
    const score = BOUNDARY_BONUS * (31 - clz(difference)) - imbalance * imbalance;
    if (score > bestScore) {
      best = cut;
      bestScore = score;
    }
  }
  return best;
}

function codeSubtree(link: i32, start: i32, end: i32, decoding: bool): void {
  let target = LEAF + start;
  if (end - start > 1) {
    target = codeUniform(decoding ? 0 : chooseCut(start, end), start + 1, end, decoding);
    codeSubtree(2 * target, start, target, decoding);
    codeSubtree(2 * target + 1, target, end, decoding);
  }
  setLink(link, target);
  store<u16>(usize(target) << 1, link, PARENTS);
}

/** Codes which bytes occur, and then each cut. Returns the number of symbols; below 2 there is no tree. */
export function codeTree(decoding: bool): i32 {
  store<u64>(PRESENCE_COUNTERS, 0);
  let symbols = 0;
  for (let byte = 0, history = 0; byte < 256; byte++) {
    const count = decoding ? 0 : load<i32>(usize(byte) << 2, COUNTS);
    const present = codeAdaptiveBit(
      i32(count > 0),
      PRESENCE_COUNTERS + usize(2 * history),
      PRESENCE_RATE_SHIFT,
      decoding,
    );
    history = (2 * history + present) & (PRESENCE_CONTEXTS - 1);
    if (!present) continue;
    store<u8>(usize(byte), symbols, SYMBOL_OF_BYTE);
    store<u8>(usize(symbols), byte, BYTE_OF_SYMBOL);
    store<i32>(usize(symbols + 1) << 2, i32(runsBelow(symbols)) + count, SUMS);
    symbols++;
  }
  if (symbols > 1) codeSubtree(0, 0, symbols, decoding);
  return symbols;
}
