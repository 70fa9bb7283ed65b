// The text is parsed a batch at a time: find a source for every position, rank the matches, choose among them.

import { BATCH, clearTables, exchange, hashBatch, pickSources, propose } from "./candidates";
import { chooseMatches, MARGIN, startChoosing } from "./choose";
import { LITERALS, sizeOf } from "./format";
import { markKnown, takeMatches } from "./greedy";
import { clearLandmarks, findFarRepeat } from "./landmarks";
import { compare, rank, startRanking } from "./ranking";
import { anchor, endChunk, hasRoomForOffsets, startChunk, startText, symbolsUpTo } from "./sequences";

/** Comparisons run up to this far past the end of the text. */
const SPARE: u32 = 128;
/** Of a match that runs far beyond its batch, only this many last positions are entered in the tables. */
const CATCH_UP: u32 = 64;
/** A chunk ends at about this many symbols. Shorter ones follow changes in the data, but take time for more codes. */
const CHUNK_SYMBOLS: u32 = 36864;
const GREEDY_CHUNK_SYMBOLS: u32 = 98304;
/** Level 2 leaves the long table out from this length on: it takes a tenth of the time, for 1 or 2% of the size. */
const LARGE_TEXT: u32 = 1 << 21;
/** Level 1 ranks no matches from this length on: that takes a tenth of the time too, for 3% of the size. */
const GREEDY_TEXT: u32 = 1 << 20;
/** After this many batches that each match fewer bytes than `BARREN`, the parser starts to leap over the data. */
const PATIENCE: u32 = 32;
const BARREN: u32 = 16;
const LEAP_BITS: u32 = 13;

let text: u32 = 0;
let textEnd: u32 = 0;
let isGreedy = false;
let reached: u32 = 0;
let entered: u32 = 0;
let barrenBatches: u32 = 0;

/** Begins a text, which has `SPARE` bytes after it. The tables are sized to it. */
export function startParsing(address: u32, length: u32, landmarks: u32, level: i32): void {
  text = address;
  textEnd = address + length;
  reached = address + 1;
  entered = reached;
  barrenBatches = 0;
  // The result must not depend on what was there.
  memory.fill(textEnd, 0, SPARE);
  startText(address);
  clearLandmarks(landmarks, address, length);
  const bits: u32 = 36 - clz<u32>(length | 4);
  const isBrisk = level == 2 && length >= LARGE_TEXT;
  isGreedy = level == 1 && length >= GREEDY_TEXT;
  if (level == 1) clearTables(address, 1, min<u32>(bits, 16), 6);
  else clearTables(address, isBrisk ? 2 : 3, min<u32>(bits, level == 2 ? 18 : 20), 7);
  startRanking();
  startChoosing(address, textEnd, isBrisk ? 12 : 10);
}

export function parseBatch(): void {
  const from = max(entered, reached - CATCH_UP);
  const count = min(BATCH, (textEnd - from + 7) & ~7);
  entered = from + count;
  const far = findFarRepeat(hashBatch(from, count));
  exchange(count);
  if (far) propose(from, count, far);

  const matchedBefore = anchor - sizeOf(LITERALS);
  if (isGreedy) {
    markKnown(from - text, count);
    reached = takeMatches(reached, from, entered, textEnd);
  } else {
    pickSources(from, count);
    compare(from, count);
    rank(from, count);
    reached = chooseMatches(reached, from, entered);
  }
  barrenBatches = anchor - sizeOf(LITERALS) - matchedBefore < BARREN ? barrenBatches + 1 : 0;
  // Leaps vary, so that some batch of a later copy of this data falls on one that was entered.
  if (barrenBatches >= PATIENCE) reached += (barrenBatches * 0x9e3779b1) >> (32 - LEAP_BITS);
}

/** Fills the streams with the next chunk, and returns how much of the text has been parsed. */
export function parseChunk(): u32 {
  const chunkSymbols = isGreedy ? GREEDY_CHUNK_SYMBOLS : CHUNK_SYMBOLS;
  startChunk();
  while (reached + MARGIN <= textEnd && symbolsUpTo(reached) < chunkSymbols && hasRoomForOffsets())
    parseBatch();
  if (reached + MARGIN > textEnd) reached = textEnd;
  endChunk(reached);
  return reached - text;
}
