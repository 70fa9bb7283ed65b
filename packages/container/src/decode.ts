import { assertBytes, DEFAULT_MAX_OUTPUT, formatCount, LimitExceededError } from "@bitloom/core";
import { BlockDecoder } from "./block-decoder.js";
import type { ChunkSource } from "./cut-blocks.js";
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
  return decodeTogether(findings, decoder);
}

/** Decodes each block straight into its place in one array, where its first stage can. */
function decodeTogether(findings: readonly Finding[], decoder: BlockDecoder): Uint8Array {
  const output = allocateOutput(
    findings.reduce((sum, found) => sum + ("block" in found ? found.block.size : 0), 0),
  );
  let length = 0;
  for (const finding of findings) {
    let place = "block" in finding ? output.subarray(length, length + finding.block.size) : undefined;
    const data = decoder.decode(finding, (size) => {
      const offered = place?.length === size ? place : new Uint8Array(size);
      place = undefined;
      return offered;
    })?.data;
    if (!data) continue;
    if (data.buffer !== output.buffer) output.set(data, length);
    length += data.length;
  }
  return length === output.length ? output : output.slice(0, length);
}

function allocateOutput(size: number): Uint8Array<ArrayBuffer> {
  try {
    return new Uint8Array(size);
  } catch (cause) {
    throw new LimitExceededError(
      `${formatCount(size)} bytes do not fit in one array here. Decode a stream.`,
      { cause },
    );
  }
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
