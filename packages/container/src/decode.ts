import {
  assertBytes,
  DEFAULT_MAX_OUTPUT,
  formatCount,
  LimitExceededError,
  releaseBytes,
} from "@bitloom/core";
import { BlockDecoder, type DecoderSettings } from "./block-decoder.js";
import type { ChunkSource } from "./chunk-source.js";
import { decodeFindings } from "./decode-findings.js";
import { type Finding, readChunks, readWhole } from "./file-reader.js";
import { readLoneBlock } from "./frame/lone-block.js";
import { LossSurvey, refuseLosses } from "./losses.js";
import type { DecodeSettings, StreamSettings } from "./settings.js";
import type { DecodedBlock } from "./window/window-decoder.js";

const LEAST_UNCLEARED = 65_536;

/** Restores the bytes of a .blm file, or of several joined end to end. */
export function decodeFile(input: Uint8Array, settings: DecodeSettings): Uint8Array<ArrayBuffer> {
  assertBytes(input);
  const decoder = new BlockDecoder(
    { ...settings, holding: settings.salvage ? "copies" : "shares" },
    DEFAULT_MAX_OUTPUT,
  );
  const lone = readLoneBlock(input);
  if (lone && !lone.block.raw && !lone.block.copying) {
    return (decoder.decode(decoder.admit(lone))[0]?.data ?? new Uint8Array(0)) as Uint8Array<ArrayBuffer>;
  }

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
function decodeTogether(findings: readonly Finding[], decoder: BlockDecoder): Uint8Array<ArrayBuffer> {
  const total = findings.reduce((sum, found) => sum + ("block" in found ? found.block.size : 0), 0);
  /** Made only once a block has passed the limit on memory. */
  let output: Uint8Array<ArrayBuffer> | undefined;
  let length = 0;
  for (const finding of findings) {
    let vacant = "block" in finding ? finding.block.size : undefined;
    const runs = decoder.decode(finding, (size) => {
      if (size !== vacant) return new Uint8Array(size);
      vacant = undefined;
      output ??= allocateOutput(total);
      return output.subarray(length, length + size);
    });
    for (const { data } of runs) {
      output ??= allocateOutput(total);
      if (data.buffer !== output.buffer || data.byteOffset !== length) output.set(data, length);
      length += data.length;
    }
  }
  return output?.length === length ? output : (output?.slice(0, length) ?? new Uint8Array(0));
}

function allocateOutput(size: number): Uint8Array<ArrayBuffer> {
  try {
    // Every byte is written before it is given out, so Node need not clear them first.
    const { Buffer } = globalThis as { Buffer?: { allocUnsafeSlow?(size: number): Uint8Array<ArrayBuffer> } };
    const memory = size >= LEAST_UNCLEARED ? Buffer?.allocUnsafeSlow?.(size).buffer : undefined;
    return memory?.byteLength === size ? new Uint8Array(memory) : new Uint8Array(size);
  } catch (cause) {
    throw new LimitExceededError(
      `${formatCount(size)} bytes do not fit in one array here. Decode a stream.`,
      { cause },
    );
  }
}

function decodeBlocks(
  source: ChunkSource,
  settings: DecoderSettings & StreamSettings,
): AsyncGenerator<DecodedBlock> {
  const findings = readChunks(source, settings);
  return decodeFindings(settings.salvage ? findings : refuseLosses(findings), settings);
}

/** Restores a stream, in bounded memory. Each block is checked before any of it is given out. */
export function decodeChunks(
  source: ChunkSource,
  settings: DecodeSettings & StreamSettings,
): AsyncGenerator<Uint8Array> {
  const blocks = decodeBlocks(source, settings);
  return (async function* (): AsyncGenerator<Uint8Array> {
    for await (const { data } of blocks) {
      if (data.length > 0) yield data;
    }
  })();
}

/**
 * `decodeChunks` with fewer copies, for a thread that runs no other codec meanwhile. A chunk must not be changed, and
 * is valid only until the next is asked for.
 *
 * @internal
 */
export async function* lendDecodedChunks(
  source: ChunkSource,
  settings: DecodeSettings & StreamSettings,
): AsyncGenerator<Uint8Array> {
  for await (const { data, isInWindow } of decodeBlocks(source, { ...settings, holding: "owns" })) {
    if (data.length > 0) yield data;
    if (!isInWindow) releaseBytes(data);
  }
}
