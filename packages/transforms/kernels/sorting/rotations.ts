import { sortSuffixes } from "./induced-sort";
import { firstRow, markRows, PRECEDING_BYTES } from "./induction";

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
      rival += matched + 1;
      const least = i8x16.splat(load<u8>(doubled + usize(best)));
      while (rival < length && i8x16.all_true(i8x16.gt_u(v128.load(doubled + usize(rival)), least)))
        rival += 16;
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
  if (!sortSuffixes<u8>(text, length, 256, work, column, PRECEDING_BYTES)) return false;
  store<u8>(column + usize(firstRow), load<u8>(text + usize(length - 1)));
  return true;
}

/** Up to this length, a link has room for its row's symbol too, which saves a cache miss. */
const PACKED_LENGTH: i32 = 1 << 24;

/** Takes `steps` steps backwards along each chain. The chains' cache misses overlap. */
// @inline
function walk(
  column: usize,
  links: usize,
  rows: usize,
  chains: i32,
  steps: i32,
  end: usize,
  step: i32,
  packed: bool,
): void {
  const rowsEnd = rows + (usize(chains) << 2);
  for (let taken = 1; taken <= steps; taken++) {
    for (
      let cursor = rows, target = end - usize(taken);
      cursor < rowsEnd;
      cursor += 4, target += usize(step)
    ) {
      const row = load<u32>(cursor);
      const link = load<u32>(links + (row << 2));
      store<u8>(target, packed ? link : load<u8>(column + row));
      store<u32>(cursor, packed ? link >> 8 : link);
    }
  }
}

/**
 * Restores a text from its last column. `output` may be `column` if the length is at most 2^24.
 *
 * @param rows as `transform` gives them, each below `length`, with room for one more
 * @param counts room for 256 integers
 */
export function restore(
  column: usize,
  length: i32,
  links: usize,
  counts: usize,
  rows: usize,
  step: i32,
  output: usize,
): void {
  memory.fill(counts, 0, 1024);
  for (let row = 0; row < length; row++) {
    const count = counts + (usize(load<u8>(column + usize(row))) << 2);
    store<i32>(count, load<i32>(count) + 1);
  }
  const packed = length <= PACKED_LENGTH;
  for (let symbol = 0, sum = 0; symbol < 256; symbol++) {
    const count = load<i32>(counts + (usize(symbol) << 2));
    store<i32>(counts + (usize(symbol) << 2), packed ? (sum << 8) | symbol : sum);
    sum += count;
  }
  const increment = packed ? 256 : 1;
  for (let row = 0; row < length; row++) {
    const next = counts + (usize(load<u8>(column + usize(row))) << 2);
    const link = load<i32>(next);
    store<i32>(links + (usize(row) << 2), link);
    store<i32>(next, link + increment);
  }

  // A chain ends where the next one starts, and the last one ends at the start of the text. That one is
  // shorter, so it joins in late.
  const chains = (length + step - 1) / step;
  const short = length - (chains - 1) * step;
  const ends = rows + 4;
  store<i32>(rows + (usize(chains) << 2), load<i32>(rows));
  const end = output + usize(short);
  if (packed) {
    walk(column, links, ends, chains - 1, step - short, output + usize(step), step, true);
    walk(column, links, ends, chains, short, end, step, true);
  } else {
    walk(column, links, ends, chains - 1, step - short, output + usize(step), step, false);
    walk(column, links, ends, chains, short, end, step, false);
  }
}
