// Tries third-party codecs with their default options: a transform in front of `default`, a compressor alone.

import { type Codec, equalBytes, type SelectionTools } from "@bitloom/core";
import { Registry } from "@bitloom/registry";
import { DEFAULT_PIPELINE } from "./default.js";
import { sampleSize, type Trial } from "./trial.js";

const BUILT_IN = /^(bitloom$|@bitloom\/)/;
/** With more plugins than this, the sample shrinks. */
const PLUGINS_AT_FULL_SIZE = 4;

/** A codec that throws, or that needs options, is not a candidate. Nobody asked for it by name. */
function orNothing<Result>(attempt: () => Result): Result | undefined {
  try {
    return attempt();
  } catch {
    return undefined;
  }
}

/** Whether a codec restores the whole block. If the container found that it did not, the file would fail. */
function survives(codec: Codec, block: Uint8Array, tools: SelectionTools): boolean {
  // A model lives in the caller's registry, where only encoding can be tried.
  if (codec.usesModel) return tools.encodedSize(codec.id, block) < block.length;
  const stage = new Registry().register({ name: "trial", codecs: [codec] }).resolve(codec.id);
  return equalBytes(stage.decode(stage.encode(block), { maxOutput: block.length }), block);
}

/** The best third-party pipeline for a block, if one beats the ratio `toBeat`. */
export function bestPlugin(block: Uint8Array, tools: SelectionTools, toBeat: number): Trial | undefined {
  const codecs = tools.codecs
    .filter((entry) => !entry.trusted || !BUILT_IN.test(entry.package))
    .map(({ codec }) => codec)
    .filter(({ role }) => role === "transform" || role === "compress");
  if (codecs.length === 0) return undefined;

  // The sample is the block's start, in one piece, since a plugin may know a header or count positions.
  const share = Math.min(PLUGINS_AT_FULL_SIZE / codecs.length, 1);
  const sample = block.subarray(0, 256 * Math.ceil((share * sampleSize(block)) / 256));
  const usual = tools.encodedSize(DEFAULT_PIPELINE, sample);
  return codecs
    .map((codec) => {
      const pipeline = codec.role === "transform" ? `${codec.id}+${DEFAULT_PIPELINE}` : codec.id;
      const size = orNothing(() => tools.encodedSize(pipeline, sample)) ?? Number.POSITIVE_INFINITY;
      return { codec, pipeline, ratio: size / usual };
    })
    .filter(({ ratio }) => ratio < toBeat)
    .sort((left, right) => left.ratio - right.ratio)
    .find(({ codec }) => orNothing(() => survives(codec, block, tools)));
}
