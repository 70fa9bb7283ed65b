import { releaseBytes } from "@bitloom/core";
import type { Pipeline } from "@bitloom/registry";
import { encodeBlock } from "./block-codec.js";
import { type Draft, joinParts } from "./block-planner.js";
import type { EncodedBlock, FrameBlock } from "./frame/block-record.js";
import type { EncodeSettings } from "./settings.js";

/** Runs a pipeline on a draft, on this thread. */
export function encodeDraft(draft: Draft, pipeline: Pipeline, settings: EncodeSettings): FrameBlock[] {
  const encode = (data: Uint8Array): EncodedBlock[] => encodeBlock(data, pipeline, settings);
  const joined = draft.parts && joinParts(draft, draft.parts.map(encode));
  if (draft.parts && joined && joined[0].payload.buffer !== draft.parts[0].buffer)
    releaseBytes(draft.parts[0]);
  return joined ?? encode(draft.data).map((block) => ({ ...block, terms: draft.terms }));
}
