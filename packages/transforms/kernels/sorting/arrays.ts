// Arrays of 32-bit integers, and sets of bits.

export const BYTES: i32 = 256;
/** An engine swaps in its optimised code only between calls, so a long loop is cut into calls of this many steps. */
export const STRETCH: i32 = 16384;

// @inline
export function get(array: usize, index: i32): i32 {
  return load<i32>(array + (usize(index) << 2));
}

// @inline
export function put(array: usize, index: i32, value: i32): void {
  store<i32>(array + (usize(index) << 2), value);
}

// @inline
export function symbolAt<Letter>(text: usize, index: i32): i32 {
  return i32(load<Letter>(text + usize(index) * sizeof<Letter>()));
}

/**
 * Loops that read all over memory go in bursts of this many steps, and first touch what the burst will need. In
 * a loop of a few instructions, many more cache misses overlap than in the loop that does the work.
 */
export const BURST: i32 = 256;

/** WebAssembly has no prefetch, but a load stays in the code even if nothing uses it, because it might trap. */
// @inline
export function touch(address: usize): void {
  load<u8>(address);
}

/**
 * Touches the symbols at the positions in part of a list, and up to three more. Entries yet to be written may hold
 * anything, so it may read up to twice the text's length: working memory always follows.
 */
// @inline
export function touchSymbols<Letter>(text: usize, length: i32, list: usize, from: i32, to: i32): void {
  const mask = u32.MAX_VALUE >> clz(length);
  const end = list + (usize(to) << 2);
  for (let entry = list + (usize(from) << 2); entry < end; entry += 16) {
    touch(text + (load<u32>(entry) & mask) * sizeof<Letter>());
    touch(text + (load<u32>(entry, 4) & mask) * sizeof<Letter>());
    touch(text + (load<u32>(entry, 8) & mask) * sizeof<Letter>());
    touch(text + (load<u32>(entry, 12) & mask) * sizeof<Letter>());
  }
}

// A set keeps 32 bits in each 8 bytes. The other half is for `countMembers`.

/** The bytes in a set of numbers up to and including `top`. */
// @inline
export function setSize(top: i32): usize {
  return usize((top >> 5) + 1) << 3;
}

// @inline
export function wordOf(set: usize, number: i32): usize {
  return set + (usize(number >> 5) << 3);
}

// @inline
export function include(set: usize, number: i32, bit: i32): void {
  store<i32>(wordOf(set, number), load<i32>(wordOf(set, number)) | (bit << number));
}

/** The least member above `number`. There must be one. */
// @inline
export function nextMember(set: usize, number: i32): i32 {
  let start = number + 1;
  const offset = start & 31;
  let address = wordOf(set, start);
  const near = (u64(load<u32>(address)) | (u64(load<u32>(address, 8)) << 32)) >> u64(offset);
  if (near != 0) return start + i32(ctz(near));
  start += 64 - offset;
  for (address += 16; load<i32>(address) == 0; address += 8) start += 32;
  return start + ctz(load<i32>(address));
}

/** Prepares a set for `membersBelow`, and returns how many members are at most `top`. */
export function countMembers(set: usize, top: i32): i32 {
  let total = 0;
  for (let address = set; address <= wordOf(set, top); address += 8) {
    store<i32>(address, total, 4);
    total += popcnt(load<i32>(address));
  }
  return total;
}

// @inline
export function membersBelow(set: usize, number: i32): i32 {
  const address = wordOf(set, number);
  return load<i32>(address, 4) + popcnt(load<i32>(address) & ((1 << number) - 1));
}

function listStretch(set: usize, from: i32, to: i32, list: usize): usize {
  let end = list;
  for (let first = from; first < to; first += 32) {
    let word = load<i32>(wordOf(set, first));
    const next = end + (usize(popcnt(word)) << 2);
    // Seeds are at least two apart. A fixed count of steps spares the loop a misprediction.
    for (const last = end + 64; end < last; end += 16) {
      store<i32>(end, first + ctz(word));
      word &= word - 1;
      store<i32>(end, first + ctz(word), 4);
      word &= word - 1;
      store<i32>(end, first + ctz(word), 8);
      word &= word - 1;
      store<i32>(end, first + ctz(word), 12);
      word &= word - 1;
    }
    end = next;
  }
  return end;
}

/** Lists the members of a set up to `top`. It may write 16 entries too many. */
export function listMembers(set: usize, top: i32, list: usize): void {
  for (let from = 0, end = list; from <= top; from += STRETCH) {
    end = listStretch(set, from, min(from + STRETCH, top + 1), end);
  }
}

function lookUpStretch(from: usize, to: usize, table: usize): void {
  for (let entry = from; entry < to; entry += 4) store<i32>(entry, get(table, load<i32>(entry)));
}

/** Replaces each entry of a list by what a table holds for it. */
export function lookUp(list: usize, length: i32, table: usize): void {
  const end = list + (usize(length) << 2);
  for (let from = list; from < end; from += 4 * STRETCH)
    lookUpStretch(from, min(from + 4 * STRETCH, end), table);
}

/** Whether two pieces differ in their first `size` bytes. Up to 16 bytes, it has no branch on them. */
// @inline
export function differ(left: usize, right: usize, size: usize): i32 {
  let offset: usize = 0;
  let same = i8x16.bitmask(i8x16.eq(v128.load(left), v128.load(right)));
  while (size - offset > 16 && same == 0xffff) {
    offset += 16;
    same = i8x16.bitmask(i8x16.eq(v128.load(left + offset), v128.load(right + offset)));
  }
  return i32(usize(ctz(~same)) < size - offset);
}
