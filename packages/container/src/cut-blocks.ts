import { assertBytes, FLUSH } from "@bitloom/core";
import { assertSource, type ChunkSource } from "./chunk-source.js";

/** Data for a block, and why it ends where it does. A block that is `full` may turn out to be the last. */
export interface Cut {
  readonly data: Uint8Array;
  readonly ending: "full" | "flush" | "end";
}

export interface CutSettings {
  readonly size: number;
  /** A flush leaves part of an element waiting. */
  readonly element: number;
  /** Whether to hold the first block back until it is known whether it is the last. */
  readonly looksAhead: boolean;
  readonly signal?: AbortSignal;
  /** Gives `size` bytes to follow a block that was full. By default all blocks share one buffer. */
  readonly nextBuffer?: () => Promise<Uint8Array>;
}

/** Up to this size the first block's buffer grows by doubling, so that a short stream needs little memory. */
const SHORT_STREAM = 262_144;

/**
 * Regroups chunks into blocks. An empty source gives one empty block. Each is valid until the next is asked for,
 * unless it is of the full size and `nextBuffer` is given.
 */
export async function* cutBlocks(source: ChunkSource, settings: CutSettings): AsyncGenerator<Cut> {
  const { size, element, looksAhead, signal, nextBuffer } = settings;
  assertSource(source);
  let buffer: Uint8Array = new Uint8Array(0);
  let filled = 0;
  let isFirst = true;
  let isGivenAway = false;

  function* cut(length: number, ending: Cut["ending"]): Generator<Cut> {
    isFirst = false;
    isGivenAway = length === size;
    yield { data: isGivenAway ? buffer : buffer.subarray(0, length), ending };
    if (length < filled) buffer.copyWithin(0, length, filled);
    filled -= length;
  }

  for await (const chunk of source) {
    signal?.throwIfAborted();
    assertBytes(chunk, "each chunk");
    if (chunk === FLUSH && filled >= element) yield* cut(filled - (filled % element), "flush");
    for (let start = 0; start < chunk.length; ) {
      if (filled === size) yield* cut(size, "full");
      if (isGivenAway && nextBuffer) buffer = await nextBuffer();
      isGivenAway = false;
      const part = chunk.subarray(start, start + size - filled);
      const end = filled + part.length;
      if (end > buffer.length) {
        const grown = new Uint8Array(end > SHORT_STREAM ? size : Math.min(2 * end, size));
        grown.set(buffer.subarray(0, filled));
        buffer = grown;
      }
      buffer.set(part, filled);
      start += part.length;
      filled = end;
      if (filled === size && !(isFirst && looksAhead)) yield* cut(size, "full");
    }
  }
  signal?.throwIfAborted();
  if (filled > 0 || isFirst) yield* cut(filled, "end");
}
