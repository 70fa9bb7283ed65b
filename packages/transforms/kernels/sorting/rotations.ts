import { BYTES } from "./arrays";
import { sortSuffixes } from "./induced-sort";
import { firstRow, markRows, PRECEDING_BYTES } from "./induction";

/** The first place from `start` whose two bytes are not above those at `best`, or one at or past `length`. */
function nextRivalStretch(doubled: usize, start: i32, length: i32, best: i32): i32 {
  const first = v128.load8_splat(doubled + usize(best));
  const second = v128.load8_splat(doubled + usize(best), 1);
  for (let place = start; place < length; place += 16) {
    const bytes = v128.load(doubled + usize(place));
    const tied = v128.and(i8x16.eq(bytes, first), i8x16.le_u(v128.load(doubled + usize(place), 1), second));
    const rivals = i8x16.bitmask(v128.or(i8x16.lt_u(bytes, first), tied));
    if (rivals != 0) return place + ctz(rivals);
  }
  return max(start, length);
}

/** Where the least rotation starts, given the text twice in a row. */
function leastRotation(doubled: usize, length: i32): i32 {
  let best = 0;
  let rival = 1;
  let matched = 0;
  while (rival < length && matched < length) {
    const difference =
      i32(load<u8>(doubled + usize(rival + matched))) - i32(load<u8>(doubled + usize(best + matched)));
    if (difference == 0) {
      matched++;
      continue;
    }
    // The loser's start is ruled out, and so is each start within the part that matched.
    if (difference > 0) {
      rival = nextRivalStretch(doubled, rival + matched + 1, length, best);
    } else {
      best = max(best + matched + 1, rival);
      rival = best + 1;
    }
    matched = 0;
  }
  return best;
}

/**
 * Writes the last column of the sorted rotations. In the least rotation of a text, the suffixes sort as the
 * rotations do, so the suffix sorter serves. Returns false if the working memory ran out.
 *
 * @param rows receives the row of the rotation that starts at each multiple of `step`, which is odd
 */
export function transform(
  text: usize,
  length: i32,
  work: usize,
  column: usize,
  rows: usize,
  step: i32,
): bool {
  memory.copy(work, text, length);
  memory.copy(work + usize(length), text, length);
  const shift = leastRotation(work, length);
  memory.copy(text, work + usize(shift), length);
  markRows(rows, length, (length - shift) % length, step);
  if (!sortSuffixes<u8>(text, length, BYTES, work, column, PRECEDING_BYTES)) return false;
  store<u8>(column + usize(firstRow), load<u8>(text + usize(length - 1)));
  return true;
}
