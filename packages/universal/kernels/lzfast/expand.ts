import {
  EXCESSES,
  LITERALS,
  LONG_MATCH,
  LONG_RUN,
  MAX_OFFSET_CODE,
  OFFSET_BITS,
  OFFSETS,
  REPEATS,
  RUN_SHIFT,
  SHORTEST_MATCH,
  sizeOf,
  streamAt,
  TOKENS,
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
    const width = (code - REPEATS) >> 2;
    const valid = code <= MAX_OFFSET_CODE;
    // A code that does not exist stands for a distance that no text allows.
    store<u32>(BASES + 4 * code, valid ? (4 << width) + ((code - REPEATS) & 3) - 3 : 0x7fffffff);
    store<u8>(WIDTHS + code, valid ? width : 0);
  }
}

/** Begins a text, which has 64 bytes to spare after it. */
export function startExpanding(address: u32, length: u32): void {
  if (text == 0) fillTables();
  text = address;
  textEnd = address + length;
  reached = address;
  latestDistance = 1;
  formerDistance = 1;
}

/** Copies 16 bytes at a time, and so up to 15 too many. */
// @inline
function copyForwards(target: u32, source: u32, from: u32, length: u32): void {
  for (let done = from; done < length; done += 16) v128.store(target + done, v128.load(source + done));
}

/**
 * Appends the sequences of one chunk, and then its remaining literals. It returns the length of the text so
 * far, or a negative fault. No write passes the text's spare bytes, and no read its stream's room.
 */
export function expandChunk(): i32 {
  const start = text;
  const end = textEnd;
  let target = reached;
  let latest = latestDistance;
  let former = formerDistance;
  let literal = streamAt(LITERALS);
  const literalsEnd = literal + sizeOf(LITERALS);
  let excess = streamAt(EXCESSES);
  const excessesEnd = excess + sizeOf(EXCESSES);
  const bits = streamAt(OFFSET_BITS);
  const bitCount = sizeOf(OFFSET_BITS) * 8;
  let bit: u32 = 0;
  if (sizeOf(TOKENS) != sizeOf(OFFSETS)) return MISMATCH;

  let token = streamAt(TOKENS);
  for (const tokensEnd = token + sizeOf(TOKENS); token < tokensEnd; token++) {
    const lengths = u32(load<u8>(token));
    let run = lengths >> RUN_SHIFT;
    let length = (lengths & LONG_MATCH) + SHORTEST_MATCH;
    v128.store(target, v128.load(literal));
    if (run == LONG_RUN) {
      let more = u32(load<u8>(excess++));
      if (more == WIDE_EXCESS) {
        more = min(load<u32>(excess), 0x10000000);
        excess += 4;
      }
      run += more;
      if (excess > excessesEnd || literal + run > literalsEnd) return MISMATCH;
      if (target + run > end) return OVERFLOW;
      copyForwards(target, literal, 16, run);
    }
    target += run;
    literal += run;

    const code = u32(load<u8>(token + (streamAt(OFFSETS) - streamAt(TOKENS))));
    const width = u32(load<u8>(code, WIDTHS));
    const field = u32(load<u32>(bits + (bit >> 3)) >> u32(bit & 7)) & ((1 << width) - 1);
    bit += width;
    const fresh = u32(load<u32>(code << 2, BASES)) + (field << 2);
    const distance = select<u32>(fresh, select<u32>(former, latest, code), code >= REPEATS);
    former = select<u32>(latest, former, code);
    latest = distance;
    if (literal > literalsEnd || bit > bitCount) return MISMATCH;
    if (distance > target - start) return BAD_DISTANCE;

    if (length == LONG_MATCH + SHORTEST_MATCH) {
      let more = u32(load<u8>(excess++));
      if (more == WIDE_EXCESS) {
        more = min(load<u32>(excess), 0x10000000);
        excess += 4;
      }
      length += more;
      if (excess > excessesEnd) return MISMATCH;
    }
    if (target + length > end) return OVERFLOW;
    const source = target - distance;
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

  if (excess != excessesEnd || bitCount - bit >= 8) return MISMATCH;
  const rest = literalsEnd - literal;
  if (target + rest > end) return OVERFLOW;
  memory.copy(target, literal, rest);
  reached = target + rest;
  latestDistance = latest;
  formerDistance = former;
  return i32(reached - start);
}
