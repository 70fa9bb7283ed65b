// The two ends of a live block: a codec that keeps its state from one piece to the next.

import { xxHash32 } from "@bitloom/bitio/bare";
import { BitloomError, CorruptDataError, equalBytes, isBytes, messageOf, PluginError } from "@bitloom/core";
import type { Pipeline, Stage } from "@bitloom/registry";
import type { FrameBlock } from "./frame/block-record.js";
import { longestCode } from "./frame/pieces.js";

/** The only stage of a pipeline, if its codec has sessions. */
export function sessionStage({ stages }: Pipeline): Stage | undefined {
  const { createEncoder, createDecoder, role } = stages[0]?.codec ?? {};
  return stages.length === 1 && createEncoder && createDecoder && role !== "lossy" ? stages[0] : undefined;
}

/** Runs a plugin's code. An untrusted codec shares no memory with the caller. */
function guarded(
  stage: Stage,
  input: Uint8Array,
  call: (input: Uint8Array) => Uint8Array | undefined,
): Uint8Array {
  try {
    const output = call(stage.trusted ? input : new Uint8Array(input));
    if (!isBytes(output)) throw new TypeError("it returned something other than a Uint8Array");
    return stage.trusted ? output : new Uint8Array(output);
  } catch (cause) {
    if (cause instanceof BitloomError) throw cause;
    throw new PluginError(`a session of ${stage.describe()} failed: ${messageOf(cause)}`, { cause });
  }
}

/** Gives a function that decodes and checks the pieces of one live block, in order. */
export function startDecoding(
  pipeline: Pipeline,
  dictionary?: Uint8Array,
): (piece: FrameBlock) => Uint8Array {
  const stage = sessionStage(pipeline);
  if (!stage) throw new CorruptDataError(`its pipeline, ${pipeline}, does not code pieces.`);
  let decode: ((code: Uint8Array, size: number) => Uint8Array) | undefined;
  return ({ payload, size, checksum }) => {
    const data = guarded(stage, payload, (code) => {
      decode ??= stage.codec.createDecoder?.(stage.options, { dictionary });
      return decode?.(code, size);
    });
    if (data.length === size && ((xxHash32(data) ^ checksum) & 0xffff) === 0) return data;
    throw new CorruptDataError("checksum mismatch in the decoded data.");
  };
}

/** Gives a function that encodes the pieces of one live block, in order. */
export function startEncoding(
  pipeline: Pipeline,
  dictionary: Uint8Array | undefined,
  verify: boolean | undefined,
): (data: Uint8Array) => FrameBlock {
  const [stage] = pipeline.stages;
  const text = pipeline.toStored();
  const decode = (verify ?? !stage.trusted) ? startDecoding(pipeline, dictionary) : undefined;
  let encode: ((piece: Uint8Array) => Uint8Array) | undefined;
  let count = 0;
  return (data) => {
    const payload = guarded(stage, data, (piece) => {
      encode ??= stage.codec.createEncoder?.(stage.options, { dictionary });
      return encode?.(piece);
    });
    const piece = {
      pipeline: text,
      raw: false,
      size: data.length,
      checksum: xxHash32(data),
      payload,
      piece: count++,
    };
    let cause: unknown;
    try {
      if (payload.length <= longestCode(data.length) && (!decode || equalBytes(decode(piece), data)))
        return piece;
    } catch (error) {
      cause = error;
    }
    throw new PluginError(
      `a session of ${stage.describe()} fails its own round trip, or doubles its input. The piece was not written.`,
      { cause },
    );
  };
}
