import { assertBytes, concatBytes } from "@bitloom/core";
import type { Pipeline } from "@bitloom/registry";
import { encodeBlock } from "./block-codec.js";
import { BlockPlanner, type Draft, joinParts } from "./block-planner.js";
import { createWrapper } from "./envelope/writer.js";
import type { EncodedBlock, FrameBlock } from "./frame/block-record.js";
import { FrameWriter } from "./frame/writer.js";
import { chooseBlockSize, type EncodeSettings } from "./settings.js";

/** Runs a pipeline on a draft, on this thread. */
export function encodeDraft(draft: Draft, pipeline: Pipeline, settings: EncodeSettings): FrameBlock[] {
  const encode = (data: Uint8Array): EncodedBlock[] => encodeBlock(data, pipeline, settings);
  const joined = draft.parts && joinParts(draft, draft.parts.map(encode));
  return joined ?? encode(draft.data).map((block) => ({ ...block, terms: draft.terms }));
}

/** Makes a .blm file of some bytes. */
export function encodeFile(input: Uint8Array, settings: EncodeSettings): Uint8Array<ArrayBuffer> {
  assertBytes(input);
  const pipeline = settings.registry.resolve(settings.pipeline);
  const blockSize = chooseBlockSize(pipeline, settings.blockSize);
  const wrapper = createWrapper(pipeline.channel, settings.protect, settings.verify);
  const planner = new BlockPlanner(pipeline, settings, true);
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
