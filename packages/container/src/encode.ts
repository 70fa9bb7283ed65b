import { assertBytes, concatBytes } from "@bitloom/core";
import { encodeBlock } from "./block-codec.js";
import type { ChunkSource } from "./chunk-source.js";
import { cutBlocks } from "./cut-blocks.js";
import { encodeOnPool } from "./encode-on-pool.js";
import { createWrapper } from "./envelope/writer.js";
import type { EncodedBlock } from "./frame/block-record.js";
import { FrameWriter } from "./frame/writer.js";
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
  const { verify, pool, signal, registry } = settings;
  if (!registry.isLoaded(settings.pipeline)) {
    return (async function* (): AsyncGenerator<Uint8Array> {
      await registry.load(settings.pipeline);
      yield* encodeChunks(source, settings);
    })();
  }
  const pipeline = settings.registry.resolve(settings.pipeline);
  const blockSize = chooseBlockSize(pipeline, settings.blockSize);
  const wrapper = createWrapper(pipeline.channel, settings.protect, verify);
  const onlyStores = pipeline.source.stages.length === 0 && !pipeline.selective;

  async function* encodeHere(): AsyncGenerator<EncodedBlock[]> {
    for await (const data of cutBlocks(source, blockSize, signal)) {
      // A raw block's payload is the data itself, whose memory the next block will take.
      yield encodeBlock(data, pipeline, verify).map((block) =>
        block.raw && !wrapper.copies ? { ...block, payload: block.payload.slice() } : block,
      );
    }
  }

  return (async function* (): AsyncGenerator<Uint8Array> {
    const writer = new FrameWriter();
    const blocks =
      pool && !onlyStores ? encodeOnPool(source, pipeline, blockSize, pool, settings) : encodeHere();
    for await (const encoded of blocks) {
      signal?.throwIfAborted();
      for (const block of encoded) yield* wrapper.wrap(writer.add(block));
    }
    yield* wrapper.wrap([writer.finish()]);
    yield* wrapper.finish();
  })();
}
