// Turns a list of matches into the streams of a chunk. The parsers of `lzfast` and `lzdense` both end here.

import {
  EXCESSES,
  EXCESSES_AT,
  FIRST_DISTANCE,
  fieldOf,
  freshCode,
  LITERALS,
  LITERALS_AT,
  LONG_MATCH,
  LONG_RUN,
  OFFSET_BITS,
  OFFSET_BITS_AT,
  OFFSETS,
  OFFSETS_AT,
  REPEATS,
  RUN_SHIFT,
  SHORTEST_MATCH,
  SIZES,
  STREAM_COUNT,
  sizeOf,
  TOKENS,
  TOKENS_AT,
  WIDE_EXCESS,
  widthOf,
} from "./format";

// A listed match: where it starts and ends, and its distance.
const START: u32 = 0;
const END: u32 = 4;
const DISTANCE: u32 = 8;
const MATCH_SIZE: u32 = 12;
/** The most bytes at which the matches of one list may start. */
export const LIST_SPAN: u32 = 4100;
const MATCHES: u32 = u32(memory.data((MATCH_SIZE * LIST_SPAN) / SHORTEST_MATCH, 64));
/** With the bits of one more list, this many bytes of offset bits still fit their stream. */
const MOST_OFFSET_BYTES: u32 = 120000;

let text: u32 = 0;
/** Where the literals that no sequence has yet begin. */
export let anchor: u32 = 0;
export let latestDistance: u32 = 0;
export let formerDistance: u32 = 0;
let bitCount: u32 = 0;

export function startText(address: u32): void {
  text = address;
  anchor = address;
  latestDistance = FIRST_DISTANCE;
  formerDistance = FIRST_DISTANCE;
}

export function startChunk(): void {
  memory.fill(SIZES, 0, 4 * STREAM_COUNT);
  store<u8>(OFFSET_BITS_AT, 0);
  bitCount = 0;
}

/** How many symbols the chunk would have to code, if it ended at a position. */
// @inline
export function symbolsUpTo(position: u32): u32 {
  return sizeOf(LITERALS) + sizeOf(TOKENS) + sizeOf(EXCESSES) + position - anchor;
}

// @inline
export function hasRoomForOffsets(): bool {
  return bitCount < 8 * MOST_OFFSET_BYTES;
}

/** Adds a match to a list of `listed` bytes, and returns its new size. */
// @inline
export function listMatch(listed: u32, start: u32, end: u32, distance: u32): u32 {
  store<u32>(listed, start, MATCHES + START);
  store<u32>(listed, end, MATCHES + END);
  store<u32>(listed, distance, MATCHES + DISTANCE);
  return listed + MATCH_SIZE;
}

/** Writes an excess in its wide form, and moves the cursor over all but one of its bytes. */
// @inline
function widen(cursor: u32, value: u32): u32 {
  store<u8>(cursor, WIDE_EXCESS, EXCESSES_AT);
  store<u32>(cursor, value, EXCESSES_AT + 1);
  return cursor + 4;
}

/** Writes the listed matches, and the literals before each. A match first grows backwards, by up to 8 bytes. */
export function writeSequences(listed: u32): void {
  const first = text;
  let from = anchor;
  let literal = sizeOf(LITERALS);
  let token = sizeOf(TOKENS);
  let excess = sizeOf(EXCESSES);
  for (let match: u32 = 0; match < listed; match += MATCH_SIZE) {
    const start = load<u32>(match, MATCHES + START);
    const source = start - load<u32>(match, MATCHES + DISTANCE);
    const before = u32(clz<u64>(load<u64>(start - 8) ^ load<u64>(source - 8))) >> 3;
    let run = start - from;
    run -= min(min(before, run), source - first);
    v128.store(literal, v128.load(from), LITERALS_AT);
    // An excess is always written, and kept only if it is due: that is cheaper than a branch.
    store<u8>(excess, run - LONG_RUN, EXCESSES_AT);
    if (run > 16) {
      for (let done: u32 = 16; done < run; done += 16)
        v128.store(literal + done, v128.load(from + done), LITERALS_AT);
      if (run >= LONG_RUN + WIDE_EXCESS) excess = widen(excess, run - LONG_RUN);
    }
    excess += u32(run >= LONG_RUN);
    literal += run;

    const end = load<u32>(match, MATCHES + END);
    const spare = end - from - run - SHORTEST_MATCH;
    store<u8>(excess, spare - LONG_MATCH, EXCESSES_AT);
    if (spare >= LONG_MATCH + WIDE_EXCESS) excess = widen(excess, spare - LONG_MATCH);
    excess += u32(spare >= LONG_MATCH);
    store<u8>(token++, (min(run, LONG_RUN) << RUN_SHIFT) | min(spare, LONG_MATCH), TOKENS_AT);
    from = end;
  }
  anchor = from;
  store<u32>(SIZES + 4 * LITERALS, literal);
  store<u32>(SIZES + 4 * TOKENS, token);
  store<u32>(SIZES + 4 * EXCESSES, excess);
  writeOffsets(listed);
}

/** A loop of its own, so that the state of each fits in the registers. */
// @inline
function writeOffsets(listed: u32): void {
  let offset = sizeOf(OFFSETS);
  let latest = latestDistance;
  let former = formerDistance;
  let bit = bitCount;
  let pending = u64(load<u8>(bit >> 3, OFFSET_BITS_AT));
  for (let match: u32 = 0; match < listed; match += MATCH_SIZE) {
    const distance = load<u32>(match, MATCHES + DISTANCE);
    const code = select<u32>(0, select<u32>(1, freshCode(distance), distance == former), distance == latest);
    const width = select<u32>(widthOf(distance), 0, code >= REPEATS);
    store<u8>(offset++, code, OFFSETS_AT);
    pending |= u64(fieldOf(distance, width)) << u64(bit & 7);
    store<u64>(bit >> 3, pending, OFFSET_BITS_AT);
    pending >>= u64(((bit & 7) + width) & ~7);
    bit += width;
    former = select<u32>(latest, former, code);
    latest = distance;
  }
  latestDistance = latest;
  formerDistance = former;
  bitCount = bit;
  store<u32>(SIZES + 4 * OFFSETS, offset);
}

/** Ends the chunk at a position, with the literals that are left before it. */
export function endChunk(position: u32): void {
  memory.copy(LITERALS_AT + sizeOf(LITERALS), anchor, position - anchor);
  store<u32>(SIZES + 4 * LITERALS, sizeOf(LITERALS) + position - anchor);
  store<u32>(SIZES + 4 * OFFSET_BITS, (bitCount + 7) >> 3);
  anchor = position;
}
