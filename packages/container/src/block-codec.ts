import {
  type CodecContext,
  CorruptDataError,
  equalBytes,
  formatCount,
  LimitExceededError,
  messageOf,
  PluginError,
} from "@bitloom/core";
import type { Pipeline, Registry } from "@bitloom/registry";
import { checksumOf } from "./checksum.js";
import type { EncodedBlock } from "./frame/block-record.js";

/** A block is not halved below this size: a limit that it still passes has another cause. */
const MIN_SPLIT_SIZE = 64;

/** The bytes in one element of a pipeline's input. */
export function elementSizeOf({ stages: [first] }: Pipeline): number {
  return first?.codec.elementSize?.(first.options) ?? 1;
}

/** What a block is encoded with, besides its pipeline. */
export interface BlockSettings {
  readonly registry: Registry;
  /** Whether to decode the result and compare it; by default, if an untrusted codec made it. */
  readonly verify?: boolean;
  readonly dictionary?: Uint8Array;
}

/** Past this size a block has taught its pipeline more than a dictionary would. */
const MOST_FOR_A_DICTIONARY = 262_144;

/**
 * Runs a pipeline on one block. It gives several blocks where an early stage grows the data past what a
 * later one takes.
 */
export function encodeBlock(data: Uint8Array, pipeline: Pipeline, settings: BlockSettings): EncodedBlock[] {
  const { registry, verify } = settings;
  const dictionary = settings.dictionary ?? undefined;
  const stored = (): EncodedBlock[] => [
    {
      pipeline: pipeline.source.toStored(),
      raw: true,
      size: data.length,
      checksum: checksumOf(data),
      payload: data,
    },
  ];
  if (data.length === 0 || (pipeline.source.stages.length === 0 && !pipeline.selective)) return stored();

  let best: { pipeline: Pipeline; text: string; payload: Uint8Array } | undefined;
  try {
    const primed = dictionary && data.length <= MOST_FOR_A_DICTIONARY && pipeline.hints.withDictionary;
    for (const candidate of [...pipeline.candidates(data), ...(primed ? [registry.resolve(primed)] : [])]) {
      // Storing needs no copy: if it wins, the block is raw.
      const payload = candidate.stages.length === 0 ? data : candidate.encode(data, { dictionary });
      const text = candidate.toStored();
      if (!best || payload.length + text.length < best.payload.length + best.text.length) {
        best = { pipeline: candidate, text, payload };
      }
    }
  } catch (error) {
    const element = elementSizeOf(pipeline);
    const half = Math.floor(data.length / 2 / element) * element;
    if (!(error instanceof LimitExceededError) || half < MIN_SPLIT_SIZE) throw error;
    return [data.subarray(0, half), data.subarray(half)].flatMap((part) =>
      encodeBlock(part, pipeline, settings),
    );
  }
  if (!best || best.payload.length > data.length || best.pipeline.stages.length === 0) return stored();

  // The checksum is of what the decoder will give, which after a lossy stage is not the input.
  const mustDecode =
    best.pipeline.loss !== undefined || (verify ?? best.pipeline.stages.some((stage) => !stage.trusted));
  const checksum = checksumOf(
    mustDecode ? decodeAndCompare(data, best.payload, best.pipeline, dictionary) : data,
  );
  return [{ pipeline: best.text, raw: false, size: data.length, checksum, payload: best.payload }];
}

/** Decodes what a pipeline has just made, and throws unless the data comes back. */
export function decodeAndCompare(
  data: Uint8Array,
  payload: Uint8Array,
  pipeline: Pipeline,
  dictionary?: Uint8Array,
): Uint8Array {
  let fault = "the data did not come back as it was";
  let cause: unknown;
  try {
    const decoded = pipeline.decode(payload, { maxOutput: data.length, dictionary });
    if (pipeline.loss ? decoded.length === data.length : equalBytes(decoded, data)) return decoded;
  } catch (error) {
    [fault, cause] = [messageOf(error).replace(/\.$/, ""), error];
  }
  const untrusted = pipeline.stages.filter((stage) => !stage.trusted);
  const names = (untrusted.length > 0 ? untrusted : pipeline.stages)
    .map((stage) => stage.describe())
    .join(" or ");
  throw new PluginError(`${names} fails its own round trip: ${fault}. The block was not written.`, { cause });
}

/** Decodes and checks one block, if that takes no more than `memory` bytes. A raw block is not copied. */
export function decodeBlock(
  block: EncodedBlock,
  registry: Registry,
  memory: number,
  context: Pick<CodecContext, "allocate" | "lend" | "dictionary">,
): Uint8Array {
  const pipeline = registry.resolveStored(block.raw ? "store" : block.pipeline);
  if (pipeline.stages.at(-1)?.codec.role === "protect")
    throw new CorruptDataError("its pipeline has a channel code.");
  checkMemory(pipeline, block.size, block.payload.length, memory);
  const data = block.raw
    ? block.payload
    : pipeline.decode(block.payload, { ...context, maxOutput: block.size });
  if (data.length !== block.size || checksumOf(data) !== block.checksum) {
    throw new CorruptDataError("checksum mismatch in the decoded data.");
  }
  return data;
}

/** Refuses to decode `encodedSize` bytes into `size` if the stages say that it takes more than `memory`. */
export function checkMemory(pipeline: Pipeline, size: number, encodedSize: number, memory: number): void {
  const needed = pipeline.stages.reduce((sum, stage) => sum + stage.memory(size), size + encodedSize);
  checkNeededMemory(needed, memory);
}

export function checkNeededMemory(needed: number, memory: number): void {
  if (needed <= memory) return;
  throw new LimitExceededError(
    `decoding needs ${formatCount(needed)} bytes of memory, over the limit of ${formatCount(memory)}. ` +
      "Raise it with --memory (memory).",
  );
}
