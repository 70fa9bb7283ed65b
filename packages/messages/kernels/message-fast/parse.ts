// The encoder: a lazy parse that writes each sequence as it is found.
import { equalBytes, follow } from "../../../universal/kernels/shared/equal-bytes";
import { INPUT, KEEP, OUTPUT, WHOLE } from "../shared/parts";
import {
  CODED_BITS,
  DISTANCE_BIAS,
  DISTANCES,
  END,
  ESCAPE_BITS,
  FIRST_DISTANCE,
  LENGTHS,
  LITERALS,
  LONG_LENGTH,
  LONG_RUN,
  REPEAT,
  RUNS,
  SYMBOLS_PER_WIDTH,
  wordOf,
} from "./codes";
import { endOf, keepPart, tablesOf, unitOf, windowOf } from "./state";

/** In a mode: the symbols are counted, to train the codes. */
const TALLY: i32 = 4;
const COUNTS: usize = memory.data(4 * 1024, 16);
const SHORTEST: u32 = 3;
const SHORT: u32 = 0;
const LONG: u32 = 1;
const OWN_BITS: u32 = 13;
/** The hash table of a part that is not kept, whose entries are offsets into the part. */
const OWN_TABLE: usize = memory.data(2 << OWN_BITS, 16);
const HASH_FACTOR: u64 = (u64(0xcf1bbcdc) << 32) | u64(0xb7a56463);
/** A match scores this much for each byte, and 1 for each bit that its distance is short of 32. */
const BYTE_WORTH: u32 = 5;
const REPEAT_WORTH: u32 = 32;
/** A match that scores less than this costs more than its literals. */
const WORTHWHILE: u64 = 42;
/** A match that scores less than this gives way to one a byte later, if that is better by more than the literal costs. */
const CONTENT: u64 = 80;
const DELAY_COST: u64 = 3;
/** After each 2 to this power literals in a row, one more position is skipped. */
const PATIENCE: u32 = 6;

/** The number of bits written. */
let written: u32 = 0;
let isTallying: bool = false;

export function countsAddress(): usize {
  return COUNTS;
}

// @inline
function shortHash(position: usize): u32 {
  return u32(((load<u64>(position) << 24) * HASH_FACTOR) >> 32);
}

// @inline
function longHash(position: usize): u32 {
  return u32(((load<u64>(position) * HASH_FACTOR + load<u64>(position, 4)) * HASH_FACTOR) >> 32);
}

// @inline
function entryOf(state: usize, table: u32, hash: u32): usize {
  const unit = unitOf(state);
  return tablesOf(state) + table * unit + ((hash >> (clz<u32>(unit) + 3)) << 2);
}

/** A match as one number, `score << 32 | distance`, so that the best of several is their maximum. */
// @inline
function glance(position: u32, distance: u32, worth: u32): u64 {
  const length = ctz<u32>(~equalBytes(position, position - distance));
  return (u64(length * BYTE_WORTH + worth) << 32) | u64(distance);
}

// @inline
function glanceAt(position: u32, source: u32): u64 {
  return glance(position, position - source, clz<u32>(position - source));
}

/** Appends up to 56 bits after `count` others, and returns the new count. */
// @inline
function put(count: u32, bits: u64, width: u32): u32 {
  const address = count >> 3;
  store<u64>(address, u64(load<u8>(address, OUTPUT)) | (bits << u64(count & 7)), OUTPUT);
  return count + width;
}

// @inline
function tally(code: u32, symbol: u32): void {
  const address = COUNTS + (code << 10) + (symbol << 2);
  store<u32>(address, load<u32>(address) + 1);
}

// @inline
function putNumber(state: usize, count: u32, code: u32, value: u32, largest: u32): u32 {
  const word = wordOf(state, code, min(value, largest));
  const after = put(count, word >> 8, word & 255);
  return value < largest ? after : put(after, value, ESCAPE_BITS);
}

/** A distance of 0 repeats the one before. */
function putSequence(state: usize, first: u32, end: u32, length: u32, distance: u32): void {
  let count = putNumber(state, written, RUNS, end - first, LONG_RUN);
  for (let literal = first; literal < end; literal++) {
    const word = wordOf(state, LITERALS, load<u8>(literal));
    count = put(count, word >> 8, word & 255);
  }
  count = putNumber(state, count, LENGTHS, length, LONG_LENGTH);
  const width = 31 - CODED_BITS - clz<u32>(max<u32>(distance + DISTANCE_BIAS, SYMBOLS_PER_WIDTH));
  const symbol = select<u32>(
    SYMBOLS_PER_WIDTH * width + ((distance + DISTANCE_BIAS) >> width) - DISTANCE_BIAS,
    REPEAT,
    distance,
  );
  if (length != END) {
    const word = wordOf(state, DISTANCES, symbol);
    const rest = (distance + DISTANCE_BIAS) & ((1 << width) - 1);
    count = put(count, u64(word >> 8) | (u64(rest) << u64(word & 255)), (word & 255) + width);
  }
  written = count;
  if (!isTallying) return;
  for (let literal = first; literal < end; literal++) tally(LITERALS, load<u8>(literal));
  tally(RUNS, min(end - first, LONG_RUN));
  tally(LENGTHS, min(length, LONG_LENGTH));
  if (length != END) tally(DISTANCES, symbol);
}

/** The best match at a position, which is then entered in the tables that may change. */
// @inline
function search(state: usize, start: u32, position: u32, latest: u32, ownShift: u32, keep: bool): u64 {
  const window = u32(windowOf(state));
  const hash = shortHash(position);
  const shortEntry = entryOf(state, SHORT, hash);
  const longEntry = entryOf(state, LONG, longHash(position));
  const near = max(
    glance(position, latest, REPEAT_WORTH),
    glanceAt(position, window + load<u32>(shortEntry)),
  );
  const best = max(near, glanceAt(position, window + load<u32>(longEntry)));
  if (keep) {
    store<u32>(shortEntry, position - window);
    store<u32>(longEntry, position - window);
    return best;
  }
  const ownEntry = (hash >> ownShift) << 1;
  const own = start - 1 + load<u16>(ownEntry, OWN_TABLE);
  store<u16>(ownEntry, position + 1 - start, OWN_TABLE);
  return max(best, glanceAt(position, own));
}

// @inline
function parse(state: usize, start: u32, end: u32, keep: bool): void {
  const window = u32(windowOf(state));
  const ownShift = max<u32>(clz<u32>((end - start) | 63), 32 - OWN_BITS);
  if (!keep) memory.fill(OWN_TABLE, 0, 2 << (32 - ownShift));
  let anchor = start;
  let latest = FIRST_DISTANCE;
  for (let position = start; position + SHORTEST <= end; ) {
    let best = search(state, start, position, latest, ownShift, keep);
    if (best >> 32 < WORTHWHILE) {
      position += 1 + ((position - anchor) >> PATIENCE);
      continue;
    }
    while (best >> 32 < CONTENT && position + SHORTEST < end) {
      const next = search(state, start, position + 1, latest, ownShift, keep);
      if (next >> 32 <= (best >> 32) + DELAY_COST) break;
      best = next;
      position++;
    }
    const distance = u32(best);
    let length = follow(position, distance, end) - position;
    while (position > anchor && position - distance > window) {
      if (load<u8>(position - 1) != load<u8>(position - 1 - distance)) break;
      position--;
      length++;
    }
    putSequence(state, anchor, position, length, distance == latest ? 0 : distance);
    latest = distance;
    position += length;
    anchor = position;
  }
  putSequence(state, anchor, end, END, 0);
}

/** Puts the part at the window's end. Zeros follow it, so that nothing depends on an earlier part. */
// @inline
function place(state: usize, length: u32): u32 {
  const start = u32(endOf(state));
  memory.copy(start, INPUT, length);
  v128.store(start + length, i32x4.splat(0));
  return start;
}

/** Returns the length of the code, which is of no use if it passes that of the part. */
export function encode(state: usize, length: u32, mode: i32): u32 {
  const start = place(state, length);
  // A whole message starts with a 1, which leaves the even first bytes for its other forms.
  written = mode & WHOLE;
  store<u8>(OUTPUT, written);
  isTallying = (mode & TALLY) != 0;
  if (mode & KEEP) {
    parse(state, start, start + length, true);
    keepPart(state, length);
  } else parse(state, start, start + length, false);
  return (written + 7) >> 3;
}

/** Takes in a part without coding it. */
export function learn(state: usize, length: u32, _mode: i32): void {
  const start = place(state, length);
  const window = u32(windowOf(state));
  for (let position = start; position < start + length; position++) {
    store<u32>(entryOf(state, SHORT, shortHash(position)), position - window);
    store<u32>(entryOf(state, LONG, longHash(position)), position - window);
  }
  keepPart(state, length);
}
