// Writes sequences to the streams of a chunk, and counts their symbols.

import {
  EXCESSES,
  LITERALS,
  LONG_MATCH,
  LONG_RUN,
  OFFSET_BITS,
  OFFSETS,
  REPEATS,
  RUN_SHIFT,
  SHORTEST_MATCH,
  SIZES,
  sizeOf,
  streamAt,
  TOKENS,
  WIDE_EXCESS,
} from "../lzfast/format";
import { count } from "./prices";

export let latestDistance: u32 = 1;
export let formerDistance: u32 = 1;
/** The literals since the last match, within the chunk. */
export let openRun: u32 = 0;
let offsetBits: u32 = 0;

export function startText(): void {
  latestDistance = 1;
  formerDistance = 1;
}

export function startChunk(): void {
  memory.fill(SIZES, 0, 20);
  store<u8>(streamAt(OFFSET_BITS), 0);
  offsetBits = 0;
  openRun = 0;
}

/** The further bits that a new distance takes. */
// @inline
export function widthOf(distance: u32): u32 {
  return 29 - clz<u32>(distance + 3);
}

// @inline
export function freshCode(distance: u32): u32 {
  return REPEATS + 4 * widthOf(distance) + ((distance + 3) & 3);
}

// @inline
function put(stream: u32, symbol: u32): void {
  const size = sizeOf(stream);
  store<u8>(streamAt(stream) + size, symbol);
  store<u32>(SIZES + 4 * stream, size + 1);
  count(stream, symbol);
}

function putExcess(value: u32): void {
  put(EXCESSES, min(value, WIDE_EXCESS));
  if (value >= WIDE_EXCESS)
    for (let shift: u32 = 0; shift < 32; shift += 8) put(EXCESSES, (value >> shift) & 255);
}

export function writeLiteral(byte: u32): void {
  put(LITERALS, byte);
  openRun++;
}

export function writeMatch(length: u32, distance: u32): void {
  const spare = length - SHORTEST_MATCH;
  put(TOKENS, (min(openRun, LONG_RUN) << RUN_SHIFT) | min(spare, LONG_MATCH));
  if (openRun >= LONG_RUN) putExcess(openRun - LONG_RUN);
  if (spare >= LONG_MATCH) putExcess(spare - LONG_MATCH);
  openRun = 0;

  const code: u32 = distance == latestDistance ? 0 : distance == formerDistance ? 1 : freshCode(distance);
  put(OFFSETS, code);
  if (code != 0) formerDistance = latestDistance;
  latestDistance = distance;
  if (code < REPEATS) return;
  const width = widthOf(distance);
  const field = ((distance + 3) >> 2) & ((1 << width) - 1);
  const byte = streamAt(OFFSET_BITS) + (offsetBits >> 3);
  store<u64>(byte, u64(load<u8>(byte)) | (u64(field) << u64(offsetBits & 7)));
  offsetBits += width;
  store<u32>(SIZES + 4 * OFFSET_BITS, (offsetBits + 7) >> 3);
}
