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
      if (job.kind === "encode") {
        const result = await runJob(job, registry);
        return withTransfer({ result }, [job.data, ...result.blocks.map((block) => block.payload)]);
      }
      const result = await runJob(job, registry);
      if (result.buffer !== job.block.payload.buffer) releaseBytes(job.block.payload);
      return withTransfer({ result }, [result]);
    } catch (error) {
      if (!(error instanceof BitloomError)) throw error;
      return { code: error.code, message: error.message } satisfies JobReply;
    }
  };
}

/** Marks a reply so that the pool moves these views' buffers. The library loads late, to keep start-up short. */
async function withTransfer(reply: JobReply, views: readonly Uint8Array[]): Promise<unknown> {
  const { move, transferableSymbol, valueSymbol } = await import("piscina");
  return move({ [transferableSymbol]: movableBuffers(views), [valueSymbol]: reply } as never);
}
