import { assertBytes, concatBytes } from "@bitloom/core";
import { encodeBlock } from "./block-codec.js";
import type { ChunkSource } from "./chunk-source.js";
import { cutBlocks } from "./cut-blocks.js";
import { createWrapper } from "./envelope/writer.js";
import type { EncodedBlock } from "./frame/block-record.js";
import { FrameWriter } from "./frame/writer.js";
import { SPARE_JOBS } from "./jobs.js";
import { mapInOrder } from "./map-in-order.js";
import { chooseBlockSize, type EncodeSettings, type StreamSettings } from "./settings.js";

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
  const { registry, pipeline: spec, verify, signal } = settings;
  const pipeline = registry.resolve(spec);
  // Storing is not worth a thread.
  const pool = pipeline.source.stages.length > 0 || pipeline.selective ? settings.pool : undefined;
  const blocks = cutBlocks(source, chooseBlockSize(pipeline, settings.blockSize), pool !== undefined, signal);
  const wrapper = createWrapper(pipeline.channel, settings.protect, verify);

  async function* encodeAll(): AsyncGenerator<EncodedBlock[]> {
    if (!pool) {
      for await (const data of blocks) {
        // A raw block's payload is the data itself, whose memory the next block will take.
        yield encodeBlock(data, pipeline, verify).map((block) =>
          block.raw && !wrapper.copies ? { ...block, payload: block.payload.slice() } : block,
        );
      }
    } else {
      yield* mapInOrder(blocks, pool.threads + SPARE_JOBS, async (data, alone) =>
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
