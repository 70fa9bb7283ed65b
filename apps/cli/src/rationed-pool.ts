import type { Job, JobResult } from "@bitloom/container";
import { type PoolSettings, WorkerPool } from "@bitloom/container/node";
import type { Registry } from "bitloom";

/** A thread's own memory, and how many copies of a block pass between its stages. */
const THREAD_MEMORY = 33_554_432;
const BLOCK_COPIES = 6;

/** About how much memory a thread holds once it has done a job. */
async function memoryOf(job: Job, registry: Registry): Promise<number> {
  const size = job.kind === "encode" ? job.data.length : job.block.size;
  const least = THREAD_MEMORY + BLOCK_COPIES * size;
  try {
    await registry.load(job.kind === "encode" ? job.pipeline : job.block.pipeline);
    const { stages } =
      job.kind === "encode" ? registry.resolve(job.pipeline) : registry.resolveStored(job.block.pipeline);
    return stages.reduce((sum, stage) => sum + stage.memory(size), least);
  } catch {
    // The thread will say what is wrong.
    return least;
  }
}

/**
 * Runs no more jobs at once than fit in memory, since what a block needs is known only once it has come. A job goes to
 * the first idle thread, so the others never touch their share.
 */
export class RationedPool extends WorkerPool {
  readonly #registry: Registry;
  readonly #memory: number;
  readonly #turns: (() => void)[] = [];
  #running = 0;
  #largest = 0;
  #isClosed = false;

  constructor(worker: URL, settings: PoolSettings, registry: Registry, memory: number) {
    super(worker, settings);
    this.#registry = registry;
    this.#memory = memory;
  }

  override async run<Kind extends Job>(job: Kind): Promise<JobResult<Kind>> {
    const memory = await memoryOf(job, this.#registry);
    this.#largest = Math.max(this.#largest, memory);
    await new Promise<void>((start) => {
      if (!this.#isClosed) this.#turns.push(start);
      this.#admit();
    });
    try {
      return await super.run(job);
    } finally {
      this.#running--;
      this.#admit();
    }
  }

  /** A job that still waits for its turn would start the threads again. */
  override close(): Promise<void> {
    this.#isClosed = true;
    this.#turns.length = 0;
    return super.close();
  }

  #admit(): void {
    const fitting = Math.max(1, Math.floor(this.#memory / this.#largest));
    while (this.#turns.length > 0 && (fitting >= this.threads || this.#running < fitting)) {
      this.#running++;
      this.#turns.shift()?.();
    }
  }
}
