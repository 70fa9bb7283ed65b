import type { PipelineSpec, Registry } from "@bitloom/registry";
import { decodeBlock, encodeBlock } from "./block-codec.js";
import type { EncodedBlock } from "./frame/block-record.js";

/** A piece of work, as plain data that can go to another thread. */
export type Job =
  | {
      readonly kind: "encode";
      readonly data: Uint8Array;
      readonly pipeline: PipelineSpec;
      readonly verify?: boolean;
    }
  | { readonly kind: "decode"; readonly block: EncodedBlock; readonly memory: number };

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
  /** Takes over the job's bytes, which must fill a buffer of their own. */
  run<Kind extends Job>(job: Kind): Promise<JobResult<Kind>>;
}

/** Jobs under way beyond one for each thread, so that no thread waits while a slower block holds up the order. */
export const SPARE_JOBS: number = 2;

/** Does a job on this thread. */
export function runJob<Kind extends Job>(job: Kind, registry: Registry): JobResult<Kind> {
  if (job.kind === "decode") return decodeBlock(job.block, registry, job.memory) as JobResult<Kind>;
  const blocks = encodeBlock(job.data, registry.resolve(job.pipeline), job.verify);
  const isHeld = blocks.some(({ payload }) => payload.buffer === job.data.buffer);
  return { blocks, spare: isHeld ? undefined : job.data } as JobResult<Kind>;
}
