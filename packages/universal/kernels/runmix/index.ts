// The coder for the output of the Burrows-Wheeler transform. Each byte is one decision, "the same as the last
// byte?", and if not, a path down a tree. That makes about three binary decisions a byte in place of eight.

import { codeEnd, finishEncoder, startCoder } from "../shared/binary-coder";
import { buildSquash } from "./logistic";
import { codeLength, codeRepeat, LONG_RUN, paceRepeats, resetRepeats, runClass } from "./repeats";
import { codeSymbol, paceSymbols, resetSymbols } from "./symbols";
import { BYTE_OF_SYMBOL, codeTree, countRuns, SYMBOL_OF_BYTE } from "./tree";

/** The mixers' pace is set anew after this many runs. */
const BATCH: i32 = 256;
/** For each symbol, the last 8 decisions in its runs. */
const HISTORIES: usize = memory.data(256);
const WINDOW: usize = memory.data(16, 16);

let symbols = 0;
let runCount = 0;
/** The length classes of the latest runs, 3 bits each, and their distance classes, 2 bits each. */
let savedLengths = 0;
let savedDistances = 0;

buildSquash();

/** Codes a batch of runs. Returns where it stopped, which is past `end` if a decoded run does not fit. */
// @inline
function codeBatch(start: usize, end: usize, decoding: bool): usize {
  const youth = (1 << 22) / (runCount + 6400);
  paceRepeats(youth);
  paceSymbols(youth);
  runCount = min(runCount + BATCH, 1 << 22);

  let cursor = start;
  let window = v128.load(WINDOW);
  let lengths = savedLengths;
  let distances = savedDistances;
  for (let runs = 0; runs < BATCH; runs++) {
    const last = i32(i8x16.extract_lane_u(window, 0));
    const lastByte = load<u8>(usize(last), BYTE_OF_SYMBOL);
    const earlier = i8x16.bitmask(i8x16.eq(window, i8x16.splat(i8(last)))) >> 1;
    const distance = i32((earlier & 2) == 0) + i32((earlier & 14) == 0) + i32(earlier == 0);
    distances = (distances << 2) | distance;
    const neighbours = (min(popcnt(earlier), 8) << 6) | (lengths & 63);

    let history = i32(load<u8>(usize(last), HISTORIES));
    let run = 0;
    while (true) {
      if (cursor == end) return end;
      if (run == LONG_RUN) {
        const rest = usize(codeLength(decoding ? 0 : measureRun(cursor, end, lastByte) + 1, decoding) - 1);
        if (rest > end - cursor) return end + 1;
        if (decoding) memory.fill(cursor, lastByte, rest);
        cursor += rest;
        if (cursor == end) return end;
        break;
      }
      const known = decoding ? 0 : i32(load<u8>(cursor) == lastByte);
      if (!codeRepeat(known, last, run, history, neighbours, distance, decoding)) break;
      if (decoding) store<u8>(cursor, lastByte);
      history = (2 * history + 1) & 255;
      cursor++;
      run++;
    }
    store<u8>(usize(last), 2 * history, HISTORIES);
    lengths = (lengths << 3) | runClass(run);

    const known = decoding ? 0 : i32(load<u8>(usize(load<u8>(cursor)), SYMBOL_OF_BYTE));
    const second = i32(i8x16.extract_lane_u(window, 1));
    const past = ((distances & 15) << 3) | (lengths & 7);
    const symbol = codeSymbol(known, symbols, last, second, window, past, decoding);
    if (decoding) store<u8>(cursor, load<u8>(usize(symbol), BYTE_OF_SYMBOL));
    cursor++;
    window = i8x16.shuffle(
      i8x16.splat(i8(symbol)),
      window,
      15,
      16,
      17,
      18,
      19,
      20,
      21,
      22,
      23,
      24,
      25,
      26,
      27,
      28,
      29,
      30,
    );
  }
  v128.store(WINDOW, window);
  savedLengths = lengths;
  savedDistances = distances;
  return cursor;
}

function measureRun(start: usize, end: usize, byte: u8): i32 {
  let cursor = start;
  while (cursor < end) {
    const different = i8x16.bitmask(i8x16.ne(v128.load(cursor), i8x16.splat(byte)));
    if (different != 0) return i32(min(cursor + usize(ctz(different)), end) - start);
    cursor += 16;
  }
  return i32(end - start);
}

// An engine swaps in its optimised code only between calls. These two are exported so that they stay calls.

export function encodeBatch(start: usize, end: usize): usize {
  return codeBatch(start, end, false);
}

export function decodeBatch(start: usize, end: usize): usize {
  return codeBatch(start, end, true);
}

/** Codes the tree and at least one byte. Returns false if the decoder meets something impossible. */
function codeBytes(data: usize, length: i32, decoding: bool): bool {
  symbols = codeTree(decoding);
  if (symbols < 2) return false;
  resetRepeats();
  resetSymbols(symbols);
  memory.fill(HISTORIES, 0, 256);
  memory.fill(WINDOW, 0, 16);
  runCount = 0;
  savedLengths = 0;
  savedDistances = 0;
  const end = data + usize(length);
  let cursor = data;
  while (cursor < end) cursor = decoding ? decodeBatch(cursor, end) : encodeBatch(cursor, end);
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
