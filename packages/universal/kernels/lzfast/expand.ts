import {
  CODED_BITS,
  CODED_MASK,
  DISTANCE_BIAS,
  EXCESSES,
  EXCESSES_AT,
  FIRST_DISTANCE,
  LITERALS,
  LITERALS_AT,
  LONG_MATCH,
  LONG_RUN,
  MAX_OFFSET_CODE,
  OFFSET_BITS,
  OFFSET_BITS_AT,
  OFFSETS,
  OFFSETS_AT,
  REPEATS,
  RUN_SHIFT,
  SHORTEST_MATCH,
  sizeOf,
  TOKENS,
  TOKENS_AT,
  WIDE_EXCESS,
} from "./format";

const BAD_DISTANCE: i32 = -1;
const OVERFLOW: i32 = -2;
const MISMATCH: i32 = -3;

/** For each distance below 16, the shuffle that repeats that many bytes, and how far whole repeats reach. */
const PATTERNS: u32 = u32(memory.data(256, 16));
const STRIDES: u32 = u32(memory.data(16));
/** For each offset code: the least distance, and the number of further bits. */
const BASES: u32 = u32(memory.data(1024, 4));
const WIDTHS: u32 = u32(memory.data(256));
/** A distance, and an excess, that no text allows. Sums of them do not overflow. */
const IMPOSSIBLE: u32 = 1 << 28;
/**
 * Sequences are expanded this many at a time: first all their distances, and then their bytes, so that the state of
 * each loop fits in the registers.
 */
const SLICE: u32 = 1024;
const DISTANCES: u32 = u32(memory.data(4 * SLICE, 64));

let text: u32 = 0;
let textEnd: u32 = 0;
let reached: u32 = 0;
let latestDistance: u32 = 0;
let formerDistance: u32 = 0;

function fillTables(): void {
  for (let distance: u32 = 1; distance < 16; distance++) {
    for (let lane: u32 = 0; lane < 16; lane++) store<u8>(PATTERNS + 16 * distance + lane, lane % distance);
    store<u8>(STRIDES + distance, 16 - (16 % distance));
  }
  for (let code = REPEATS; code < 256; code++) {
    const width = (code - REPEATS) >> CODED_BITS;
    const valid = code <= MAX_OFFSET_CODE;
    const base = (1 << (width + CODED_BITS)) + ((code - REPEATS) & CODED_MASK) - DISTANCE_BIAS;
    store<u32>(BASES + 4 * code, valid ? base : IMPOSSIBLE);
    store<u8>(WIDTHS + code, valid ? width : 0);
  }
}

/** Begins a text, which has 64 bytes to spare after it. */
export function startExpanding(address: u32, length: u32): void {
  if (text == 0) fillTables();
  text = address;
  textEnd = address + length;
  reached = address;
  latestDistance = FIRST_DISTANCE;
  formerDistance = FIRST_DISTANCE;
}

/** Copies 32 bytes at a time, and so up to 31 too many. The test comes first: a loop costs even when it is empty. */
// @inline
function copyForwards(target: u32, source: u32, from: u32, length: u32): void {
  if (length <= from) return;
  let done = from;
  do {
    v128.store(target + done, v128.load(source + done));
    v128.store(target + done, v128.load(source + done, 16), 16);
    done += 32;
  } while (done < length);
}

/** Fills `DISTANCES` for the sequences from `first` up to `last`, and returns the position after their bits. */
export function readDistances(first: u32, last: u32, firstBit: u32): u32 {
  let latest = latestDistance;
  let former = formerDistance;
  let bit = firstBit;
  for (let index = first, cell: u32 = 0; index < last; index++, cell += 4) {
    const code = u32(load<u8>(index, OFFSETS_AT));
    const width = u32(load<u8>(code, WIDTHS));
    const field = (load<u32>(bit >> 3, OFFSET_BITS_AT) >> (bit & 7)) & ~(-1 << width);
    bit += width;
    const fresh = load<u32>(code << 2, BASES) + (field << CODED_BITS);
    const other = select<u32>(fresh, former, code >= REPEATS);
    former = select<u32>(latest, former, code);
    latest = select<u32>(other, latest, code);
    store<u32>(cell, latest, DISTANCES);
  }
  latestDistance = latest;
  formerDistance = former;
  return bit;
}

/**
 * Appends the sequences of one chunk, and then its remaining literals. It returns the length of the text so far, or
 * a negative fault. No write passes the text's spare bytes. Reads may pass the end of a stream, by a few kilobytes of
 * the kernel's own memory, until the end of the slice shows it.
 */
export function expandChunk(): i32 {
  const count = sizeOf(TOKENS);
  let target = reached;
  let literal: u32 = 0;
  let excess: u32 = 0;
  let bit: u32 = 0;
  if (count != sizeOf(OFFSETS)) return MISMATCH;

  for (let token: u32 = 0; token < count; ) {
    const last = min(token + SLICE, count);
    bit = readDistances(token, last, bit);
    if (bit > 8 * sizeOf(OFFSET_BITS)) return MISMATCH;
    for (let cell: u32 = 0; token < last; token++, cell += 4) {
      const lengths = u32(load<u8>(token, TOKENS_AT));
      let run = lengths >> RUN_SHIFT;
      let length = (lengths & LONG_MATCH) + SHORTEST_MATCH;
      v128.store(target, v128.load(literal, LITERALS_AT));
      if (run == LONG_RUN) {
        let more = u32(load<u8>(excess++, EXCESSES_AT));
        if (more == WIDE_EXCESS) {
          more = min(load<u32>(excess, EXCESSES_AT), IMPOSSIBLE);
          excess += 4;
        }
        run += more;
        if (literal + run > sizeOf(LITERALS)) return MISMATCH;
        if (target + run > textEnd) return OVERFLOW;
        copyForwards(target, LITERALS_AT + literal, 16, run);
      }
      target += run;
      literal += run;

      const distance = load<u32>(cell, DISTANCES);
      const source = target - distance;
      if (i32(source) < i32(text)) return BAD_DISTANCE;
      if (length == LONG_MATCH + SHORTEST_MATCH) {
        let more = u32(load<u8>(excess++, EXCESSES_AT));
        if (more == WIDE_EXCESS) {
          more = min(load<u32>(excess, EXCESSES_AT), IMPOSSIBLE);
          excess += 4;
        }
        length += more;
      }
      if (target + length > textEnd) return OVERFLOW;
      if (distance >= 16) {
        v128.store(target, v128.load(source));
        v128.store(target, v128.load(source, 16), 16);
        copyForwards(target, source, 32, length);
      } else {
        const pattern = i8x16.swizzle(v128.load(source), v128.load(distance << 4, PATTERNS));
        const stride = u32(load<u8>(distance, STRIDES));
        for (let done: u32 = 0; done < length; done += stride) v128.store(target + done, pattern);
      }
      target += length;
    }
    if (literal > sizeOf(LITERALS) || excess > sizeOf(EXCESSES)) return MISMATCH;
  }

  if (excess != sizeOf(EXCESSES) || (bit + 7) >> 3 != sizeOf(OFFSET_BITS)) return MISMATCH;
  const rest = sizeOf(LITERALS) - literal;
  if (target + rest > textEnd) return OVERFLOW;
  memory.copy(target, LITERALS_AT + literal, rest);
  reached = target + rest;
  return i32(reached - text);
}
