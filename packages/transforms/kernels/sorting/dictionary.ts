// Naming the pieces of a text of bytes through a hash table. Most data has few different pieces, and then one
// pass in text order and a sort of those few replace two scans that read all over memory.

import { BURST, BYTES, differ, get, lookUp, nextMember, put, touch } from "./arrays";
import { allowSteps, hasSteps, sortItems } from "./refinement";

/** A slot holds a piece's key in 64 bits, its size (0 if the slot is free) and its number. */
const SLOT_SHIFT: usize = 4;
const MAX_PROBES: i32 = 64;
const MULTIPLIER: u64 = (u64(0x9e3779b9) << 32) | 0x7f4a7c15;
/** The key and the size of each piece in a burst. */
const PENDING: usize = memory.data(BURST * 16, 16);

/** Up to 8 bytes, the piece itself; else a hash of it. */
// @inline
function keyOf(piece: usize, size: i32): u64 {
  let key: u64 = 0;
  let offset = 0;
  for (; size - offset > 8; offset += 8)
    key = rotl((key ^ load<u64>(piece + usize(offset))) * MULTIPLIER, 29);
  return key ^ (load<u64>(piece + usize(offset)) << u64(64 - 8 * (size - offset)));
}

// @inline
function slotOf(key: u64, bits: i32): i32 {
  return i32(((key ^ (key >> 32)) * MULTIPLIER) >> u64(64 - bits));
}

/** Numbers a burst of pieces, given how many numbers are taken. Returns the new count, or 0 if the table is crowded. */
function numberStretch(
  text: usize,
  list: usize,
  steps: i32,
  taken: i32,
  firsts: usize,
  table: usize,
  bits: i32,
): i32 {
  let count = taken;
  for (let step = 0; step < steps; step++) {
    const position = get(list, step);
    const size = get(list, step + 1) - position + 1;
    const key = keyOf(text + usize(position), size);
    store<u64>(usize(step) << 4, key, PENDING);
    store<i32>(usize(step) << 4, size, PENDING + 8);
    store<i32>(usize(step) << 4, slotOf(key, bits), PENDING + 12);
  }
  for (let step = 0; step < steps; step++) {
    touch(table + (usize(load<u32>(usize(step) << 4, PENDING + 12)) << SLOT_SHIFT));
  }
  for (let step = 0; step < steps; step++) {
    const position = get(list, step);
    const key = load<u64>(usize(step) << 4, PENDING);
    const size = load<i32>(usize(step) << 4, PENDING + 8);
    const home = load<i32>(usize(step) << 4, PENDING + 12);
    for (let probes = 0; ; probes++) {
      if (probes == MAX_PROBES) return 0;
      const slot = table + (usize((home + probes) & ((1 << bits) - 1)) << SLOT_SHIFT);
      if (load<i32>(slot, 8) == 0) {
        store<u64>(slot, key);
        store<i32>(slot, size, 8);
        store<i32>(slot, count, 12);
        put(firsts, count++, position);
      } else if (load<u64>(slot) != key || load<i32>(slot, 8) != size) {
        continue;
      } else if (
        size > 8 &&
        differ(text + usize(position), text + usize(get(firsts, load<i32>(slot, 12))), size)
      ) {
        continue;
      }
      put(list, step, load<i32>(slot, 12));
      break;
    }
  }
  return count;
}

/**
 * Replaces each seed's position in `list` by the number of its piece, and notes in `firsts` where each number's
 * piece starts. Returns how many numbers there are, or 0 as soon as more than `most` seem likely.
 */
function numberPieces(text: usize, list: usize, total: i32, most: i32, firsts: usize, table: usize): i32 {
  const bits = 32 - clz(total >> 2);
  memory.fill(table, 0, (usize(1) << usize(bits)) << SLOT_SHIFT);
  // The last piece runs into the end of the text, so it equals no other.
  put(firsts, 0, get(list, total - 1));
  let count = 1;
  for (let start = 0; start < total - 1 && count > 0; start += BURST) {
    if (count + BURST > min(most, start / 3 + (most >> 2))) return 0;
    const steps = min(BURST, total - 1 - start);
    count = numberStretch(text, list + (usize(start) << 2), steps, count, firsts, table, bits);
  }
  put(list, total - 1, 0);
  return count;
}

/** A piece is sorted by this many bytes at a time. */
const KEY_BYTES: i32 = 3;

/**
 * The next bytes of a piece, 9 bits each. A piece that ends at a seed sorts after one that goes on, where the same
 * byte starts a large suffix. The end of the text sorts first.
 */
// @inline
function digitsOf(text: usize, length: i32, from: i32, last: i32): i32 {
  let digits = 0;
  for (let position = from; position < from + KEY_BYTES; position++) {
    const digit = select(i32(load<u8>(text + usize(position))) + 1, BYTES + 1, position <= last);
    digits = (digits << 9) | select(0, digit, (i32(position >= length) & i32(last == length)) != 0);
  }
  return digits;
}

/** Gives a burst of items their keys. */
function keyStretch(text: usize, length: i32, bounds: usize, start: usize, end: usize, depth: i32): void {
  for (let item = start; item < end; item += 8) touch(text + usize(get(bounds, 2 * load<i32>(item)) + depth));
  for (let item = start; item < end; item += 8) {
    const number = load<i32>(item);
    store<i32>(item, digitsOf(text, length, get(bounds, 2 * number) + depth, get(bounds, 2 * number + 1)), 4);
  }
}

/** Sorts items that hold the numbers of different pieces, which agree in their first `shared` bytes. */
function sortDifferent(
  text: usize,
  length: i32,
  bounds: usize,
  first: usize,
  last: usize,
  shared: i32,
): void {
  // The largest group is sorted by the loop, which keeps the recursion shallow.
  for (let start = first, end = last, depth = shared; end - start > 8 && hasSteps(); depth += KEY_BYTES) {
    for (let from = start; from < end; from += 8 * BURST) {
      keyStretch(text, length, bounds, from, min(from + 8 * BURST, end), depth);
    }
    sortItems(start, end);
    const stop = end;
    end = start;
    for (let from = start, to = start; from < stop; from = to) {
      while (to < stop && load<i32>(to, 4) == load<i32>(from, 4)) to += 8;
      if (to - from > end - start) {
        if (end - start > 8) sortDifferent(text, length, bounds, start, end, depth + KEY_BYTES);
        start = from;
        end = to;
      } else if (to - from > 8) {
        sortDifferent(text, length, bounds, from, to, depth + KEY_BYTES);
      }
    }
  }
}

/**
 * Replaces each seed's position in `list` by the rank of its piece among the different ones, and returns how
 * many those are. Gives up and returns 0 if there are more than `most`, or if the work would not be linear.
 *
 * @param most at most a fifth of `total`
 * @param spare room for 4 bytes a seed
 * @param table room for 8 bytes a seed
 */
export function nameByDictionary(
  text: usize,
  length: i32,
  seeds: usize,
  list: usize,
  total: i32,
  most: i32,
  spare: usize,
  table: usize,
): i32 {
  const count = numberPieces(text, list, total, most, spare, table);
  if (count == 0) return 0;
  const bounds = table + (usize(count) << 3);
  for (let number = 0; number < count; number++) {
    put(table, 2 * number, number);
    put(bounds, 2 * number, get(spare, number));
    put(bounds, 2 * number + 1, nextMember(seeds, get(spare, number)));
  }
  allowSteps(length);
  sortDifferent(text, length, bounds, table, bounds, 0);
  if (!hasSteps()) return 0;
  for (let rank = 0; rank < count; rank++) put(spare, get(table, 2 * rank), rank);
  lookUp(list, total, spare);
  return count;
}
