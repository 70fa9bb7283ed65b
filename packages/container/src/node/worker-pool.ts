import { BadOptionsError, createError, messageOf, WorkerError } from "@bitloom/core";
import type { Piscina } from "piscina";
import type { BlockPool, Job, JobResult } from "../jobs.js";
import { MAX_THREADS, readMachineLimits } from "./machine-limits.js";
import { type JobReply, type JobRequest, movableBuffers } from "./messages.js";

export interface PoolSettings {
  /** By default, one for each core, within a container's CPU quota and memory limit, and at most 256. */
  readonly threads?: number;
  /** The URLs of plugin modules for each thread to register. */
  readonly plugins?: readonly (string | URL)[];
}

/** Left alone, the part of a heap for new objects grows to 48 MiB over a long run. Codecs keep their data elsewhere. */
const YOUNG_HEAP_MIB = 6;

/** Worker threads that code blocks. They start with the first job, and run until `close`. */
export class WorkerPool implements BlockPool {
  readonly threads: number;
  readonly #worker: URL;
  readonly #plugins: readonly string[];
  #started: Promise<Piscina> | undefined;
  /** Fails the open jobs when a thread dies outside one, which would otherwise leave them waiting. */
  readonly #waiting = new Set<(error: unknown) => void>();

  /** @param worker a module whose default export comes from `createJobHandler` */
  constructor(worker: URL, { threads = readMachineLimits().threads, plugins = [] }: PoolSettings = {}) {
    if (!Number.isInteger(threads) || threads < 1 || threads > MAX_THREADS) {
      throw new BadOptionsError(`the number of threads must be from 1 to ${MAX_THREADS}, not ${threads}.`);
    }
    this.threads = threads;
    this.#worker = worker;
    this.#plugins = plugins.map(String);
  }

  async run<Kind extends Job>(job: Kind): Promise<JobResult<Kind>> {
    const pool = await this.#pool();
    const request: JobRequest = { job, plugins: this.#plugins };
    const transferList = movableBuffers([job.kind === "encode" ? job.data : job.block.payload]);
    const reply = await new Promise<JobReply>((resolve, reject) => {
      const fail = (cause: unknown): void =>
        reject(new WorkerError(`a worker thread crashed: ${messageOf(cause)}. Try -T 1.`, { cause }));
      this.#waiting.add(fail);
      pool
        .run(request, { transferList: transferList as never })
        .then(resolve, fail)
        .finally(() => this.#waiting.delete(fail));
    });
    if ("code" in reply) throw createError(reply.code, reply.message);
    return reply.result as JobResult<Kind>;
  }

  /** Starts the threads ahead of the first job. If they fail to start, that job will say so. */
  warmUp(): void {
    this.#pool().catch(() => {});
  }

  #pool(): Promise<Piscina> {
    this.#started ??= this.#start();
    return this.#started;
  }

  /** Stops the threads. Jobs under way fail. */
  async close(): Promise<void> {
    const started = this.#started;
    this.#started = undefined;
    await (await started)?.destroy();
  }

  async #start(): Promise<Piscina> {
    const { Piscina } = await import("piscina");
    const pool = new Piscina({
      filename: this.#worker.href,
      minThreads: this.threads,
      maxThreads: this.threads,
      resourceLimits: { maxYoungGenerationSizeMb: YOUNG_HEAP_MIB },
    });
    pool.on("error", (error: unknown) => {
      for (const fail of this.#waiting) fail(error);
    });
    return pool;
  }
}
