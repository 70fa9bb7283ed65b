// The model for the output of the Burrows-Wheeler transform. Each byte is one decision, "the same as the last
// byte?", and if not, a path down a Huffman tree of the bytes that start runs. That makes about three binary
// decisions a byte in place of eight. Each decision mixes five counters in the logistic domain.

import { codeBit, decoderEnd, finishEncoder, startCoder } from "./binary-coder";
import { buildTables, MAX_LOG_ODDS, squash, stretch } from "./logistic";

/** From this length on, the rest of a run is coded as one number. */
const LONG_RUN: i32 = 32;

/** For each byte, its path in the tree from the top bit down. */
export const PATHS: usize = memory.data(256 * 4, 4);
/** The two children of each inner node. A leaf is 256 plus its byte. */
export const TREE: usize = memory.data(256 * 4, 4);
const LAST_RUNS: usize = memory.data(256);

// Offsets of the counter tables, two bytes a counter.
const REPEAT_BY_BYTE: usize = 0;
const REPEAT_BY_HISTORY: usize = REPEAT_BY_BYTE + 256 * 8 * 2;
const REPEAT_BY_PAIR: usize = REPEAT_BY_HISTORY + 1024 * 2;
const REPEAT_BY_RUNS: usize = REPEAT_BY_PAIR + 65536 * 2;
const REPEAT_RECENT: usize = REPEAT_BY_RUNS + 1024 * 2;
const RUN_LENGTH: usize = REPEAT_RECENT + 256 * 2;
const NODE_FAST: usize = RUN_LENGTH + 64 * 2;
const NODE_SLOW: usize = NODE_FAST + 256 * 2;
const NODE_BY_AGREEMENT: usize = NODE_SLOW + 256 * 2;
const NODE_BY_LAST: usize = NODE_BY_AGREEMENT + 256 * 64 * 2;
const NODE_BY_SECOND: usize = NODE_BY_LAST + 65536 * 2;
const COUNTERS_SIZE: usize = NODE_BY_SECOND + 65536 * 2;
const COUNTERS: usize = memory.data(i32(COUNTERS_SIZE), 16);
const WEIGHT_SETS: i32 = 64;
const WEIGHTS: usize = memory.data(WEIGHT_SETS * 16, 16);

buildTables();

// @inline
function counter(table: usize, index: i32): usize {
  return COUNTERS + table + (usize(index) << 1);
}

// @inline
function adapt(address: usize, probability: i32, target: i32, rate: i32): void {
  store<u16>(address, probability + ((target - probability) >> rate));
}

/** Codes one decision from five counters, which adapt at the rates in the hexadecimal digits of `rates`. */
// @inline
function decide(
  known: i32,
  first: usize,
  second: usize,
  third: usize,
  fourth: usize,
  fifth: usize,
  rates: i32,
  set: i32,
  decoding: bool,
): i32 {
  const p1 = i32(load<u16>(first));
  const p2 = i32(load<u16>(second));
  const p3 = i32(load<u16>(third));
  const p4 = i32(load<u16>(fourth));
  const p5 = i32(load<u16>(fifth));
  const inputs = i16x8(
    i16(stretch(p1)),
    i16(stretch(p2)),
    i16(stretch(p3)),
    i16(stretch(p4)),
    i16(stretch(p5)),
    128,
    0,
    0,
  );
  const address = WEIGHTS + (usize(set) << 4);
  const weights = v128.load(address);
  const products = i32x4.dot_i16x8_s(inputs, weights);
  const sum =
    i32x4.extract_lane(products, 0) + i32x4.extract_lane(products, 1) + i32x4.extract_lane(products, 2);
  const probability = squash(max(min(sum >> 14, MAX_LOG_ODDS), -MAX_LOG_ODDS));
  const bit = codeBit(known, probability, decoding);
  const target = -bit & 65535;
  const error = i16x8.splat(i16((target - probability) >> 4));
  v128.store(address, i16x8.add_sat_s(weights, i16x8.q15mulr_sat_s(inputs, error)));
  adapt(first, p1, target, (rates >> 16) & 15);
  adapt(second, p2, target, (rates >> 12) & 15);
  adapt(third, p3, target, (rates >> 8) & 15);
  adapt(fourth, p4, target, (rates >> 4) & 15);
  adapt(fifth, p5, target, rates & 15);
  return bit;
}

/** Codes a positive number: its bit length in unary, by adaptive counters, and then its other bits. */
function codeLength(value: i32, decoding: bool): i32 {
  let bits = 0;
  for (; bits < 30; bits++) {
    const address = counter(RUN_LENGTH, bits);
    const probability = i32(load<u16>(address));
    const more = codeBit(i32(value >> (bits + 1) != 0), probability | 1, decoding);
    adapt(address, probability, -more & 65535, 4);
    if (!more) break;
  }
  let result = 1;
  while (bits-- > 0) result = (result << 1) | codeBit((value >> bits) & 1, 32768, decoding);
  return result;
}

// @inline
function pathOf(byte: i32): i32 {
  return load<i32>(usize(byte) << 2, PATHS);
}

/** Codes `length` bytes at `data`. Returns false if the decoder meets a run that does not fit. */
// @inline
function codeBytes(data: usize, length: i32, decoding: bool): bool {
  for (let offset: usize = 0; offset < COUNTERS_SIZE; offset += 16)
    v128.store(COUNTERS + offset, i16x8.splat(-32768));
  for (let set = 0; set < WEIGHT_SETS; set++)
    v128.store(WEIGHTS + (usize(set) << 4), i16x8(4500, 4500, 4500, 4500, 4500, 0, 0, 0));
  memory.fill(LAST_RUNS, 0, 256);

  // The three most recent different bytes.
  let last = 0;
  let second = 1;
  let third = 2;
  let run = 0;
  let history = 0;
  const end = data + usize(length);
  for (let cursor = data; cursor < end; ) {
    let byte = decoding ? 0 : i32(load<u8>(cursor));
    if (run < LONG_RUN) {
      const repeats = decide(
        i32(byte == last),
        counter(REPEAT_BY_BYTE, (last << 3) | min(run, 7)),
        counter(REPEAT_BY_HISTORY, history & 1023),
        counter(REPEAT_BY_PAIR, ((last << 8) | second) ^ (i32(run > 0) << 15)),
        counter(REPEAT_BY_RUNS, (run << 5) | load<u8>(usize(last), LAST_RUNS)),
        counter(REPEAT_RECENT, min(run, 2)),
        0x46464,
        min(run, 7),
        decoding,
      );
      history = (history << 1) | repeats;
      if (repeats) {
        if (decoding) store<u8>(cursor, last);
        cursor++;
        run++;
        continue;
      }
    } else {
      let rest: usize = 0;
      if (!decoding) while (cursor + rest < end && i32(load<u8>(cursor + rest)) == last) rest++;
      rest = usize(codeLength(i32(rest) + 1, decoding) - 1);
      if (rest > end - cursor) return false;
      if (decoding) memory.fill(cursor, u8(last), rest);
      cursor += rest;
      if (cursor == end) break;
      if (!decoding) byte = load<u8>(cursor);
      history <<= 1;
    }
    store<u8>(usize(last), min(run, 31), LAST_RUNS);

    // `agreeing` has a bit for each recent byte whose path this one has followed so far.
    let path = pathOf(byte);
    let lastPath = pathOf(last);
    let secondPath = pathOf(second);
    let thirdPath = pathOf(third);
    let agreeing = 7;
    let node = 0;
    do {
      const turns = (lastPath >>> 31) | ((secondPath >>> 31) << 1) | ((thirdPath >>> 31) << 2);
      const bit = decide(
        path >>> 31,
        counter(NODE_FAST, node),
        counter(NODE_SLOW, node),
        counter(NODE_BY_AGREEMENT, (node << 6) | (agreeing << 3) | (turns & agreeing)),
        counter(NODE_BY_LAST, (last << 8) | node),
        counter(NODE_BY_SECOND, (second << 8) | node),
        0x25544,
        8 + agreeing,
        decoding,
      );
      agreeing &= turns ^ (bit - 1);
      node = load<u16>(usize(2 * node + bit) << 1, TREE);
      path <<= 1;
      lastPath <<= 1;
      secondPath <<= 1;
      thirdPath <<= 1;
    } while (node < 256);
    byte = node - 256;
    if (decoding) store<u8>(cursor, byte);
    cursor++;
    third = byte == second ? third : second;
    second = last;
    last = byte;
    run = 0;
  }
  return true;
}

/** Counts, for each byte, the runs that it starts. The byte before the data is taken to be 0. */
export function countRuns(data: usize, length: i32, counts: usize): void {
  memory.fill(counts, 0, 1024);
  for (let index = 0, last = 0; index < length; index++) {
    const byte = i32(load<u8>(data + usize(index)));
    const count = counts + (usize(byte) << 2);
    store<i32>(count, load<i32>(count) + i32(byte != last));
    last = byte;
  }
}

/** Returns the size of the code, which is complete only if it is at most `capacity`. */
export function encode(data: usize, length: i32, output: usize, capacity: i32): i32 {
  startCoder(output, output + usize(capacity), false);
  codeBytes(data, length, false);
  return i32(finishEncoder() - output);
}

/** Returns whether the code was exactly `length` bytes' worth. */
export function decode(input: usize, size: i32, data: usize, length: i32): bool {
  store<u32>(input + usize(size), 0);
  startCoder(input, input + usize(size), true);
  return codeBytes(data, length, true) && decoderEnd() == input + usize(size);
}
