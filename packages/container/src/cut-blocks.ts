import { assertBytes } from "@bitloom/core";
import { assertSource, type ChunkSource } from "./chunk-source.js";

/** Up to this size the first block's buffer grows by doubling, so that a short stream needs little memory. */
const SHORT_STREAM = 262_144;

/**
 * Regroups chunks into blocks of `size` bytes. An empty source gives one empty block.
 *
 * @param nextBuffer gives `size` bytes for each block after the first. By default all share one buffer, and each is
 * valid until the next is asked for
 */
export async function* cutBlocks(
  source: ChunkSource,
  size: number,
  signal?: AbortSignal,
  nextBuffer?: () => Promise<Uint8Array>,
): AsyncGenerator<Uint8Array> {
  assertSource(source);
  let buffer: Uint8Array = new Uint8Array(0);
  let filled = 0;
  let isFirst = true;
  for await (const chunk of source) {
    signal?.throwIfAborted();
    assertBytes(chunk, "each chunk");
    for (let start = 0; start < chunk.length; ) {
      if (filled === 0 && !isFirst && nextBuffer) buffer = await nextBuffer();
      const part = chunk.subarray(start, start + size - filled);
      const end = filled + part.length;
      if (end > buffer.length) {
        const grown = new Uint8Array(end > SHORT_STREAM ? size : Math.min(2 * end, size));
        grown.set(buffer.subarray(0, filled));
        buffer = grown;
      }
      buffer.set(part, filled);
      start += part.length;
      filled = end % size;
      if (filled > 0) continue;
      isFirst = false;
      yield buffer;
    }
  }
  signal?.throwIfAborted();
  if (filled > 0 || isFirst) yield buffer.subarray(0, filled);
}
