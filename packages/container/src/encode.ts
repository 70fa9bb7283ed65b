import { assertBytes, concatBytes } from "@bitloom/core";
import { BlockPlanner } from "./block-planner.js";
import type { ChunkSource } from "./chunk-source.js";
import { encodeDraft } from "./encode-draft.js";
import { encodeStream } from "./encode-stream.js";
import { createWrapper } from "./envelope/writer.js";
import { FrameWriter } from "./frame/writer.js";
import { chooseBlockSize, type EncodeSettings, type FlushSettings, type StreamSettings } from "./settings.js";

/** Makes a .blm file of some bytes. */
export function encodeFile(input: Uint8Array, settings: EncodeSettings): Uint8Array<ArrayBuffer> {
  assertBytes(input);
  const pipeline = settings.registry.resolve(settings.pipeline);
  const blockSize = chooseBlockSize(pipeline, settings.blockSize);
  const wrapper = createWrapper(pipeline.channel, settings.protect, settings.verify);
  const planner = new BlockPlanner(pipeline, settings, "shares");
  const writer = new FrameWriter();
  const pieces: Uint8Array[] = [];
  for (let start = 0; start === 0 || start < input.length; start += blockSize) {
    const end = start + blockSize;
    const draft = planner.plan({
      data: input.subarray(start, end),
      ending: end < input.length ? "full" : "end",
    });
    for (const block of encodeDraft(draft, pipeline, settings))
      pieces.push(...wrapper.wrap(writer.add(block)));
  }
  pieces.push(...wrapper.wrap(writer.finish()), ...wrapper.finish());
  return concatBytes(pieces);
}

/** Makes the same file as `encodeFile` from a stream, in bounded memory. Bad settings throw at once. */
export function encodeChunks(
  source: ChunkSource,
  settings: EncodeSettings & FlushSettings & StreamSettings,
): AsyncGenerator<Uint8Array> {
  return encodeStream(source, settings, createWrapper);
}
