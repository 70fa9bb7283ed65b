import { type PoolSettings, WorkerPool } from "@bitloom/container/node";

export type { PoolSettings, WorkerPool } from "@bitloom/container/node";
export { diskFolder } from "@bitloom/container/node/disk";

export { releaseMemory } from "@bitloom/core";
export type { FlushableTransform } from "./generator-transform.js";
export { createCompress, createDecompress } from "./streams.js";

/**
 * Worker threads for the streams, each with the built-in codecs and the plugins named. Close it when done.
 *
 * @example
 * const pool = createPool({ threads: 4 });
 * await source.pipeThrough(compressStream({ pool })).pipeTo(destination);
 * await pool.close();
 */
export function createPool(settings: PoolSettings = {}): WorkerPool {
  return new WorkerPool(new URL("./worker.js", import.meta.url), settings);
}
