// The coder for the output of the Burrows-Wheeler transform. Each byte is one decision, "the same as the last
// byte?", and if not, a path down a tree. That makes about three binary decisions a byte in place of eight.

import { codeEnd, finishEncoder, startCoder } from "../shared/binary-coder";
import { distanceClass, measureRun, pushRecent } from "../shared/runs";
import {
  DISTANCE_CLASS_BITS,
  HISTORY_BITS,
  LENGTH_CLASS_BITS,
  lowBits,
  MAX_SYMBOLS,
  MOST_NEIGHBOURS,
  NEIGHBOUR_LENGTH_BITS,
  PAST_DISTANCE_BITS,
  WINDOW_RUNS,
} from "./contexts";
import { buildSquash } from "./logistic";
import { codeLength, codeRepeat, LONG_RUN, paceRepeats, resetRepeats, runClass } from "./repeats";
import { codeSymbol, paceSymbols, resetSymbols } from "./symbols";
import { BYTE_OF_SYMBOL, codeTree, countRuns, SYMBOL_OF_BYTE } from "./tree";

/** The mixers' pace is set anew after this many runs. */
const BATCH: i32 = 256;
/** What is added to the pace is this, over the count of runs so far and `YOUTH_DELAY`. */
const YOUTH: i32 = 1 << 22;
const YOUTH_DELAY: i32 = 6400;
const HISTORIES: usize = memory.data(MAX_SYMBOLS);
const WINDOW: usize = memory.data(WINDOW_RUNS, 16);

let symbols = 0;
let runCount = 0;
/** The length classes of the latest runs, and their distance classes. */
let savedLengths = 0;
let savedDistances = 0;

buildSquash();

/** Codes a batch of runs. Returns where it stopped, which is past `end` if a decoded run does not fit. */
// @inline
function codeBatch(start: usize, end: usize, decoding: bool): usize {
  const youth = YOUTH / (runCount + YOUTH_DELAY);
  paceRepeats(youth);
  paceSymbols(youth);
  runCount = min(runCount + BATCH, YOUTH);

  let cursor = start;
  let window = v128.load(WINDOW);
  let lengths = savedLengths;
  let distances = savedDistances;
  for (let runs = 0; runs < BATCH; runs++) {
    const last = i32(i8x16.extract_lane_u(window, 0));
    const lastByte = load<u8>(usize(last), BYTE_OF_SYMBOL);
    const earlier = i8x16.bitmask(i8x16.eq(window, i8x16.splat(i8(last)))) >> 1;
    const distance = distanceClass(earlier);
    distances = (distances << DISTANCE_CLASS_BITS) | distance;
    const neighbours =
      (min(popcnt(earlier), MOST_NEIGHBOURS) << NEIGHBOUR_LENGTH_BITS) |
      lowBits(lengths, NEIGHBOUR_LENGTH_BITS);

    let history = i32(load<u8>(usize(last), HISTORIES));
    let run = 0;
    while (true) {
      if (cursor == end) return end;
      if (run == LONG_RUN) {
        const rest = usize(
          codeLength(decoding ? 0 : measureRun(cursor, end, i8x16.splat(lastByte)) + 1, decoding) - 1,
        );
        if (rest > end - cursor) return end + 1;
        if (decoding) memory.fill(cursor, lastByte, rest);
        cursor += rest;
        if (cursor == end) return end;
        break;
      }
      const known = decoding ? 0 : i32(load<u8>(cursor) == lastByte);
      if (!codeRepeat(known, last, run, history, neighbours, distance, decoding)) break;
      if (decoding) store<u8>(cursor, lastByte);
      history = lowBits(2 * history + 1, HISTORY_BITS);
      cursor++;
      run++;
    }
    store<u8>(usize(last), 2 * history, HISTORIES);
    lengths = (lengths << LENGTH_CLASS_BITS) | runClass(run);

    const known = decoding ? 0 : i32(load<u8>(usize(load<u8>(cursor)), SYMBOL_OF_BYTE));
    const second = i32(i8x16.extract_lane_u(window, 1));
    const past =
      (lowBits(distances, PAST_DISTANCE_BITS) << LENGTH_CLASS_BITS) | lowBits(lengths, LENGTH_CLASS_BITS);
    const symbol = codeSymbol(known, symbols, last, second, window, past, decoding);
    if (decoding) store<u8>(cursor, load<u8>(usize(symbol), BYTE_OF_SYMBOL));
    cursor++;
    window = pushRecent(window, i8x16.splat(i8(symbol)));
  }
  v128.store(WINDOW, window);
  savedLengths = lengths;
  savedDistances = distances;
  return cursor;
}

function encodeStretch(start: usize, end: usize): usize {
  return codeBatch(start, end, false);
}

function decodeStretch(start: usize, end: usize): usize {
  return codeBatch(start, end, true);
}

/** Codes the tree and at least one byte. Returns false if the decoder meets something impossible. */
function codeBytes(data: usize, length: i32, decoding: bool): bool {
  symbols = codeTree(decoding);
  if (symbols < 2) return false;
  resetRepeats();
  resetSymbols(symbols);
  memory.fill(HISTORIES, 0, MAX_SYMBOLS);
  memory.fill(WINDOW, 0, WINDOW_RUNS);
  runCount = 0;
  savedLengths = 0;
  savedDistances = 0;
  const end = data + usize(length);
  let cursor = data;
  while (cursor < end) cursor = decoding ? decodeStretch(cursor, end) : encodeStretch(cursor, end);
  return cursor == end;
}

/** Returns the size of the code, which is complete only if it is at most `capacity`. */
export function encode(data: usize, length: i32, output: usize, capacity: i32): i32 {
  countRuns(data, length);
  startCoder(output, output + usize(capacity), false);
  codeBytes(data, length, false);
  finishEncoder();
  return i32(codeEnd() - output);
}

/** Returns whether the code was exactly `length` bytes' worth. */
export function decode(input: usize, size: i32, data: usize, length: i32): bool {
  startCoder(input, input + usize(size), true);
  return codeBytes(data, length, true) && codeEnd() == input + usize(size);
}
