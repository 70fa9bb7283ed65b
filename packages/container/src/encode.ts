import { assertBytes, ByteQueue, concatBytes } from "@bitloom/core";
import { encodeBlock } from "./block-codec.js";
import { createWrapper } from "./envelope/writer.js";
import type { EncodedBlock } from "./frame/block-record.js";
import { FrameWriter } from "./frame/writer.js";
import { SPARE_JOBS } from "./jobs.js";
import { mapInOrder } from "./map-in-order.js";
import { chooseBlockSize, type EncodeSettings, type StreamSettings } from "./settings.js";

/** Chunks of bytes, from a Node stream, a `ReadableStream`, a generator or an array. */
export type ChunkSource = AsyncIterable<Uint8Array> | Iterable<Uint8Array>;

/** Makes a .blm file of some bytes. */
export function encodeFile(input: Uint8Array, settings: EncodeSettings): Uint8Array<ArrayBuffer> {
  assertBytes(input);
  const pipeline = settings.registry.resolve(settings.pipeline);
  const blockSize = chooseBlockSize(pipeline, settings.blockSize);
  const wrapper = createWrapper(pipeline.channel, settings.protect, settings.verify);
  const writer = new FrameWriter();
  const pieces: Uint8Array[] = [];
  for (let start = 0; start === 0 || start < input.length; start += blockSize) {
    for (const block of encodeBlock(input.subarray(start, start + blockSize), pipeline, settings.verify)) {
      pieces.push(...wrapper.wrap(writer.add(block)));
    }
  }
  pieces.push(...wrapper.wrap([writer.finish()]), ...wrapper.finish());
  return concatBytes(pieces);
}

/** Makes the same file from a stream, in bounded memory. Bad settings throw at once. */
export function encodeChunks(
  source: ChunkSource,
  settings: EncodeSettings & StreamSettings,
): AsyncGenerator<Uint8Array> {
  const { registry, pipeline: spec, verify, pool, signal } = settings;
  const pipeline = registry.resolve(spec);
  const blocks = cutBlocks(source, chooseBlockSize(pipeline, settings.blockSize), signal);
  const wrapper = createWrapper(pipeline.channel, settings.protect, verify);

  async function* encodeAll(): AsyncGenerator<EncodedBlock[]> {
    if (!pool || (pipeline.source.stages.length === 0 && !pipeline.selective)) {
      for await (const data of blocks) {
        // A raw block's payload is the data itself, whose memory the next block will take.
        yield encodeBlock(data, pipeline, verify).map((block) =>
          block.raw && !wrapper.copies ? { ...block, payload: block.payload.slice() } : block,
        );
      }
    } else {
      yield* mapInOrder(copies(blocks), pool.threads + SPARE_JOBS, async (data, alone) =>
        alone
          ? encodeBlock(data, pipeline, verify)
          : pool.run({ kind: "encode", data, pipeline: spec, verify }),
      );
    }
  }

  return (async function* (): AsyncGenerator<Uint8Array> {
    const writer = new FrameWriter();
    for await (const encoded of encodeAll()) {
      signal?.throwIfAborted();
      for (const block of encoded) yield* wrapper.wrap(writer.add(block));
    }
    yield* wrapper.wrap([writer.finish()]);
    yield* wrapper.finish();
  })();
}

async function* copies(blocks: AsyncIterable<Uint8Array>): AsyncGenerator<Uint8Array> {
  for await (const block of blocks) yield block.slice();
}

/** Regroups chunks into blocks, each valid until the next is asked for. An empty source gives one empty block. */
async function* cutBlocks(
  source: ChunkSource,
  size: number,
  signal?: AbortSignal,
): AsyncGenerator<Uint8Array> {
  const queue = new ByteQueue(size);
  for await (const chunk of source) {
    signal?.throwIfAborted();
    assertBytes(chunk, "each chunk");
    for (let start = 0; start < chunk.length; ) {
      const part = chunk.subarray(start, start + size - queue.length);
      queue.push(part);
      start += part.length;
      if (queue.length === size) yield queue.take(size);
    }
  }
  signal?.throwIfAborted();
  if (queue.length > 0 || queue.position === 0) yield queue.take(queue.length);
}
