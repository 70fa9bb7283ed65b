// A sequence is a run of literals and then a match. Its parts go to five streams, which lie end to end in
// one region, each with the same room. docs/formats/lempel-ziv.md has the whole format.

export const LITERALS: u32 = 0;
export const TOKENS: u32 = 1;
export const OFFSETS: u32 = 2;
export const EXCESSES: u32 = 3;
export const OFFSET_BITS: u32 = 4;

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
export const MAX_OFFSET_CODE: u32 = REPEATS + 4 * 26 - 1;

/** The size of each stream of the current chunk, as 32-bit integers. */
export const SIZES: u32 = u32(memory.data(20, 4));

export const STREAMS: u32 = u32(memory.data(5 * STREAM_ROOM, 64));

// @inline
export function streamAt(stream: u32): u32 {
  return STREAMS + stream * STREAM_ROOM;
}

// @inline
export function sizeOf(stream: u32): u32 {
  return u32(load<u32>(SIZES + 4 * stream));
}
