// Rates the match at every position of a batch, and marks those that are worth starting. A rank is 16 bits: an
// estimate of the bits that the match saves, above its length. So lazy matching, which puts a match off if a better
// one starts just after it, is a comparison of vectors.

import { BATCH, fourFrom, fours, ones, SOURCES } from "./candidates";

/** The low bits of a rank hold the length, which is at most 16: so many bytes are compared. */
const LENGTH_BITS: u32 = 5;
export const LENGTH_MASK: u32 = (1 << LENGTH_BITS) - 1;
/** One bit saved, in a rank. Distances are rated to an eighth of that. */
export const BIT: i32 = 8 << LENGTH_BITS;
/** A rank gains this much for each byte of the match, and 31 bits less the logarithm of its distance. */
export const BYTE_WORTH: i32 = 5 * BIT;
const NEAREST_WORTH: i32 = 31 * BIT;
/** A match below this rank saves too little to be worth the time of both ends. No match of one byte reaches it. */
const WORTHWHILE: i32 = NEAREST_WORTH + BYTE_WORTH + (5 * BIT) / 2;
/** By how much a match must be better, to be worth waiting one position for, or two. */
const NEXT_LEAD: i32 = 2 * BIT;
const LATER_LEAD: i32 = 8 * BIT;
/** Logarithms are read from the exponents of 32-bit floats. */
const MANTISSA_BITS: u32 = 23;
const EXPONENT_BIAS: i32 = 127;

/** For each position, a bit for each of 16 bytes that agree with its source. */
const MASKS: u32 = u32(memory.data(4 * BATCH + 64, 64));
export const RANKS: u32 = u32(memory.data(2 * BATCH + 64, 64));
/** A bit for each position at which a match should start, if the parse gets there. */
export const STARTS: u32 = u32(memory.data(BATCH / 8 + 16, 16));

let byteWorths = i32x4.splat(0);
let baseRanks = i32x4.splat(0);
let leastRanks = i32x4.splat(0);
let nextLeads = i32x4.splat(0);
let laterLeads = i32x4.splat(0);

export function startRanking(): void {
  byteWorths = i16x8.splat(i16(BYTE_WORTH + 1));
  baseRanks = i16x8.splat(i16(NEAREST_WORTH + EXPONENT_BIAS * (BIT - BYTE_WORTH - 1)));
  leastRanks = i16x8.splat(i16(WORTHWHILE));
  nextLeads = i16x8.splat(i16(NEXT_LEAD));
  laterLeads = i16x8.splat(i16(LATER_LEAD));
}

// @inline
function agreement(bytes: v128, source: u32): i32 {
  return i8x16.bitmask(i8x16.eq(bytes, v128.load(source)));
}

/** Fills `MASKS`. */
export function compare(from: u32, count: u32): void {
  for (let position = from, cell: u32 = 0; cell < 4 * count; position += 8, cell += 32) {
    store<u32>(cell, agreement(v128.load(position, 0), load<u32>(cell, SOURCES + 0)), MASKS + 0);
    store<u32>(cell, agreement(v128.load(position, 1), load<u32>(cell, SOURCES + 4)), MASKS + 4);
    store<u32>(cell, agreement(v128.load(position, 2), load<u32>(cell, SOURCES + 8)), MASKS + 8);
    store<u32>(cell, agreement(v128.load(position, 3), load<u32>(cell, SOURCES + 12)), MASKS + 12);
    store<u32>(cell, agreement(v128.load(position, 4), load<u32>(cell, SOURCES + 16)), MASKS + 16);
    store<u32>(cell, agreement(v128.load(position, 5), load<u32>(cell, SOURCES + 20)), MASKS + 20);
    store<u32>(cell, agreement(v128.load(position, 6), load<u32>(cell, SOURCES + 24)), MASKS + 24);
    store<u32>(cell, agreement(v128.load(position, 7), load<u32>(cell, SOURCES + 28)), MASKS + 28);
  }
}

/** The biased logarithm of each number, with some bits after the point. */
// @inline
function logarithms(numbers: v128, fractionBits: u32): v128 {
  return i32x4.shr_u(f32x4.convert_i32x4_s(numbers), MANTISSA_BITS - fractionBits);
}

/** The biased count of ones at the low end of each mask. */
// @inline
function lengthsOf(masks: v128, one: v128): v128 {
  return logarithms(v128.andnot(i32x4.add(masks, one), masks), 0);
}

/** Fills `RANKS`, and then `STARTS`. */
export function rank(from: u32, count: u32): void {
  const one = ones;
  const four = fours;
  const worth = byteWorths;
  const base = baseRanks;
  let positions = fourFrom(from);
  for (let cell: u32 = 0; cell < 4 * count; cell += 32) {
    const low = logarithms(i32x4.sub(positions, v128.load(cell, SOURCES)), 3);
    positions = i32x4.add(positions, four);
    const high = logarithms(i32x4.sub(positions, v128.load(cell, SOURCES + 16)), 3);
    positions = i32x4.add(positions, four);
    const costs = i16x8.shl(i16x8.narrow_i32x4_s(low, high), LENGTH_BITS);
    const lengths = i16x8.narrow_i32x4_s(
      lengthsOf(v128.load(cell, MASKS), one),
      lengthsOf(v128.load(cell, MASKS + 16), one),
    );
    v128.store(cell >> 1, i16x8.add(i16x8.mul(lengths, worth), i16x8.sub(base, costs)), RANKS);
  }

  const least = leastRanks;
  const nextLead = nextLeads;
  const laterLead = laterLeads;
  store<u32>(2 * count, 0, RANKS);
  for (let cell: u32 = 0; cell < 2 * count; cell += 16) {
    const next = i16x8.sub(v128.load(cell, RANKS + 2), nextLead);
    const later = i16x8.sub(v128.load(cell, RANKS + 4), laterLead);
    const starts = i16x8.gt_s(v128.load(cell, RANKS), i16x8.max_s(i16x8.max_s(next, later), least));
    store<u8>(cell >> 4, i16x8.bitmask(starts), STARTS);
  }
  store<u32>(count >> 3, 0, STARTS);
}
