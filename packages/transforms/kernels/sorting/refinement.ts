// Sorting the suffixes of a text whose symbols are mostly different, where induction would spend its time on
// suffixes that are already in place.
//
// The suffixes are in groups that start alike. Going backwards through the text, a suffix that is not alone has
// its group sorted by the ranks of the suffixes one further on. The next one is alone by then, so this one ends
// up alone too, and a long repeat is settled in one pass (as in Rajasekaran and Nicolae's RadixSA). Periodic
// data would take quadratic time, so the work has a budget.

import { BURST, get, include, nextMember, put, touchSymbols } from "./arrays";

/** The steps allowed for each suffix. */
const BUDGET: i64 = 12;
const SHORT: usize = 12 * 8;

let budget: i64 = 0;

/** Sets the budget for a text of this length. */
export function allowSteps(length: i32): void {
  budget = BUDGET * i64(length);
}

export function hasSteps(): bool {
  return budget >= 0;
}

// @inline
function sortShort(start: usize, end: usize): void {
  for (let next = start + 8; next < end; next += 8) {
    const item = load<u64>(next);
    let hole = next;
    for (; hole > start && load<u64>(hole - 8) > item; hole -= 8) store<u64>(hole, load<u64>(hole - 8));
    store<u64>(hole, item);
  }
}

/** Moves the items whose keys are below `bound` to the front, without a branch, and returns their end. */
// @inline
function partition(start: usize, end: usize, bound: u32): usize {
  let front = start;
  for (let next = start; next < end; next += 8) {
    const item = load<u64>(next);
    store<u64>(next, load<u64>(front));
    store<u64>(front, item);
    front += usize(u32(item >> 32) < bound) << 3;
  }
  return front;
}

/** Quicksorts 64-bit items by their upper halves, or stops when the budget is spent. */
export function sortItems(first: usize, last: usize): void {
  let start = first;
  let end = last;
  while (end - start > SHORT) {
    budget -= i64((end - start) >> 3);
    if (budget < 0) return;
    const quarter = ((end - start) >> 5) << 3;
    const one = load<u32>(start + quarter, 4);
    const two = load<u32>(start + 2 * quarter, 4);
    const pivot = max(min(one, two), min(max(one, two), load<u32>(start + 3 * quarter, 4)));
    const middle = partition(start, end, pivot);
    if (middle == start) {
      start = partition(start, end, pivot + 1);
    } else if (middle - start < end - middle) {
      sortItems(start, middle);
      start = middle;
    } else {
      sortItems(middle, end);
      end = middle;
    }
  }
  sortShort(start, end);
}

/** Splits the group in the rows from `start` to `end`, unless the budget runs out. */
function splitGroup(start: i32, end: i32, order: usize, ranks: usize, heads: usize, items: usize): void {
  let item = items;
  for (let row = start; row < end; row++, item += 8) {
    const position = get(order, row);
    store<u64>(item, (u64(get(ranks, position + 1)) << 32) | u64(position));
  }
  budget -= end - start;
  sortItems(items, item);
  if (budget < 0) return;
  item = items;
  for (let row = start, rank = start, lastKey = -1; row < end; row++, item += 8) {
    const key = load<i32>(item, 4);
    rank = select(row, rank, key != lastKey);
    include(heads, row, i32(key != lastKey));
    put(order, row, load<i32>(item));
    put(ranks, load<i32>(item), rank);
    lastKey = key;
  }
}

function refineStretch(
  from: i32,
  to: i32,
  length: i32,
  order: usize,
  ranks: usize,
  heads: usize,
  items: usize,
): void {
  touchSymbols<i32>(order, length, ranks, from, to);
  for (let position = to - 1; position >= from && budget >= 0; position--) {
    const start = get(ranks, position);
    const end = nextMember(heads, start);
    if (end > start + 1) splitGroup(start, end, order, ranks, heads, items);
  }
}

/**
 * Splits groups until each has one suffix, and returns true, or until the budget is spent.
 *
 * @param ranks for each suffix, the first row of its group; the last suffix is alone
 * @param heads the set of those rows, and `length`
 * @param items room for 8 bytes a suffix
 */
export function refine(length: i32, order: usize, ranks: usize, heads: usize, items: usize): bool {
  allowSteps(length);
  for (let to = length - 1; to > 0 && budget >= 0; to -= BURST) {
    refineStretch(max(to - BURST, 0), to, length, order, ranks, heads, items);
  }
  return budget >= 0;
}
