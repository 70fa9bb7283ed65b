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

export type JobResult<Kind extends Job> = Kind extends { kind: "encode" } ? EncodedBlock[] : Uint8Array;

/** Runs jobs on other threads, each of which has the same plugins as the caller's registry. */
export interface BlockPool {
  readonly threads: number;
  /** Takes over the job's bytes, which must fill a buffer of their own. */
  run<Kind extends Job>(job: Kind): Promise<JobResult<Kind>>;
}

/** Jobs under way beyond one for each thread, so that no thread waits while a slower block holds up the order. */
export const SPARE_JOBS: number = 2;

/** Does a job on this thread. */
export function runJob<Kind extends Job>(job: Kind, registry: Registry): JobResult<Kind> {
  const result =
    job.kind === "encode"
      ? encodeBlock(job.data, registry.resolve(job.pipeline), job.verify)
      : decodeBlock(job.block, registry, job.memory);
  return result as JobResult<Kind>;
}
