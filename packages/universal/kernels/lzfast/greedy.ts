// The parse of level 1. It ranks nothing: wherever the middle table knew the string, the match is taken.

import { equalBytes, follow } from "../shared/equal-bytes";
import { fourFrom, fours, middleDistance, middleDistances } from "./candidates";
import { MARGIN } from "./choose";
import { STARTS } from "./ranking";
import { latestDistance, listMatch, writeSequences } from "./sequences";

/** One load of 8 bytes shows the marks of at least this many positions. */
const MARKS_SEEN: u32 = 56;

// @inline
function isWithin(distances: v128, reach: v128): v128 {
  return i32x4.eq(i32x4.min_u(distances, reach), distances);
}

/** Fills `STARTS`, with no look at the text. The batch starts `offset` bytes into it. */
export function markKnown(offset: u32, count: u32): void {
  const four = fours;
  let reach = fourFrom(offset);
  for (let cell: u32 = 0; cell < 4 * count; cell += 32) {
    const low = isWithin(middleDistances(cell), reach);
    reach = i32x4.add(reach, four);
    const high = isWithin(middleDistances(cell + 16), reach);
    reach = i32x4.add(reach, four);
    store<u8>(cell >> 5, i16x8.bitmask(i16x8.narrow_i32x4_s(low, high)), STARTS);
  }
  store<u64>(count >> 3, 0, STARTS);
}

/**
 * Writes the matches that start from `reached` up to `to`, in the batch at `from`, and returns how far that gets.
 * Each step waits for the one before, so all that is rare stands behind a branch, and out of that chain.
 */
export function takeMatches(reached: u32, from: u32, to: u32, textEnd: u32): u32 {
  const limit = min(to, textEnd - MARGIN + 1);
  let position = reached;
  let latest = latestDistance;
  let listed: u32 = 0;
  while (position < limit) {
    const index = position - from;
    const gap = u32(ctz<u64>(load<u64>(index >> 3, STARTS) >> (index & 7)));
    let start = position + gap;
    let distance = middleDistance(index + gap);
    // The latest distance goes first if it matches four bytes sooner.
    const same = equalBytes(position, position - latest);
    const pairs = same & (same >> 1);
    const skip = ctz<u32>((pairs & (pairs >> 2)) | (1 << 31));
    if (skip < min<u32>(gap, 31)) {
      start = position + skip;
      distance = latest;
    } else if (gap > MARKS_SEEN) {
      position = min(position + MARKS_SEEN, limit);
      continue;
    }
    if (start >= limit) {
      position = limit;
      break;
    }
    const length = ctz<u32>(~equalBytes(start, start - distance));
    position = start + length;
    // Two hashes can agree by chance.
    if (length < MARGIN || distance == 0) {
      position = start + 1;
      continue;
    }
    latest = distance;
    if (length == 16 || position > textEnd) position = follow(start, latest, textEnd);
    listed = listMatch(listed, start, position, latest);
  }
  writeSequences(listed);
  return position;
}
