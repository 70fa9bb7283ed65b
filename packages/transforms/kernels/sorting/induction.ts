// The two scans of induced sorting.
//
// A suffix is "small" if it sorts before the next one, and "large" if not. A small suffix that follows a large
// one is a "seed". The end of the text sorts before every symbol, and a 0 stands before its start.
//
// The suffixes are kept in order in two queues: those that follow a large suffix, and those that follow a small
// one. The scan from the left reads only the first, and the scan from the right only the second. So no entry is
// skipped, the loops have no branch to mispredict, and their cache misses overlap. Each symbol has a cursor
// in each queue, and the sum of the two is the row in the whole order.

import { BURST, get, put, STRETCH, symbolAt, touchSymbols } from "./arrays";

/** What the scans write for each row. */
export const NOTHING: i32 = 0;
export const POSITIONS: i32 = 1;
export const PRECEDING_BYTES: i32 = 2;

let textLength = 0;
/** Where the second queue starts. */
let split = 0;

// With `PRECEDING_BYTES`, the row of every `step`-th position from `origin`, going round the end, goes to `marks`.
let marks: usize = 0;
let markCount: u32 = 0;
let origin = 0;
let inverseStep = 0;
/** The row of position 0, whose preceding byte the scans do not know. */
export let firstRow = 0;
/** By their low bits, the positions whose rows may be wanted. It spares the others a longer test. */
const SIEVE_SIZE: i32 = 8192;
const SIEVE: usize = memory.data(SIEVE_SIZE);

/** @param step an odd number */
export function markRows(rows: usize, length: i32, start: i32, step: i32): void {
  marks = rows;
  markCount = u32((length + step - 1) / step);
  origin = start;
  memory.fill(SIEVE, 0, SIEVE_SIZE);
  store<u8>(SIEVE, 1);
  for (let distance = 0; distance < length; distance += step) {
    store<u8>(usize(((start + distance) % length) & (SIEVE_SIZE - 1)), 1, SIEVE);
  }
  // Multiplying by the inverse of `step` modulo 2^32 divides its multiples, and sends other numbers far away.
  inverseStep = step;
  for (let round = 0; round < 4; round++) inverseStep *= 2 - step * inverseStep;
}

// @inline
function markRow(position: i32, row: i32): void {
  const distance = position - origin;
  const mark = u32((distance + (textLength & (distance >> 31))) * inverseStep);
  if (mark < markCount) put(marks, i32(mark), row);
  if (position == 0) firstRow = row;
}

/** Puts a suffix in its queue. A cursor counts entries from `queues`. */
// @inline
function place<Letter>(
  text: usize,
  position: i32,
  queues: usize,
  cursors: usize,
  output: usize,
  writes: i32,
  small: bool,
): void {
  const symbol = symbolAt<Letter>(text, position);
  const before = i32(load<Letter>(text + usize(position) * sizeof<Letter>() - sizeof<Letter>()));
  const cursor = cursors + (usize(symbol) << 3) + (usize(small ? before <= symbol : before < symbol) << 2);
  const slot = load<i32>(cursor) - i32(small);
  store<i32>(cursor, slot + i32(!small));
  put(queues, slot, position);
  if (writes == NOTHING) return;

  // `output` is moved back by the start of the second queue.
  const row = slot + load<i32>(cursor ^ 4);
  if (sizeof<Letter>() > 1 || writes == POSITIONS) {
    put(output, row, position);
    return;
  }
  store<u8>(output + usize(row), before);
  if (load<u8>(usize(position & (SIEVE_SIZE - 1)), SIEVE)) markRow(position, row - split);
}

// @inline
function scan<Letter>(
  text: usize,
  from: i32,
  to: i32,
  queues: usize,
  cursors: usize,
  output: usize,
  writes: i32,
  small: bool,
): void {
  for (let index = from; index != to; ) {
    const stop = small ? max(index - BURST, to) : min(index + BURST, to);
    if (small) touchSymbols<Letter>(text - sizeof<Letter>(), textLength, queues, stop + 1, index + 1);
    else touchSymbols<Letter>(text - sizeof<Letter>(), textLength, queues, index, stop);
    for (; index != stop; index += small ? -1 : 1) {
      const position = get(queues, index) - 1;
      if (position >= 0) place<Letter>(text, position, queues, cursors, output, writes, small);
    }
  }
}

function scanStretch<Letter>(
  text: usize,
  from: i32,
  to: i32,
  queues: usize,
  cursors: usize,
  output: usize,
  writes: i32,
): void {
  if (sizeof<Letter>() == 1 && writes == PRECEDING_BYTES) {
    if (from < to) scan<Letter>(text, from, to, queues, cursors, output, PRECEDING_BYTES, false);
    else scan<Letter>(text, from, to, queues, cursors, output, PRECEDING_BYTES, true);
  } else if (from < to) scan<Letter>(text, from, to, queues, cursors, output, writes, false);
  else scan<Letter>(text, from, to, queues, cursors, output, writes, true);
}

/**
 * Places every suffix, given the seeds at the ends of their symbols' parts of the first queue.
 *
 * @param starts for each symbol and one more, where its part of each queue starts
 * @param cursors as long, and aligned to 8 bytes; left at each symbol's first small suffixes
 */
export function induce<Letter>(
  text: usize,
  length: i32,
  alphabet: i32,
  queues: usize,
  starts: usize,
  cursors: usize,
  output: usize,
  writes: i32,
): void {
  textLength = length;
  split = get(starts, 1);
  const moved = output - (usize(split) << (writes == POSITIONS ? 2 : 0));
  memory.copy(cursors, starts, usize(alphabet) << 3);
  place<Letter>(text, length - 1, queues, cursors, moved, writes, false);
  for (let from = 0; from < split; from += STRETCH) {
    const to = min(from + STRETCH, split);
    scanStretch<Letter>(text, from, to, queues, cursors, moved, writes);
  }
  memory.copy(cursors, starts + 8, usize(alphabet) << 3);
  for (let from = length - 1; from >= split; from -= STRETCH) {
    const to = max(from - STRETCH, split - 1);
    scanStretch<Letter>(text, from, to, queues, cursors, moved, writes);
  }
}
