// Most bytes of a record are all but certain. Where guesses like the present ones have nearly always been right,
// one decision says whether this one is, and the mixer is spared.
import {
  counterOf,
  fillCounters,
  MAX_COUNT,
  probabilityAt,
  updateCounter,
} from "../../../universal/kernels/cm/counter";
import { EVEN } from "../../../universal/kernels/cm/logistic";
import { codeBit } from "../../../universal/kernels/shared/binary-coder";
import { followFields, latestBytes, startMessage } from "./fields";
import { guess, LONG_MATCH, makeGuesses, ORDER_RUN, PIECE_RUN, updateMatches, updateRuns } from "./guesses";
import { mixByte, resetMixing } from "./mixing";
import { ENDS, GATES, trimJournal } from "./state";
import { LEAF } from "./tree";

/** A guess that is right more often than this, out of 65,536, is not worth mixing. */
const SURE: i32 = 62000;
/** The first guesses at whether a line feed ends the message: the first one, and a later one. */
const FIRST_ENDS: i32 = 58000;
const LATER_ENDS: i32 = 16000;
/** A gate for each support from the two runs and from the long match, which have so many bits. */
const RUN_SUPPORT_BITS: u32 = 4;
const MATCH_SUPPORT_BITS: u32 = 3;
const GATE_COUNT: i32 = 1 << (2 * RUN_SUPPORT_BITS + MATCH_SUPPORT_BITS);
/** A match's support is the top of its record, and at least that of a guess which agrees. */
const MATCH_SUPPORT_SHIFT: u32 = 11;
const LEAST_SUPPORT: u32 = 2;
/** Hashes the three bytes before a later line feed. */
const END_FACTOR: u32 = 0x3779b100;

let mixedBytes: u32 = 0;

/** How many bytes have needed the mixer, modulo 2^32. */
export function countMixedBytes(): u32 {
  return mixedBytes;
}

export function resetModel(): void {
  resetMixing();
  fillCounters(GATES, GATE_COUNT, counterOf(EVEN, 0));
  fillCounters(ENDS, 256, counterOf(FIRST_ENDS, 1));
  fillCounters(ENDS + 1024, 256, counterOf(LATER_ENDS, 1));
}

// @inline
function codeByCounter(bit: i32, counter: usize, decoding: bool): i32 {
  return codeBit(bit, (probabilityAt(counter) >> 1) | 1, decoding);
}

/** The grade of a guess if it backs a byte, 1 if it is against it, and 0 if there is none. */
// @inline
function support(guessed: u32, byte: u32, grade: u32): u32 {
  return select<u32>(grade, u32(guessed != 0), ((guessed & 255) == byte) & (guessed != 0));
}

/** The decoder ignores `known`. */
export function codeByte(known: u32, decoding: bool): u32 {
  trimJournal();
  makeGuesses();
  const piece = guess(PIECE_RUN);
  const order = guess(ORDER_RUN);
  const match = guess(LONG_MATCH);
  const best = select<u32>(piece, select<u32>(match, order, match), piece) & 255;
  const gate =
    GATES +
    (((support(piece, best, piece >> 8) << (RUN_SUPPORT_BITS + MATCH_SUPPORT_BITS)) |
      (support(order, best, order >> 8) << MATCH_SUPPORT_BITS) |
      support(match, best, max<u32>(match >> MATCH_SUPPORT_SHIFT, LEAST_SUPPORT))) <<
      2);
  const isSure = probabilityAt(gate) > SURE;
  let byte = best;
  if (!isSure || !codeByCounter(i32(known == best), gate, decoding)) {
    byte = mixByte(known, isSure ? best : LEAF, decoding);
    mixedBytes++;
  }
  updateCounter(gate, i32(byte == best), MAX_COUNT);
  updateRuns(byte);
  followFields(byte);
  updateMatches(byte);
  return byte;
}

/**
 * A message is coded with a line feed after it, so that it is modelled as a line of a file is. After each line feed,
 * this says whether it was that one.
 */
export function codeIsEnd(isEnd: bool, isFirstLine: bool, decoding: bool): bool {
  const before = u32(latestBytes() >> 8);
  const context: u32 = isFirstLine ? before & 255 : 256 + ((before * END_FACTOR) >> 24);
  const counter = ENDS + (context << 2);
  const bit = codeByCounter(i32(isEnd), counter, decoding);
  updateCounter(counter, bit, MAX_COUNT);
  if (bit) startMessage();
  return bit != 0;
}
