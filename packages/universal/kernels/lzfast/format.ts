// A sequence is a run of literals and then a match. Its parts go to five streams, which lie end to end in
// one region, each with the same room. docs/formats/lempel-ziv.md has the whole format.

export const LITERALS: u32 = 0;
export const TOKENS: u32 = 1;
export const OFFSETS: u32 = 2;
export const EXCESSES: u32 = 3;
export const OFFSET_BITS: u32 = 4;
export const STREAM_COUNT: u32 = 5;

/** The most bytes in one stream of a chunk, and 64 that a vector may overrun. */
export const STREAM_ROOM: u32 = 131072 + 64;

/** A token has the length of the run in its top 3 bits, and that of the match, less the shortest, below. */
export const RUN_SHIFT: u32 = 5;
export const SHORTEST_MATCH: u32 = 2;
/** A field with all its bits set is to be increased by the next excess. */
export const LONG_RUN: u32 = 7;
export const LONG_MATCH: u32 = 31;
/** An excess is one byte, or this byte and four more. */
export const WIDE_EXCESS: u32 = 255;

/** Offset codes 0 and 1 repeat the last two distances. */
export const REPEATS: u32 = 2;
/** What both are at the start of a text. */
export const FIRST_DISTANCE: u32 = 1;
/** A new distance is coded with this added. Its code holds the low bits of the sum, and how many others follow. */
export const DISTANCE_BIAS: u32 = 3;
export const CODED_BITS: u32 = 2;
export const CODED_MASK: u32 = (1 << CODED_BITS) - 1;
const MAX_WIDTH: u32 = 25;
export const MAX_OFFSET_CODE: u32 = REPEATS + (MAX_WIDTH << CODED_BITS) + CODED_MASK;

/** The size of each stream of the current chunk, as 32-bit integers. */
export const SIZES: u32 = u32(memory.data(4 * STREAM_COUNT, 4));

export const STREAMS: u32 = u32(memory.data(STREAM_COUNT * STREAM_ROOM, 64));
/** Where each stream begins. A load or a store takes such a constant at no cost. */
export const LITERALS_AT: u32 = STREAMS + LITERALS * STREAM_ROOM;
export const TOKENS_AT: u32 = STREAMS + TOKENS * STREAM_ROOM;
export const OFFSETS_AT: u32 = STREAMS + OFFSETS * STREAM_ROOM;
export const EXCESSES_AT: u32 = STREAMS + EXCESSES * STREAM_ROOM;
export const OFFSET_BITS_AT: u32 = STREAMS + OFFSET_BITS * STREAM_ROOM;

// @inline
export function streamAt(stream: u32): u32 {
  return STREAMS + stream * STREAM_ROOM;
}

// @inline
export function sizeOf(stream: u32): u32 {
  return u32(load<u32>(SIZES + 4 * stream));
}

/** How many offset bits a new distance takes. */
// @inline
export function widthOf(distance: u32): u32 {
  return 31 - CODED_BITS - clz<u32>(distance + DISTANCE_BIAS);
}

/** The offset code of a new distance. */
// @inline
export function freshCode(distance: u32): u32 {
  return REPEATS + (widthOf(distance) << CODED_BITS) + ((distance + DISTANCE_BIAS) & CODED_MASK);
}

/** The offset bits of a new distance. */
// @inline
export function fieldOf(distance: u32, width: u32): u32 {
  return ((distance + DISTANCE_BIAS) >> CODED_BITS) & ((1 << width) - 1);
}
