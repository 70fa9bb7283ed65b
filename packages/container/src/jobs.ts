import type { PipelineSpec, Registry } from "@bitloom/registry";
import { decodeBlock, encodeBlock } from "./block-codec.js";
import type { EncodedBlock } from "./frame/block-record.js";

/** A piece of work, as plain data that can go to another thread. */
export type Job =
  | {
      readonly kind: "encode";
      readonly data: Uint8Array;
      /** How many of those bytes to encode, if not all. */
      readonly length?: number;
      readonly pipeline: PipelineSpec;
      readonly verify?: boolean;
      readonly dictionary?: Uint8Array;
    }
  | {
      readonly kind: "decode";
      readonly block: EncodedBlock;
      readonly memory: number;
      readonly dictionary?: Uint8Array;
    };

/** Encoding gives the job's bytes back as `spare`, unless a raw block still holds them. */
export type JobResult<Kind extends Job> = Kind extends { kind: "encode" }
  ? { readonly blocks: EncodedBlock[]; readonly spare?: Uint8Array }
  : Uint8Array;

/**
 * Runs jobs on other threads, each of which has the same plugins as the caller's registry. A job and its result are
 * messages between two copies of one release, so pass them on and do not read them.
 */
export interface BlockPool {
  readonly threads: number;
  /** Whether a lone block is better coded on the calling thread, which has nothing else to do, than after a start-up. */
  readonly callerIsIdle?: boolean;
  /** Takes over the job's bytes, which must fill a buffer of their own. */
  run<Kind extends Job>(job: Kind): Promise<JobResult<Kind>>;
}

/** Jobs under way beyond one for each thread, so that no thread waits while a slower block holds up the order. */
export const SPARE_JOBS: number = 2;

/** A lone block of up to this size is coded sooner than a thread could be asked. */
const TINY_BLOCK = 2048;

/** Whether a block, if it is the only one, is coded on the calling thread. */
export function staysHere(pool: BlockPool, size: number): boolean {
  return pool.callerIsIdle === true || size <= TINY_BLOCK;
}

/** Loads the codecs that a job needs, if they load on demand. */
async function loadForJob(job: Job, registry: Registry): Promise<void> {
  if (job.kind === "decode") return void (job.block.raw || (await registry.load(job.block.pipeline)));
  await registry.load(job.pipeline);
  const primed = job.dictionary && registry.resolve(job.pipeline).hints.withDictionary;
  if (primed) await registry.load(primed);
}

/** Does a job on this thread. */
export async function runJob<Kind extends Job>(job: Kind, registry: Registry): Promise<JobResult<Kind>> {
  await loadForJob(job, registry);
  const { dictionary } = job;
  if (job.kind === "decode")
    return decodeBlock(job.block, registry, job.memory, { dictionary }) as JobResult<Kind>;
  const blocks = encodeBlock(job.data.subarray(0, job.length), registry.resolve(job.pipeline), {
    registry,
    verify: job.verify,
    dictionary,
  });
  const isHeld = blocks.some(({ payload }) => payload.buffer === job.data.buffer);
  return { blocks, spare: isHeld ? undefined : job.data } as JobResult<Kind>;
}
