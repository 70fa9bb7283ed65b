// The inverse transform follows a chain of rows backwards through the text, and each step is a cache miss. So it
// follows several parts of the chain at once, and their misses overlap.

import { BYTES, get, put, STRETCH } from "./arrays";

/** Up to this length, a link has room for its row's symbol too, which saves a cache miss. */
const PACKED_LENGTH: i32 = 1 << 24;
const SYMBOL_BITS: u32 = 8;

/** Gives each row the count so far of its symbol, which then rises by `increment`. */
function linkStretch(from: usize, to: usize, links: usize, counts: usize, increment: i32): void {
  for (let symbol = from, link = links; symbol < to; symbol++, link += 4) {
    const count = counts + (usize(load<u8>(symbol)) << 2);
    const before = load<i32>(count);
    store<i32>(link, before);
    store<i32>(count, before + increment);
  }
}

/** Counts in four tables, so that in a run a count need not wait for the one before. */
function countStretch(from: usize, to: usize, counts: usize): void {
  for (let symbol = from; symbol < to; symbol++) {
    const count = counts + (usize(load<u8>(symbol)) << 4) + ((symbol & 3) << 2);
    store<i32>(count, load<i32>(count) + 1);
  }
}

/**
 * Links each row to that of the rotation one symbol earlier.
 *
 * @param counts room for 1,024 integers
 */
export function linkRows(column: usize, length: i32, links: usize, counts: usize): void {
  memory.fill(counts, 0, 16 * BYTES);
  const end = column + usize(length);
  for (let from = column; from < end; from += STRETCH) countStretch(from, min(from + STRETCH, end), counts);
  const packed = length <= PACKED_LENGTH;
  for (let symbol = 0, sum = 0; symbol < BYTES; symbol++) {
    const first = packed ? (sum << SYMBOL_BITS) | symbol : sum;
    for (let table = 0; table < 4; table++) sum += get(counts, 4 * symbol + table);
    put(counts, symbol, first);
  }
  for (let from = column; from < end; from += STRETCH) {
    linkStretch(
      from,
      min(from + STRETCH, end),
      links + ((from - column) << 2),
      counts,
      packed ? 1 << SYMBOL_BITS : 1,
    );
  }
}

/** Takes `steps` steps backwards along each chain. The chains' cache misses overlap. */
// @inline
function stepBack(
  column: usize,
  links: usize,
  rows: usize,
  chains: i32,
  steps: i32,
  end: usize,
  step: i32,
  packed: bool,
): void {
  const rowsEnd = rows + (usize(chains) << 2);
  for (let taken = 1; taken <= steps; taken++) {
    for (
      let cursor = rows, target = end - usize(taken);
      cursor < rowsEnd;
      cursor += 4, target += usize(step)
    ) {
      const row = load<u32>(cursor);
      const link = load<u32>(links + (row << 2));
      store<u8>(target, packed ? link : load<u8>(column + row));
      store<u32>(cursor, packed ? link >> SYMBOL_BITS : link);
    }
  }
}

function walkStretch(
  column: usize,
  links: usize,
  rows: usize,
  chains: i32,
  steps: i32,
  end: usize,
  step: i32,
  packed: bool,
): void {
  if (packed) stepBack(column, links, rows, chains, steps, end, step, true);
  else stepBack(column, links, rows, chains, steps, end, step, false);
}

/**
 * Restores a text along chains whose places in it are known. `output` may be `column` if the links are packed.
 *
 * @param rows as `transform` gives them, each below `length`, with room for one more
 */
export function walkChains(
  column: usize,
  length: i32,
  links: usize,
  rows: usize,
  step: i32,
  output: usize,
): void {
  // A chain ends where the next one starts, and the last one ends at the start of the text. That one is
  // shorter, so it joins in late.
  const chains = (length + step - 1) / step;
  const short = length - (chains - 1) * step;
  const ends = rows + 4;
  store<i32>(rows + (usize(chains) << 2), load<i32>(rows));
  const packed = length <= PACKED_LENGTH;
  for (let left = step; left > 0; ) {
    const isLate = left <= short;
    const steps = min(isLate ? left : left - short, STRETCH / chains);
    walkStretch(column, links, ends, chains - i32(!isLate), steps, output + usize(left), step, packed);
    left -= steps;
  }
}

const PIECE_BITS: u32 = 10;
const PIECE_MASK: u32 = (1 << PIECE_BITS) - 1;
const LANE_COUNT: u32 = 16;
/** For each lane, its row and where it last wrote. */
const LANES: usize = memory.data(8 * LANE_COUNT, 8);

/**
 * Restores a text from one row and packed links. Other parts of the chain have no known place in the text, but can
 * be walked all the same: a piece starts at every 1,024th row, and the pieces are put in order afterwards. The
 * links are a permutation, so every piece ends and no two share a row.
 *
 * @param slots twice the length and 2 KiB. A piece fills a slot of 1 KiB from the top, and then goes on in a new one
 * @param pieces 8 bytes for each slot: where its bytes start, and the slot that comes next
 */
export function walkPieces(
  length: u32,
  links: usize,
  row: u32,
  slots: usize,
  pieces: usize,
  output: usize,
): void {
  const offset = row & PIECE_MASK;
  const count = (length - offset + PIECE_MASK) >> PIECE_BITS;
  let begun = min(count, LANE_COUNT);
  let unusedSlot = count;
  let lanesEnd = LANES + 8 * begun;
  for (let piece: u32 = 0; piece < begun; piece++) {
    store<u32>(LANES + 8 * piece, (piece << PIECE_BITS) + offset);
    store<u32>(LANES + 8 * piece, (piece + 1) << PIECE_BITS, 4);
  }
  while (lanesEnd > LANES) {
    for (let lane = LANES; lane < lanesEnd; lane += 8) {
      const link = u32(load<u32>(links + (load<u32>(lane) << 2)));
      let next = link >> SYMBOL_BITS;
      let cursor = u32(load<u32>(lane, 4)) - 1;
      store<u8>(slots + cursor, link);
      const ends = (next & PIECE_MASK) == offset;
      if (ends || (cursor & PIECE_MASK) == 0) {
        const entry = pieces + 8 * (cursor >> PIECE_BITS);
        store<u32>(entry, cursor);
        store<u32>(entry, ends ? next >> PIECE_BITS : unusedSlot, 4);
        if (!ends) {
          cursor = ++unusedSlot << PIECE_BITS;
        } else if (begun < count) {
          next = (begun << PIECE_BITS) + offset;
          cursor = ++begun << PIECE_BITS;
        } else {
          // Nothing is left to begin, so the last lane moves into this one.
          lanesEnd -= 8;
          next = load<u32>(lanesEnd);
          cursor = load<u32>(lanesEnd, 4);
        }
      }
      store<u32>(lane, next);
      store<u32>(lane, cursor, 4);
    }
  }
  joinPieces(length, row >> PIECE_BITS, slots, pieces, output);
}

function joinPieces(length: u32, first: u32, slots: usize, pieces: usize, output: usize): void {
  let missing = length;
  let slot = first;
  do {
    const start = u32(load<u32>(pieces + 8 * slot));
    const size = ((slot + 1) << PIECE_BITS) - start;
    missing -= size;
    memory.copy(output + missing, slots + start, size);
    slot = load<u32>(pieces + 8 * slot, 4);
  } while (slot != first);
  // The chain of a periodic text closes after one period.
  while (missing > 0) {
    const size = min(missing, length - missing);
    missing -= size;
    memory.copy(output + missing, output + length - size, size);
  }
}
