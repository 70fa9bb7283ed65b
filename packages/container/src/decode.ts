import { assertBytes, concatBytes, DEFAULT_MAX_OUTPUT } from "@bitloom/core";
import { BlockDecoder } from "./block-decoder.js";
import type { ChunkSource } from "./encode.js";
import { type Finding, readChunks, readWhole } from "./file-reader.js";
import { readLoneBlock } from "./frame/lone-block.js";
import { LossSurvey, refuseLosses } from "./losses.js";
import type { DecodeSettings, StreamSettings } from "./settings.js";

/** Restores the bytes of a .blm file, or of several joined end to end. */
export function decodeFile(input: Uint8Array, settings: DecodeSettings): Uint8Array {
  assertBytes(input);
  const decoder = new BlockDecoder(settings, DEFAULT_MAX_OUTPUT);
  const lone = readLoneBlock(input);
  if (lone && !lone.block.raw) return decoder.decode(decoder.admit(lone))?.data ?? new Uint8Array(0);

  // All the sizes are added up first, so that too large a file is refused before any of it is decoded.
  const findings: Finding[] = [];
  const survey = new LossSurvey();
  try {
    for (const finding of readWhole(input, settings)) {
      if (settings.salvage || survey.admits(finding)) findings.push(decoder.admit(finding));
    }
  } catch (error) {
    survey.conclude({ error });
  }
  survey.conclude();
  const parts = findings.flatMap((finding) => decoder.decode(finding)?.data ?? []);
  return parts.length === 1 && parts[0].buffer !== input.buffer ? parts[0] : concatBytes(parts);
}

/** Restores a stream, in bounded memory. Each block is checked before any of it is given out. */
export function decodeChunks(
  source: ChunkSource,
  settings: DecodeSettings & StreamSettings,
): AsyncGenerator<Uint8Array> {
  const decoder = new BlockDecoder(settings);
  const findings = readChunks(source, settings);
  return (async function* (): AsyncGenerator<Uint8Array> {
    for await (const { data } of decoder.decodeAll(settings.salvage ? findings : refuseLosses(findings))) {
      if (data.length > 0) yield data;
    }
  })();
}
