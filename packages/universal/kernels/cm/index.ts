// The context-mixing coder. Encoder and decoder run the same code on a block in place, a segment at a time.
import { codeEnd, startCoder } from "../shared/binary-coder";
import { setBinaryContexts, setCodeContexts, setRecordContexts } from "./binary-contexts";
import { buildHistories } from "./bit-history";
import { BANK_SIZE, codeByte, resetBank, useBank } from "./byte-model";
import { recordFollower, resetFollowers } from "./contexts";
import { buildSteps } from "./counter";
import { buildTables } from "./logistic";
import { resetMatches } from "./match";
import { codePixel, codeSound, resetSamples } from "./sample-contexts";
import { resetSampleBank, SAMPLE_BANK_SIZE, useSampleBank } from "./sample-model";
import { resetSlots } from "./slots";
import { readText, resetText, setTextContexts } from "./text-contexts";
import { parseByte, resetParser } from "./x86";

export { codeEnd, finishEncoder } from "../shared/binary-coder";
export { coderWidth } from "./coder";
export { countEchoes, sumDifferences } from "./lags";
export { followCopy } from "./match";
export { filterAddresses } from "./x86";

// The kinds of segment that are modelled, as in src/cm/segments.ts.
const TEXT: i32 = 0;
const BINARY: i32 = 1;
const CODE: i32 = 2;
const RECORDS: i32 = 3;
const SOUND: i32 = 4;
const IMAGE: i32 = 5;

const SHORTEST_TEXT_MATCH: i32 = 6;
const SHORTEST_BINARY_MATCH: i32 = 4;
/** An image's parameter has the bytes of a pixel, less one, in this many bits, and those of a row above. */
const PIXEL_BITS: i32 = 2;

/** The room for what is learned about each kind. */
export const BANKS_SIZE: u32 = SOUND * BANK_SIZE + 2 * SAMPLE_BANK_SIZE;

let built = false;
let decoding = false;
let codeLimit: usize = 0;
let data: usize = 0;
let banks: usize = 0;
/** A bit for each kind whose bank is in use. A small block pays only for the banks that it needs. */
let ready: i32 = 0;

/** At least 256 zero bytes must come before `block`. */
export function startModel(
  block: usize,
  bankArea: usize,
  slots: usize,
  slotsSize: usize,
  matches: usize,
  matchBits: i32,
): void {
  if (!built) {
    buildTables();
    buildSteps();
    buildHistories();
    built = true;
  }
  data = block;
  banks = bankArea;
  ready = 0;
  resetSlots(slots, slotsSize);
  resetMatches(matches, matchBits);
  resetFollowers();
  resetText(block);
  resetParser();
  resetSamples();
}

export function startCode(start: usize, end: usize, decode: bool): void {
  decoding = decode;
  codeLimit = end;
  startCoder(start, end, decode);
}

function selectBank(kind: i32, tree: usize): void {
  const fresh = (ready & (1 << kind)) == 0;
  ready |= 1 << kind;
  if (kind < SOUND) {
    const bank = banks + kind * BANK_SIZE;
    if (fresh) resetBank(bank);
    useBank(bank, tree, i32(kind != TEXT));
  } else {
    const bank = banks + SOUND * BANK_SIZE + (kind - SOUND) * SAMPLE_BANK_SIZE;
    if (fresh) resetSampleBank(bank);
    useSampleBank(bank);
  }
}

/** Exported only to stay a function of its own: an engine optimises a function between calls, not during one. */
export function codeSymbol(kind: i32, parameter: i32, position: i32): void {
  const here = data + position;
  if (kind == SOUND) {
    codeSound(data, position, parameter, decoding);
    return;
  }
  if (kind == IMAGE) {
    codePixel(data, position, (parameter & ((1 << PIXEL_BITS) - 1)) + 1, parameter >> PIXEL_BITS, decoding);
    return;
  }
  if (kind == TEXT) setTextContexts(here, parameter);
  else if (kind == BINARY) setBinaryContexts(here, position);
  else if (kind == CODE) setCodeContexts(here);
  else if (kind == RECORDS) setRecordContexts(data, position, parameter);
  codeByte(here, kind == TEXT ? SHORTEST_TEXT_MATCH : SHORTEST_BINARY_MATCH, decoding);
  recordFollower(here + 1);
  if (kind == TEXT) readText(here + 1, parameter);
  else if (kind == CODE) parseByte(load<u8>(here));
}

/** Codes the bytes from `start` to `end`. Returns false as soon as the code's buffer runs out. */
export function codeSegment(kind: i32, parameter: i32, tree: usize, start: i32, end: i32): bool {
  selectBank(kind, tree);
  for (let position = start; position < end; position += kind == SOUND ? 2 : 1) {
    codeSymbol(kind, parameter, position);
    if (codeEnd() > codeLimit) return false;
  }
  return true;
}
