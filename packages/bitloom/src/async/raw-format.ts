import { BadOptionsError, concatBytes, equalBytes, PluginError } from "@bitloom/core";
import type { Registry } from "@bitloom/registry";
import type { CallInput } from "./call-input.js";
import type { Call } from "./tasks.js";

/** Does a call on a pipeline's bare output, which has no header, blocks or checksum, and is coded whole. */
export async function codeRaw(
  registry: Registry,
  { direction, settings }: Call,
  input: CallInput,
): Promise<Uint8Array<ArrayBuffer>> {
  const { pipeline: spec, maxOutput, verify } = settings;
  // What a preset stands for may change, and nothing in the data would show it.
  if (spec === undefined)
    throw new BadOptionsError("raw data does not record its pipeline, so give one in both directions.");
  const pipeline = (await registry.load(spec)).resolve(spec);
  const pieces: Uint8Array[] = [];
  for await (const piece of input.pieces()) pieces.push(piece);
  const whole = concatBytes(pieces);
  // A codec may return a view of its own memory, which must not move to another thread.
  if (direction === "decompress") return new Uint8Array(pipeline.decode(whole, { maxOutput }));

  const output = new Uint8Array(pipeline.encode(whole));
  const suspects = pipeline.stages.filter(({ trusted }) => verify ?? !trusted);
  if (suspects.length === 0) return output;
  const restored = pipeline.decode(output);
  if (pipeline.loss ? restored.length === whole.length : equalBytes(restored, whole)) return output;
  throw new PluginError(
    `${suspects.map((stage) => stage.describe()).join(" or ")} fails its own round trip.`,
  );
}
