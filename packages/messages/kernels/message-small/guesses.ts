// Four guesses at the next byte. Two are match models, which follow an earlier place where the latest bytes also
// stood. Two are runs: the byte that last came in a context, and how many times in a row.
import { CHECK_FACTOR } from "../../../universal/kernels/cm/factors";
import { orderContext, pieceContext } from "./fields";
import { HISTORY_UNITS, history, MATCH_REGISTERS, matchTable, remember, runTable, unit } from "./state";

export const LONG_MATCH: i32 = 0;
const SHORT_MATCH: i32 = 1;
export const PIECE_RUN: i32 = 2;
export const ORDER_RUN: i32 = 3;
export const GUESS_COUNT: i32 = 4;
/** A guess is its byte, and above that a number below this which says how good its record is; 0 for no guess. */
export const RECORDS: u32 = 64;
const GUESSES: usize = memory.data(16, 16);
const RUN_ENTRIES: usize = memory.data(16, 16);
const RUN_CHECKS: usize = memory.data(16, 16);

// The fields of a match, which takes 16 bytes.
const DISTANCE: usize = 0;
const LENGTH: usize = 4;
/** A bit for each of the latest bytes, set if it was not the guess. */
const MISSES: usize = 8;
const POSITION: usize = MATCH_REGISTERS + 32;
const LONG_ORDER: u32 = 8;
const SHORT_ORDER: u32 = 3;
const MAX_CHECKED: u32 = 32;
/** A match is dropped after more misses than this in 16 bytes. */
const MAX_MISSES: u32 = 8;
const RECENT: u32 = 0xffff;
const MAX_LENGTH: u32 = 255;
/** A match's record has the grade of its length, exact at first and then two to a doubling, and its misses. */
const EXACT_BELOW: u32 = 8;
const MAX_GRADE: u32 = 14;
const MOST_COUNTED: u32 = 3;

// A run is 32 bits: its byte, its length in 7, whether another byte was ever seen, and a check of 16.
const LENGTH_SHIFT: u32 = 8;
const MAX_RUN: u32 = 127;
const VARIED: u32 = 1 << 15;
const RUN_ORDER: u32 = 4;
const CHECK_MASK: u32 = 0xffff0000;

// @inline
export function guess(which: i32): u32 {
  return load<u32>(GUESSES + 4 * which);
}

/** 0, 1, 2 to 3, 4 to 7 and so on become 0, 1, 2, 3. */
// @inline
function scale(count: u32): u32 {
  return 32 - clz(count);
}

// @inline
function entryOf(table: usize, context: u32): usize {
  return table + (u32((u64(context) * u64(unit >> 1)) >> 32) << 2);
}

// @inline
function guessByRun(which: i32, context: u32): void {
  const entry = entryOf(runTable, context);
  const check = (context * CHECK_FACTOR) & CHECK_MASK;
  const run = load<u32>(entry);
  const record = (scale((run >> LENGTH_SHIFT) & MAX_RUN) << 1) | u32((run & VARIED) == 0);
  store<u32>(RUN_ENTRIES + 4 * which, entry);
  store<u32>(RUN_CHECKS + 4 * which, check);
  store<u32>(GUESSES + 4 * which, select<u32>((record << 8) | (run & 255), 0, (run & CHECK_MASK) == check));
}

// @inline
function guessByMatch(which: i32): void {
  const match = MATCH_REGISTERS + 16 * which;
  const distance = load<u32>(match, DISTANCE);
  const byte = u32(load<u8>(history + ((load<u32>(POSITION) - distance) & (HISTORY_UNITS * unit - 1))));
  const length = load<u32>(match, LENGTH);
  const grade =
    length < EXACT_BELOW ? length : min(2 * scale(length) + ((length >> (scale(length) - 2)) & 1), MAX_GRADE);
  const record = ((grade + 1) << 2) | min<u32>(popcnt(load<u32>(match, MISSES)), MOST_COUNTED);
  store<u32>(GUESSES + 4 * which, select<u32>((record << 8) | byte, 0, distance));
}

// @inline
export function makeGuesses(): void {
  guessByRun(PIECE_RUN, pieceContext());
  guessByRun(ORDER_RUN, orderContext(RUN_ORDER));
  guessByMatch(LONG_MATCH);
  guessByMatch(SHORT_MATCH);
}

// @inline
function extendRun(which: i32, byte: u32): void {
  const entry = load<u32>(RUN_ENTRIES + 4 * which);
  const run = load<u32>(entry);
  const guessed = guess(which);
  const longer = run + (u32(((run >> LENGTH_SHIFT) & MAX_RUN) < MAX_RUN) << LENGTH_SHIFT);
  const fresh =
    load<u32>(RUN_CHECKS + 4 * which) | select<u32>(VARIED, 0, guessed) | (1 << LENGTH_SHIFT) | byte;
  remember(entry);
  store<u32>(entry, select<u32>(longer, fresh, (guessed != 0) & ((guessed & 255) == byte)));
}

/** Takes in the byte that came, before the fields do. */
// @inline
export function updateRuns(byte: u32): void {
  extendRun(PIECE_RUN, byte);
  extendRun(ORDER_RUN, byte);
}

/** How many bytes agree before two places in the ring. Zeros lie before its start. */
function commonLength(here: u32, there: u32): u32 {
  let length: u32 = 0;
  for (; length < MAX_CHECKED; length += 8) {
    const difference = load<u64>(history + here - length - 8) ^ load<u64>(history + there - length - 8);
    if (difference != 0) return length + (u32(clz(difference)) >> 3);
  }
  return length;
}

/** Moves a match on by a byte. Until its length is `settled`, it may go over to the latest place with the same hash. */
// @inline
function follow(which: i32, byte: u32, position: u32, order: u32, settled: u32): void {
  const match = MATCH_REGISTERS + 16 * which;
  const isHit = (guess(which) & 255) == byte;
  let misses = (load<u32>(match, MISSES) << 1) | u32(!isHit);
  let distance = select<u32>(0, load<u32>(match, DISTANCE), popcnt(misses & RECENT) > MAX_MISSES);
  let length = select<u32>(load<u32>(match, LENGTH) + 1, 0, isHit & (distance != 0));
  const entry = entryOf(matchTable, orderContext(order));
  const there = load<u32>(entry);
  remember(entry);
  store<u32>(entry, position);
  const candidate = (position - there) & (HISTORY_UNITS * unit - 1);
  if (there != 0 && candidate != distance && length < settled) {
    const common = commonLength(position, there);
    if (common >= order && (which == SHORT_MATCH || common > length)) {
      distance = candidate;
      length = common;
      misses = 0;
    }
  }
  store<u32>(match, distance, DISTANCE);
  store<u32>(match, min<u32>(length, MAX_LENGTH), LENGTH);
  store<u32>(match, misses, MISSES);
}

/** Takes in the byte that came, after the fields have. */
// @inline
export function updateMatches(byte: u32): void {
  const former = load<u32>(POSITION);
  const position = (former + 1) & (HISTORY_UNITS * unit - 1);
  remember(history + former);
  store<u8>(history + former, byte);
  store<u32>(POSITION, position);
  follow(LONG_MATCH, byte, position, LONG_ORDER, MAX_CHECKED);
  follow(SHORT_MATCH, byte, position, SHORT_ORDER, LONG_ORDER);
}
