import type { Pipeline } from "@bitloom/registry";
import { encodeBlock } from "./block-codec.js";
import type { ChunkSource } from "./chunk-source.js";
import { cutBlocks } from "./cut-blocks.js";
import type { EncodedBlock } from "./frame/block-record.js";
import { type BlockPool, SPARE_JOBS } from "./jobs.js";
import { mapInOrder } from "./map-in-order.js";
import type { EncodeSettings, StreamSettings } from "./settings.js";

/**
 * Encodes the blocks of a stream on threads, and gives them in order. Touching fresh memory is slow, so the blocks
 * take turns in one buffer for each thread and one more, which the threads send back.
 */
export function encodeOnPool(
  source: ChunkSource,
  pipeline: Pipeline,
  blockSize: number,
  pool: BlockPool,
  { pipeline: spec, verify, signal }: EncodeSettings & StreamSettings,
): AsyncGenerator<EncodedBlock[]> {
  const spares: Uint8Array[] = [];
  /** How many more blocks may be filled. The first brings a buffer of its own. */
  let vacancies = pool.threads;
  let wake: (() => void) | undefined;

  async function nextBuffer(): Promise<Uint8Array> {
    if (vacancies === 0) {
      await new Promise<void>((resolve) => {
        wake = resolve;
      });
    }
    vacancies--;
    return spares.pop() ?? new Uint8Array(blockSize);
  }

  async function encode(block: Uint8Array, alone: boolean): Promise<EncodedBlock[]> {
    const data = block.length < block.buffer.byteLength ? block.slice() : block;
    if (alone) return encodeBlock(data, pipeline, verify);
    try {
      const { blocks, spare } = await pool.run({ kind: "encode", data, pipeline: spec, verify });
      if (spare?.length === blockSize) spares.push(spare);
      return blocks;
    } finally {
      vacancies++;
      wake?.();
    }
  }

  return mapInOrder(cutBlocks(source, blockSize, signal, nextBuffer), pool.threads + SPARE_JOBS, encode);
}
