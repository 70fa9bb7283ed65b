// Suffix sorting by induction (SA-IS: Nong, Zhang and Chan), in linear time. Once the seeds are in order, two
// scans place all the other suffixes (see induction.ts). The same scans sort the pieces of text between seeds;
// with a name for each piece, the order of the seeds is that of the suffixes of a text at most half as long.

import {
  BURST,
  countMembers,
  differ,
  get,
  include,
  listMembers,
  lookUp,
  membersBelow,
  nextMember,
  put,
  STRETCH,
  setSize,
  symbolAt,
  touch,
  touchSymbols,
  wordOf,
} from "./arrays";
import { nameByDictionary } from "./dictionary";
import { induce, NOTHING, POSITIONS } from "./induction";
import { refine } from "./refinement";
import { findNeeded, keepNeeded, mergeNeeded } from "./settled";

/** Refinement is tried where there is a name for every so many pieces. */
const PIECES_PER_NAME: i32 = 5;
/** Where refinement gives up, the suffixes that it has settled are left out if they are a quarter of all. */
const LEAST_SETTLED_SHIFT: i32 = 2;
/** Among fewer pieces than this, most are different. */
const LEAST_FOR_DICTIONARY: i32 = 32768;

/** The end of the working memory. */
let limit: usize = 0;

export function limitWork(end: usize): void {
  limit = end;
}

// @inline
function fits(start: usize, size: u64): bool {
  return u64(start) + size <= u64(limit);
}

/** Goes down from `to`, given whether the suffix below that is small. Returns the same for `from`, a multiple of 32. */
function classifyStretch<Letter>(
  text: usize,
  from: i32,
  to: i32,
  isSmall: i32,
  starts: usize,
  seeds: usize,
): i32 {
  let small = isSmall;
  let symbol = symbolAt<Letter>(text, to - 1);
  for (let position = to - 1; position >= from; ) {
    const first = position & ~31;
    let word = 0;
    for (; position >= first; position--) {
      const before = symbolAt<Letter>(text, position - 1);
      const followsSmall = i32(before < symbol + small);
      put(starts, 2 * symbol + followsSmall, get(starts, 2 * symbol + followsSmall) + 1);
      word = 2 * word + (small & ~followsSmall);
      small = followsSmall;
      symbol = before;
    }
    store<i32>(wordOf(seeds, first), word);
  }
  return small;
}

/** Finds the set of seeds, and where each symbol's part of each queue starts. */
function classify<Letter>(text: usize, length: i32, alphabet: i32, starts: usize, seeds: usize): void {
  memory.fill(starts, 0, usize(alphabet + 1) << 3);
  store<i32>(wordOf(seeds, length), 0);
  for (let from = (length - 1) & -STRETCH, small = 0; from >= 0; from -= STRETCH) {
    small = classifyStretch<Letter>(text, from, min(from + STRETCH, length), small, starts, seeds);
  }
  for (let queue = 0, sum = 0; queue < 2; queue++) {
    for (let index = queue; index < 2 * alphabet + 2; index += 2) {
      const count = get(starts, index);
      put(starts, index, sum);
      sum += count;
    }
  }
}

/** Puts a seed before the others of its symbol in the first queue. */
// @inline
function plant<Letter>(text: usize, position: i32, queues: usize, cursors: usize): void {
  const cursor = cursors + (usize(symbolAt<Letter>(text, position)) << 3);
  const slot = load<i32>(cursor) - 1;
  store<i32>(cursor, slot);
  put(queues, slot, position);
}

function plantStretch<Letter>(
  text: usize,
  from: i32,
  to: i32,
  seeds: usize,
  queues: usize,
  cursors: usize,
): void {
  for (let first = from; first < to; first += 32) {
    for (let word = load<i32>(wordOf(seeds, first)); word != 0; word &= word - 1) {
      const position = first + ctz(word);
      if (position < to) plant<Letter>(text, position, queues, cursors);
    }
  }
}

/** Plants a burst of the sorted seeds that lie at the start of `queues`, last first. */
function replantStretch<Letter>(
  text: usize,
  length: i32,
  from: i32,
  to: i32,
  queues: usize,
  cursors: usize,
): void {
  touchSymbols<Letter>(text, length, queues, from, to);
  for (let row = to - 1; row >= from; row--) plant<Letter>(text, get(queues, row), queues, cursors);
}

/** Plants all the sorted seeds of a text of bytes. Those of one byte lie together, so a search finds them. */
function replantBytes(text: usize, total: i32, queues: usize, cursors: usize): void {
  for (let end = total; end > 0; ) {
    const byte = symbolAt<u8>(text, get(queues, end - 1));
    let start = 0;
    for (let top = end - 1; start < top; ) {
      const middle = (start + top) >> 1;
      if (symbolAt<u8>(text, get(queues, middle)) < byte) start = middle + 1;
      else top = middle;
    }
    const slot = get(cursors, 2 * byte) - (end - start);
    memory.copy(queues + (usize(slot) << 2), queues + (usize(start) << 2), usize(end - start) << 2);
    end = start;
  }
}

/** Leaves the seeds at the start of `queues`, in the order of their pieces. */
function sortPieces<Letter>(
  text: usize,
  length: i32,
  alphabet: i32,
  seeds: usize,
  starts: usize,
  cursors: usize,
  queues: usize,
): void {
  memory.copy(cursors, starts + 8, usize(alphabet) << 3);
  for (let from = 0; from < length; from += STRETCH) {
    plantStretch<Letter>(text, from, min(from + STRETCH, length), seeds, queues, cursors);
  }
  induce<Letter>(text, length, alphabet, queues, starts, cursors, 0, NOTHING);
  for (let symbol = 0, rank = 0; symbol < alphabet; symbol++) {
    const end = get(starts, 2 * symbol + 2);
    for (let slot = get(cursors, 2 * symbol); slot < end; slot++) put(queues, rank++, get(queues, slot));
  }
}

/** The last piece that `groupStretch` met, and its size in symbols. */
let savedPiece: usize = 0;
let savedSize = 0;

function groupStretch<Letter>(
  text: usize,
  length: i32,
  from: i32,
  to: i32,
  seeds: usize,
  order: usize,
  heads: usize,
): void {
  touchSymbols<Letter>(text, length, order, from, to);
  for (let row = from; row < to; row++) touch(wordOf(seeds, get(order, row)));
  let previous = savedPiece;
  let previousSize = savedSize;
  for (let row = from; row < to; row++) {
    const position = get(order, row);
    const end = nextMember(seeds, position);
    const piece = text + usize(position) * sizeof<Letter>();
    // The last piece runs into the end of the text, so it equals no other.
    const size = select(-1, end - position + 1, end == length);
    const shared = usize(max(min(size, previousSize), 0)) * sizeof<Letter>();
    const isHead = i32(size != previousSize) | differ(piece, previous, shared);
    include(heads, row, isHead);
    put(order, row, membersBelow(seeds, position));
    previous = piece;
    previousSize = size;
  }
  savedPiece = previous;
  savedSize = previousSize;
}

/**
 * Groups equal pieces. Turns each position in `order` into its number among the seeds, and collects the first
 * row of each group in `heads`.
 */
function groupPieces<Letter>(
  text: usize,
  length: i32,
  seeds: usize,
  total: i32,
  order: usize,
  heads: usize,
): void {
  memory.fill(heads, 0, setSize(total));
  savedPiece = text;
  savedSize = 0;
  for (let from = 0; from < total; from += BURST) {
    groupStretch<Letter>(text, length, from, min(from + BURST, total), seeds, order, heads);
  }
  include(heads, total, 1);
}

/** Labels a burst of rows, given the label of the row before. Returns the last. */
function labelStretch(
  total: i32,
  from: i32,
  before: i32,
  order: usize,
  heads: usize,
  labels: usize,
  byRow: bool,
): i32 {
  const to = min(from + BURST, total);
  touchSymbols<i32>(labels, total, order, from, to);
  let label = before;
  for (let row = from; row < to; row++) {
    const isHead = (load<i32>(wordOf(heads, row)) >> row) & 1;
    label = byRow ? select(row, label, isHead) : label + isHead;
    put(labels, get(order, row), label);
  }
  return label;
}

/** Labels each seed with its group's first row, or else with its group's number. */
function labelGroups(total: i32, order: usize, heads: usize, labels: usize, byRow: bool): void {
  for (let from = 0, label = -1; from < total; from += BURST) {
    label = labelStretch(total, from, label, order, heads, labels, byRow);
  }
}

/** Puts the seeds at the start of `queues` in the order of their suffixes, unless the memory runs out. */
function sortSeeds<Letter>(
  text: usize,
  length: i32,
  alphabet: i32,
  seeds: usize,
  total: i32,
  starts: usize,
  cursors: usize,
  queues: usize,
): bool {
  const order = queues;
  const ranks = order + (usize(total + 1) << 2);
  const heads = ranks + (usize(total + 1) << 2);
  if (!fits(heads, u64(setSize(total)) + 8 * u64(total) + 64)) return false;
  // The last piece ends at the end of the text.
  include(seeds, length, 1);
  let names = 0;
  if (sizeof<Letter>() == 1 && total >= LEAST_FOR_DICTIONARY) {
    listMembers(seeds, length - 1, ranks);
    names = nameByDictionary(text, length, seeds, ranks, total, total / PIECES_PER_NAME, order, heads);
  }
  if (names == 0) {
    sortPieces<Letter>(text, length, alphabet, seeds, starts, cursors, queues);
    groupPieces<Letter>(text, length, seeds, total, order, heads);
    const isSparse = (countMembers(heads, total) - 1) * PIECES_PER_NAME >= total;
    if (isSparse) labelGroups(total, order, heads, ranks, true);
    if (!isSparse || !refine(total, order, ranks, heads, heads + setSize(total))) {
      const needed = heads + setSize(total);
      const used = needed + setSize(total);
      const count = isSparse ? findNeeded(total, ranks, heads, needed, used) : total;
      if (count > 0 && count < total - (total >> LEAST_SETTLED_SHIFT)) {
        const letters = keepNeeded(total, ranks, needed, used);
        const work = used + (usize((count + 1) >> 1) << 3);
        if (!sortSuffixes<i32>(ranks, count, letters, work, used, POSITIONS)) return false;
        mergeNeeded(total, order, needed, used, ranks);
      } else {
        labelGroups(total, order, heads, ranks, false);
        names = countMembers(heads, total) - 1;
      }
    }
  }
  if (names > 0 && !sortSuffixes<i32>(ranks, total, names, heads, order, POSITIONS)) return false;
  listMembers(seeds, length - 1, ranks);
  lookUp(order, total, ranks);
  return true;
}

/**
 * Sorts the suffixes of a text of at least one symbol. It sets the symbol before the text to 0.
 * Returns false if the working memory ran out.
 *
 * @param work aligned to 8 bytes. Ordinary bytes need 4 to 6 times their length, and none need 25 times.
 * @param output written last, so it may lie in `work`, past 4.25 bytes a symbol, 16 a letter of the alphabet and 32
 */
export function sortSuffixes<Letter>(
  text: usize,
  length: i32,
  alphabet: i32,
  work: usize,
  output: usize,
  writes: i32,
): bool {
  if (!fits(work, u64(setSize(length)) + 16 * u64(alphabet + 1) + 4 * u64(length))) return false;
  store<Letter>(text - sizeof<Letter>(), 0);
  const seeds = work;
  const starts = seeds + setSize(length);
  const queues = starts + (usize(alphabet + 1) << 3);
  // The cursors are set anew after the seeds are sorted, so that work may use their memory.
  const cursors = queues + (usize((length + 1) >> 1) << 3);
  classify<Letter>(text, length, alphabet, starts, seeds);
  const total = countMembers(seeds, length);
  if (total > 0) {
    if (!sortSeeds<Letter>(text, length, alphabet, seeds, total, starts, cursors, queues)) return false;
    memory.copy(cursors, starts + 8, usize(alphabet) << 3);
    if (sizeof<Letter>() == 1) replantBytes(text, total, queues, cursors);
    else
      for (let to = total; to > 0; to -= BURST)
        replantStretch<Letter>(text, length, max(to - BURST, 0), to, queues, cursors);
  }
  induce<Letter>(text, length, alphabet, queues, starts, cursors, output, writes);
  return true;
}
