import { assertBytes, ByteQueue } from "@bitloom/core";
import { assertSource, type ChunkSource } from "./chunk-source.js";

/**
 * Regroups chunks into blocks of `size` bytes. An empty source gives one empty block.
 *
 * @param movable gives each block a buffer of its own. Otherwise it is valid until the next is asked for
 */
export async function* cutBlocks(
  source: ChunkSource,
  size: number,
  movable: boolean,
  signal?: AbortSignal,
): AsyncGenerator<Uint8Array> {
  assertSource(source);
  let queue = new ByteQueue(size);
  let count = 0;
  const cut = (): Uint8Array => {
    const block = queue.take(queue.length);
    count++;
    if (!movable) return block;
    if (block.length < block.buffer.byteLength) return block.slice();
    queue = new ByteQueue(size);
    return block;
  };
  for await (const chunk of source) {
    signal?.throwIfAborted();
    assertBytes(chunk, "each chunk");
    for (let start = 0; start < chunk.length; ) {
      const part = chunk.subarray(start, start + size - queue.length);
      queue.push(part);
      start += part.length;
      if (queue.length === size) yield cut();
    }
  }
  signal?.throwIfAborted();
  if (queue.length > 0 || count === 0) yield cut();
}
