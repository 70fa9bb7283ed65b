// Walks through a ranked batch from match to match. What the vectors could not know is settled here: whether one of
// the last two distances matches too, and how far a long match goes.

import { equalBytes, follow } from "../shared/equal-bytes";
import { SOURCES } from "./candidates";
import { BIT, BYTE_WORTH, LENGTH_MASK, RANKS, STARTS } from "./ranking";
import { formerDistance, latestDistance, listMatch, writeSequences } from "./sequences";

/** No match starts in the last bytes of the text, so cutting one at the end leaves enough of it. */
export const MARGIN: u32 = 4;
/** One comparison of 16 bytes shows the repeats that start at this many positions. */
const STRIDE: u32 = 13;
/** A repeat is considered if it starts less than this far after the next marked match. */
const REPEAT_REACH: u32 = 3;
/** What a repeated distance ranks, where a new distance of 1 ranks 31 bits. */
const REPEAT_WORTH: i32 = 33 * BIT;
/** What a repeat gains for each position by which it starts sooner than the marked match. */
const HEAD_START: i32 = 2 * BIT;

/** Between long matches a byte counts for fewer bits, since the next match would probably have covered it. */
const LATE_BYTE_BITS: i32 = 3;
const LITERAL_BITS: i32 = 5;
/** A string that starts this far before the end of a match is hashed with the byte that ended it. */
const TAIL: u32 = 3;
const RIVALS: u32 = 2;
/** A rival may differ in the first two bytes of a match, which then become literals. */
const LOOSE_BYTES: i32 = 0b11;

let text: u32 = 0;
let textEnd: u32 = 0;
let promising: u32 = 0;
let longStart: u32 = 0;
let longDistance: u32 = 0;

/** A match of `length` bytes or more, 16 at most, is challenged by rivals. */
export function startChoosing(address: u32, end: u32, length: u32): void {
  text = address;
  textEnd = end;
  promising = length;
}

// @inline
function distanceWorth(distance: u32, latest: u32): i32 {
  return select<i32>(32, clz(distance), distance == latest);
}

/**
 * Follows a match to its end, and returns that. A longer one would have to cover the byte there, so the source of
 * a position just before it is the best rival to try. The winner is left in `longStart` and `longDistance`.
 */
export function settleLongMatch(start: u32, distance: u32, latest: u32, from: u32, to: u32): u32 {
  let end = follow(start, distance, textEnd);
  longStart = start;
  longDistance = distance;
  for (let left = RIVALS; left > 0 && end - TAIL < to; left--) {
    const rival = end - TAIL - load<u32>(4 * (end - TAIL - from), SOURCES);
    if (rival > start - text) break;
    const rivalStart = start + 32 - clz<i32>(~equalBytes(start, start - rival) & LOOSE_BYTES);
    const rivalEnd = follow(rivalStart, rival, textEnd);
    const gain = i32(rivalEnd - end) * LATE_BYTE_BITS - i32(rivalStart - longStart) * LITERAL_BITS;
    if (rivalEnd <= end || gain <= distanceWorth(longDistance, latest) - distanceWorth(rival, latest)) break;
    end = rivalEnd;
    longStart = rivalStart;
    longDistance = rival;
  }
  return end;
}

/** Writes the matches that start from `reached` up to `to`, in the batch at `from`. Returns how far that gets. */
export function chooseMatches(reached: u32, from: u32, to: u32): u32 {
  const limit = min(to, textEnd - MARGIN + 1);
  let position = reached;
  let latest = latestDistance;
  let former = formerDistance;
  let listed: u32 = 0;
  while (position < limit) {
    const index = position - from;
    const gap = ctz<u32>((load<u32>(index >> 3, STARTS) >> (index & 7)) | (1 << STRIDE));
    const rank = i32(load<u16>(2 * (index + gap), RANKS));
    let start = position + gap;
    let length = u32(rank) & LENGTH_MASK;
    let distance = start - load<u32>(4 * (index + gap), SOURCES);

    // The latest distance pays from two bytes on, and the former from three.
    const same = equalBytes(position, position - latest);
    const sameBefore = equalBytes(position, position - former);
    const repeats =
      ((same & (same >> 1)) | (sameBefore & (sameBefore >> 1) & (sameBefore >> 2))) &
      (((1 << REPEAT_REACH) << gap) - 1);
    if (repeats) {
      const skip = ctz<u32>(repeats);
      const repeat = position + skip;
      const ofLatest = ctz<u32>(~equalBytes(repeat, repeat - latest));
      const ofFormer = ctz<u32>(~equalBytes(repeat, repeat - former));
      const longer = max(ofLatest, ofFormer);
      const repeatRank = i32(longer) * BYTE_WORTH + REPEAT_WORTH + i32(gap - skip) * HEAD_START;
      const wins = u32(gap == STRIDE) | u32(skip + longer <= gap) | u32(repeatRank > rank);
      start = select<u32>(repeat, start, wins);
      length = select<u32>(longer, length, wins);
      distance = select<u32>(select<u32>(latest, former, ofLatest >= ofFormer), distance, wins);
    } else if (gap == STRIDE) {
      position = min(start, limit);
      continue;
    }
    if (start >= limit) {
      position = limit;
      break;
    }

    position = min(start + length, textEnd);
    if (length >= promising) {
      position = settleLongMatch(start, distance, latest, from, to);
      start = longStart;
      distance = longDistance;
    }
    listed = listMatch(listed, start, position, distance);
    former = select<u32>(former, latest, distance == latest);
    latest = distance;
  }
  writeSequences(listed);
  return position;
}
