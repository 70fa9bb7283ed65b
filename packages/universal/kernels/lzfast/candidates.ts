// One earlier position, its source, for every position of a batch. Up to three hash tables, of short, middle and long
// strings, remember the latest occurrence of each, and the longest string that is found there wins. Each step is a
// loop over the whole batch with no branch to mispredict, so its cache misses overlap.
//
// An entry is a position plus 16 further bits of its hash, at the top. So the difference of two entries is their
// distance if the hashes agree, and otherwise almost always reaches outside the text. The text itself is not read.
//
// The loops read their vectors from variables: V8 would build a constant anew in every round.

import { ALL_EQUAL, equalBytes } from "../shared/equal-bytes";

export const BATCH: u32 = 512;
const CHECK_SHIFT: u32 = 16;
const FACTOR: i32 = 0x9e3779b1;
/** The short hash covers a word of 4 bytes. The middle one adds an overlapping word, and the long one this. */
const LONG_WORD_AT: u32 = 7;

/** Rows have a 32-bit cell for each position. The spare line keeps them in different sets of the cache. */
const ROW: u32 = 4 * BATCH + 64;
const MIDDLE: u32 = 0;
const SHORT: u32 = ROW;
const LONG: u32 = 2 * ROW;
/** For each table, a row of the addresses of slots, which `exchange` replaces by what the slots held. */
const SLOTS: u32 = u32(memory.data(3 * ROW, 64));
/** For each table, a row of new entries. */
const ENTRIES: u32 = u32(memory.data(3 * ROW, 64));
export const SOURCES: u32 = u32(memory.data(ROW, 64));
/** The middle table, then the short and the long. Pages that are never used cost nothing. */
const TABLES: u32 = u32(memory.data(7 << 18, 64));
/** The base 2 logarithms of how many times smaller than the middle table the other two are. */
const SHORT_SHRINK: u32 = 2;
const LONG_SHRINK: u32 = 1;

let text: u32 = 0;
let tableCount: u32 = 0;
let middleWordAt: u32 = 0;
let middleShift: u32 = 0;
let middleTables = i32x4.splat(0);
let shortTables = i32x4.splat(0);
let longTables = i32x4.splat(0);
let wordOrder = i32x4.splat(0);
let factors = i32x4.splat(0);
let indexBits = i32x4.splat(0);
export let ones = i32x4.splat(0);
export let fours = i32x4.splat(0);

/**
 * @param count 1 for the middle table alone, 2 to add the short one, 3 for all
 * @param bits the middle table has 2^bits bytes, 2^20 at most
 * @param middleLength how many bytes the middle table hashes, from 5 to 7
 */
export function clearTables(address: u32, count: u32, bits: u32, middleLength: u32): void {
  text = address;
  tableCount = count;
  middleWordAt = middleLength - 4;
  middleShift = 32 - bits;
  const size: u32 = 1 << bits;
  const short = TABLES + size;
  const long = short + (size >> SHORT_SHRINK);
  memory.fill(TABLES, 0, (count == 1 ? short : count == 2 ? long : long + (size >> LONG_SHRINK)) - TABLES);
  middleTables = i32x4.splat(TABLES);
  shortTables = i32x4.splat(short);
  longTables = i32x4.splat(long);
  wordOrder = i8x16(0, 1, 2, 3, 1, 2, 3, 4, 2, 3, 4, 5, 3, 4, 5, 6);
  factors = i32x4.splat(FACTOR);
  indexBits = i32x4.splat(BATCH - 1);
  ones = i32x4.splat(1);
  fours = i32x4.splat(4);
}

/** A position and the three after it. */
// @inline
export function fourFrom(position: u32): v128 {
  return i32x4.add(i32x4.splat(position), i32x4(0, 1, 2, 3));
}

// @inline
function slotsOf(hashes: v128, shift: u32, tables: v128): v128 {
  return i32x4.add(i32x4.shl(i32x4.shr_u(hashes, shift), 2), tables);
}

// @inline
function entriesOf(hashes: v128, positions: v128): v128 {
  return i32x4.add(i32x4.shl(hashes, CHECK_SHIFT), positions);
}

/**
 * Fills the rows of slots and entries. It returns the batch's landmark, the position with the highest hash: another
 * batch over much the same bytes is likely to choose the same one.
 */
export function hashBatch(from: u32, count: u32): u32 {
  const tables = tableCount;
  const middleWord = middleWordAt;
  const shift = middleShift + 2;
  const order = wordOrder;
  const factor = factors;
  let positions = fourFrom(from);
  let highest = i32x4.splat(0);
  const middle = middleTables;
  const short = shortTables;
  const long = longTables;
  const low = indexBits;
  const four = fours;
  for (let position = from, cell: u32 = 0; cell < 4 * count; position += 4, cell += 16) {
    const first = i32x4.mul(i8x16.swizzle(v128.load(position), order), factor);
    const second = i32x4.mul(
      i32x4.add(first, i8x16.swizzle(v128.load(position + middleWord), order)),
      factor,
    );
    v128.store(cell, slotsOf(second, shift, middle), SLOTS + MIDDLE);
    v128.store(cell, entriesOf(second, positions), ENTRIES + MIDDLE);
    highest = i32x4.max_u(highest, v128.bitselect(positions, second, low));
    if (tables > 1) {
      v128.store(cell, slotsOf(first, shift + SHORT_SHRINK, short), SLOTS + SHORT);
      v128.store(cell, entriesOf(first, positions), ENTRIES + SHORT);
      if (tables > 2) {
        const third = i32x4.mul(
          i32x4.add(second, i8x16.swizzle(v128.load(position, LONG_WORD_AT), order)),
          factor,
        );
        v128.store(cell, slotsOf(third, shift + LONG_SHRINK, long), SLOTS + LONG);
        v128.store(cell, entriesOf(third, positions), ENTRIES + LONG);
      }
    }
    positions = i32x4.add(positions, four);
  }
  highest = i32x4.max_u(highest, i64x2.splat(i64x2.extract_lane(highest, 1)));
  const top = max<u32>(i32x4.extract_lane(highest, 0), i32x4.extract_lane(highest, 1));
  return from + ((top - from) & (BATCH - 1));
}

// @inline
function swap(slot: u32, entry: u32): u32 {
  const earlier = load<u32>(slot);
  store<u32>(slot, entry);
  return earlier;
}

/** Puts the entries in their slots, in order, and keeps what they replace. */
export function exchange(count: u32): void {
  for (let row: u32 = 0; row < tableCount * ROW; row += ROW) {
    for (let cell = row, end = row + 4 * count; cell < end; cell += 32) {
      store<u32>(cell, swap(load<u32>(cell, SLOTS + 0), load<u32>(cell, ENTRIES + 0)), SLOTS + 0);
      store<u32>(cell, swap(load<u32>(cell, SLOTS + 4), load<u32>(cell, ENTRIES + 4)), SLOTS + 4);
      store<u32>(cell, swap(load<u32>(cell, SLOTS + 8), load<u32>(cell, ENTRIES + 8)), SLOTS + 8);
      store<u32>(cell, swap(load<u32>(cell, SLOTS + 12), load<u32>(cell, ENTRIES + 12)), SLOTS + 12);
      store<u32>(cell, swap(load<u32>(cell, SLOTS + 16), load<u32>(cell, ENTRIES + 16)), SLOTS + 16);
      store<u32>(cell, swap(load<u32>(cell, SLOTS + 20), load<u32>(cell, ENTRIES + 20)), SLOTS + 20);
      store<u32>(cell, swap(load<u32>(cell, SLOTS + 24), load<u32>(cell, ENTRIES + 24)), SLOTS + 24);
      store<u32>(cell, swap(load<u32>(cell, SLOTS + 28), load<u32>(cell, ENTRIES + 28)), SLOTS + 28);
    }
  }
}

/** After `exchange`, what the middle table says of the position with this index in the batch. */
// @inline
export function middleDistance(index: u32): u32 {
  return load<u32>(4 * index, ENTRIES + MIDDLE) - load<u32>(4 * index, SLOTS + MIDDLE);
}

/** The same for the four positions from a cell on. */
// @inline
export function middleDistances(cell: u32): v128 {
  return i32x4.sub(v128.load(cell, ENTRIES + MIDDLE), v128.load(cell, SLOTS + MIDDLE));
}

/** The given distances where they stay within the text, and elsewhere the others. */
// @inline
function prefer(distances: v128, others: v128, reach: v128): v128 {
  return v128.bitselect(distances, others, i32x4.eq(i32x4.min_u(distances, reach), distances));
}

/** Fills `SOURCES`. Where no table knows the string, the source is the start of the text, which is in the cache. */
export function pickSources(from: u32, count: u32): void {
  const tables = tableCount;
  const one = ones;
  const four = fours;
  let positions = fourFrom(from);
  let reach = fourFrom(from - text);
  for (let cell: u32 = 0; cell < 4 * count; cell += 16) {
    let distances = middleDistances(cell);
    if (tables > 1) {
      const short = i32x4.sub(v128.load(cell, ENTRIES + SHORT), v128.load(cell, SLOTS + SHORT));
      distances = prefer(distances, short, reach);
      if (tables > 2) {
        const long = i32x4.sub(v128.load(cell, ENTRIES + LONG), v128.load(cell, SLOTS + LONG));
        distances = prefer(long, distances, reach);
      }
    }
    v128.store(cell, i32x4.sub(positions, i32x4.max_u(i32x4.min_u(distances, reach), one)), SOURCES);
    positions = i32x4.add(positions, four);
    reach = i32x4.add(reach, four);
  }
}

/** After `exchange`, makes a distance the answer of the table of longest strings wherever 32 bytes agree with it. */
export function propose(from: u32, count: u32, distance: u32): void {
  const row = tableCount > 2 ? LONG : MIDDLE;
  const distances = i32x4.splat(distance);
  for (let index: u32 = 0; index < count; index += 8) {
    const source = from + index - distance;
    if (i32(source) < i32(text) || equalBytes(from + index, source) != ALL_EQUAL) continue;
    if (equalBytes(from + index + 16, source + 16) != ALL_EQUAL) continue;
    const cell = row + 4 * index;
    v128.store(cell, i32x4.sub(v128.load(cell, ENTRIES), distances), SLOTS);
    v128.store(cell, i32x4.sub(v128.load(cell, ENTRIES + 16), distances), SLOTS + 16);
  }
}
