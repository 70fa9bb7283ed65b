import { BitloomError, releaseBytes } from "@bitloom/core";
import type { Registry } from "@bitloom/registry";
import { runJob } from "../jobs.js";
import { loadPlugin } from "./load-plugin.js";
import { type JobReply, type JobRequest, movableBuffers } from "./messages.js";

/**
 * Makes the default export of a worker module for `WorkerPool`.
 *
 * @example export default createJobHandler(new Registry().register(transforms));
 */
export function createJobHandler(registry: Registry): (request: unknown) => Promise<unknown> {
  let loaded: Promise<void> | undefined;
  const load = async (plugins: readonly string[]): Promise<void> => {
    for (const url of plugins) registry.register(await loadPlugin(url));
  };
  return async (request) => {
    const { job, plugins } = request as JobRequest;
    try {
      loaded ??= load(plugins);
      await loaded;
      const result = runJob(job, registry);
      const views = Array.isArray(result) ? result.map((block) => block.payload) : [result];
      const input = job.kind === "encode" ? job.data : job.block.payload;
      if (views.every((view) => view.buffer !== input.buffer)) releaseBytes(input);
      // Encoded blocks are small enough to copy, which spares each thread loading the pool's library.
      return job.kind === "encode"
        ? { result }
        : withTransfer({ result } satisfies JobReply, movableBuffers(views));
    } catch (error) {
      if (!(error instanceof BitloomError)) throw error;
      return { code: error.code, message: error.message } satisfies JobReply;
    }
  };
}

/** Marks a reply so that the pool moves its buffers. The library loads late, to keep start-up short. */
async function withTransfer(reply: JobReply, buffers: ArrayBuffer[]): Promise<unknown> {
  const { move, transferableSymbol, valueSymbol } = await import("piscina");
  return move({ [transferableSymbol]: buffers, [valueSymbol]: reply } as never);
}
