// Leaves out of a recursion the suffixes that are already in place (as in Grebnov's libsais). A suffix that is alone in
// its group decides every comparison that reaches it, so it is needed only if it follows one that is not alone.

import { countMembers, get, include, membersBelow, put, setSize, wordOf } from "./arrays";

// @inline
function has(set: usize, number: i32): i32 {
  return (load<i32>(wordOf(set, number)) >> number) & 1;
}

/**
 * Collects the suffixes that are needed in `needed`, and their ranks in `used`. Returns how many they are.
 *
 * @param ranks for each suffix, the first row of its group
 * @param heads the set of those rows, and `length`
 */
export function findNeeded(length: i32, ranks: usize, heads: usize, needed: usize, used: usize): i32 {
  memory.fill(needed, 0, setSize(length));
  memory.fill(used, 0, setSize(length));
  for (let position = 0, wasTied = 0; position < length; position++) {
    const rank = get(ranks, position);
    const isTied = has(heads, rank + 1) ^ 1;
    include(needed, position, isTied | wasTied);
    include(used, rank, isTied | wasTied);
    wasTied = isTied;
  }
  return countMembers(needed, length);
}

/** Turns `ranks` into the text of the needed suffixes, and returns the size of its alphabet. */
export function keepNeeded(length: i32, ranks: usize, needed: usize, used: usize): i32 {
  const names = countMembers(used, length);
  for (let position = 0, kept = 0; position < length; position++)
    if (has(needed, position)) put(ranks, kept++, membersBelow(used, get(ranks, position)));
  return names;
}

/**
 * Gives the needed suffixes their rows in `order`, from their order among themselves.
 *
 * @param list room for their positions
 */
export function mergeNeeded(length: i32, order: usize, needed: usize, sorted: usize, list: usize): void {
  for (let position = 0, kept = 0; position < length; position++)
    if (has(needed, position)) put(list, kept++, position);
  for (let row = 0, taken = 0; row < length; row++)
    if (has(needed, get(order, row))) put(order, row, get(list, get(sorted, taken++)));
}
