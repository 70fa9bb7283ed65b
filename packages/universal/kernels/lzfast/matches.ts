// A match is one 64-bit integer: its score, its length and its distance, from the top down. So the best of
// several is their maximum, and choosing it takes no branch. The score estimates the bits that it saves.

import { candidate, LONG, SHORT } from "./candidates";

/** A score counts this much for each byte of a match, and loses 1 for each bit of its distance. */
const BYTE_WORTH: i32 = 5;
/** Between long matches a byte counts for less, since the next match would probably have covered it. */
const LATE_BYTE_WORTH: i32 = 3;
/** What a repeated distance scores, where a distance of 1 scores 31. */
const REPEAT_WORTH: i32 = 32;

/** A match that scores less than this costs more than its literals. */
export const WORTHWHILE: i64 = i64(39) << 40;
export const ONE_POINT: i64 = i64(1) << 40;
/** From this length on, a match may have longer rivals in the long table. */
export const PROMISING: u32 = 12;
/** How many bytes `bestLongMatch` compares. */
export const LOOK: u32 = 64;

// @inline
export function lengthOf(match: i64): u32 {
  return u32(match >> 32) & 255;
}

/** A bit for each of 16 bytes that are equal. */
// @inline
export function equalBytes(position: u32, source: u32): i32 {
  return i8x16.bitmask(i8x16.eq(v128.load(position), v128.load(source)));
}

// @inline
function pack(length: i32, byteWorth: i32, distanceWorth: i32, distance: u32): i64 {
  const top: u32 = length * ((byteWorth << 8) + 1) + (distanceWorth << 8);
  return (i64(top) << 32) | i64(distance);
}

// @inline
function glance(position: u32, source: u32): i64 {
  const distance = position - source;
  return pack(ctz<i32>(~equalBytes(position, source)), BYTE_WORTH, clz<i32>(distance), distance);
}

// @inline
export function glanceAtRepeat(position: u32, distance: u32): i64 {
  return pack(ctz<i32>(~equalBytes(position, position - distance)), BYTE_WORTH, REPEAT_WORTH, distance);
}

// @inline
function glanceAtBucket(position: u32, table: u32, ways: u32): i64 {
  const first = glance(position, candidate(position, table, 0));
  if (ways == 1) return first;
  const second = glance(position, candidate(position, table, 1));
  if (ways == 2) return max(first, second);
  const third = glance(position, candidate(position, table, 2));
  return max(max(first, second), max(third, glance(position, candidate(position, table, 3))));
}

/** The best of the latest distance and of the first few candidates, judged by their first 16 bytes. */
// @inline
export function bestMatch(position: u32, latest: u32, shortWays: u32, longWays: u32): i64 {
  const near = max(glanceAtRepeat(position, latest), glanceAtBucket(position, SHORT, shortWays));
  return max(near, glanceAtBucket(position, LONG, longWays));
}

// @inline
function look(position: u32, distance: u32, distanceWorth: i32): i64 {
  const source = position - distance;
  const low: u32 = equalBytes(position, source) | (equalBytes(position + 16, source + 16) << 16);
  const high: u32 = equalBytes(position + 32, source + 32) | (equalBytes(position + 48, source + 48) << 16);
  return pack(i32(ctz<u64>(~((u64(high) << 32) | u64(low)))), LATE_BYTE_WORTH, distanceWorth, distance);
}

// @inline
function lookAtWay(position: u32, way: u32): i64 {
  const distance = position - candidate(position, LONG, way);
  return look(position, distance, clz<i32>(distance));
}

/** The best of the long table's candidates and of one other distance, judged by their first 64 bytes. */
// @inline
export function bestLongMatch(position: u32, other: u32, isRepeat: bool, ways: u32): i64 {
  const otherWorth = select<i32>(REPEAT_WORTH, clz<i32>(other), isRepeat);
  const best = max(look(position, other, otherWorth), lookAtWay(position, 0));
  if (ways == 1) return best;
  return max(max(best, lookAtWay(position, 1)), max(lookAtWay(position, 2), lookAtWay(position, 3)));
}

/** The whole length of a match. It may pass `end`, by less than 16. */
// @inline
function measure(position: u32, distance: u32, end: u32): u32 {
  let reach = position;
  let common: u32 = 16;
  while (common == 16 && reach < end) {
    common = ctz<i32>(~equalBytes(reach, reach - distance));
    reach += common;
  }
  return reach - position;
}

/** Follows a match and the long table's candidates to their ends. It returns `length << 32 | distance`. */
export function longestMatch(position: u32, known: u32, ways: u32, end: u32): i64 {
  let length = measure(position, known, end);
  let distance = known;
  for (let way: u32 = 0; way < ways; way++) {
    const rival = position - candidate(position, LONG, way);
    // A rival has to be longer by enough to pay for its distance, which a look at one place may rule out.
    const beyond = position + length + 2;
    if (beyond >= end || load<u32>(beyond - 3) != load<u32>(beyond - 3 - rival)) continue;
    const rivalLength = measure(position, rival, end);
    if (rivalLength <= length) continue;
    length = rivalLength;
    distance = rival;
  }
  return (i64(length) << 32) | i64(distance);
}
