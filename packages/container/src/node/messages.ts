import type { ErrorCode } from "@bitloom/core";
import type { Job, JobResult } from "../jobs.js";

/** What a worker is sent: a job, and the modules of the plugins that it may need. */
export interface JobRequest {
  readonly job: Job;
  readonly plugins: readonly string[];
}

/** What it answers. An error travels as data, since cloning would drop its class and code. */
export type JobReply =
  | { readonly result: JobResult<Job> }
  | { readonly code: ErrorCode; readonly message: string };

/** The buffers that can be moved with these views, in place of being copied: those that a view fills. */
export function movableBuffers(views: readonly Uint8Array[]): ArrayBuffer[] {
  const whole = views.filter((view) => view.length > 0 && view.length === view.buffer.byteLength);
  return [...new Set(whole.map((view) => view.buffer as ArrayBuffer))];
}
