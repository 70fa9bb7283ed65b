import type { BlockPool } from "@bitloom/container";
import { messageOf, nextTurn, onReleaseMemory, UnsupportedError } from "@bitloom/core";
import type { Platform, Tier } from "./platform.js";
import type { Engine, Host, Job, Outcome, Task } from "./tasks.js";
import { Turns } from "./turns.js";
import { WorkerHandle } from "./worker-handle.js";

/** Each worker keeps up to a few hundred megabytes, so a large machine does not get one for every core. */
const MAX_THREADS = 8;
/** A worker that has been idle for this many milliseconds ends, and its memory goes back to the system. */
const IDLE_TIME = 30_000;
/** After a worker has failed to start, tasks run in place for this long. A network may come back. */
const RETRY_TIME = 30_000;
/** In place, work pauses at the end of a block once it has run for this many milliseconds. */
const LONGEST_RUN = 10;

/** The workers that all asynchronous calls share. They start when they are needed, and end when they are not. */
export class Workers {
  readonly threads: number;
  /** The same workers, for the blocks of a stream. */
  readonly pool: BlockPool;
  readonly #platform: Platform;
  /** A call waits for its jobs, so the two must not compete for turns. */
  readonly #callTurns: Turns;
  readonly #jobTurns: Turns;
  /** Each idle worker, with what cancels its end. */
  readonly #idle = new Map<WorkerHandle, () => void>();
  readonly #engines = new Map<Tier, Engine>();
  /** The tier of new workers. It never falls, so that one set of workers serves all tasks. */
  #tier: Tier;
  #failedAt = Number.NEGATIVE_INFINITY;

  constructor(platform: Platform) {
    this.#platform = platform;
    [this.#tier] = platform.tiers;
    this.threads = Math.min(platform.cores(), MAX_THREADS);
    // With one core, a short call should still not wait for the whole of a long one.
    this.#callTurns = new Turns(Math.max(this.threads, 2));
    this.#jobTurns = new Turns(this.threads);
    this.pool = { threads: this.threads, run: ((job: Job) => this.runJob(job)) as BlockPool["run"] };
  }

  /** Has later tasks start above a tier that is known to lack some code. */
  moveAbove(tier: Tier): void {
    const { tiers } = this.#platform;
    if (this.#tier === tier) this.#tier = tiers[tiers.indexOf(tier) + 1] ?? tier;
  }

  runJob(job: Job, signal?: AbortSignal): Promise<unknown> {
    return this.run({ job }, async () => {}, signal);
  }

  /** Does a task on a worker or, if none starts, in place. An abort ends the worker. */
  run(task: Task, host: Host, signal?: AbortSignal): Promise<unknown> {
    return ("job" in task ? this.#jobTurns : this.#callTurns).take(async () => {
      for (let current = task; ; ) {
        const tier = this.#tier;
        const outcome =
          (await this.#onWorker(current, host, signal)) ??
          (await performInPlace(await this.#engine(), current, host, signal));
        if ("result" in outcome) return outcome.result;
        current = outcome.returned;
        this.moveAbove(tier);
      }
    }, signal);
  }

  /** The workers' code, on this thread. */
  async #engine(): Promise<Engine> {
    const tier = this.#tier;
    const engine =
      this.#engines.get(tier) ??
      (await this.#platform.load(tier).catch((cause: unknown) => {
        throw new UnsupportedError(`Bitloom's codecs could not be loaded: ${messageOf(cause)}`, { cause });
      }));
    this.#engines.set(tier, engine);
    return engine;
  }

  async #onWorker(task: Task, host: Host, signal?: AbortSignal): Promise<Outcome | undefined> {
    signal?.throwIfAborted();
    const worker = this.#takeIdle() ?? this.#start();
    if (!worker) return undefined;
    const abort = (): void => worker.stop(signal?.reason);
    signal?.addEventListener("abort", abort);
    try {
      const hasStarted = await worker.ready;
      signal?.throwIfAborted();
      if (hasStarted) return await worker.perform(task, host);
      this.#failedAt = Date.now();
      return undefined;
    } finally {
      signal?.removeEventListener("abort", abort);
      if (!worker.isStopped) {
        this.#idle.set(
          worker,
          this.#platform.later(() => this.#retire(worker), IDLE_TIME),
        );
        onReleaseMemory(this.#retireAll);
      }
    }
  }

  /** The one that worked last, so that the others may end. */
  #takeIdle(): WorkerHandle | undefined {
    for (const worker of [...this.#idle.keys()].reverse()) {
      if (worker.isStopped || worker.tier !== this.#tier) {
        this.#retire(worker);
        continue;
      }
      this.#wake(worker);
      return worker;
    }
    return undefined;
  }

  #start(): WorkerHandle | undefined {
    if (Date.now() < this.#failedAt + RETRY_TIME) return undefined;
    try {
      return new WorkerHandle(this.#platform, this.#tier);
    } catch {
      this.#failedAt = Date.now();
      return undefined;
    }
  }

  #wake(worker: WorkerHandle): void {
    this.#idle.get(worker)?.();
    this.#idle.delete(worker);
  }

  #retire(worker: WorkerHandle): void {
    this.#wake(worker);
    worker.stop();
  }

  readonly #retireAll = (): void => {
    for (const worker of this.#idle.keys()) this.#retire(worker);
  };
}

/** Does a task on this thread, and lets the event loop turn between its blocks. */
export function performInPlace(
  engine: Engine,
  task: Task,
  host: Host,
  signal?: AbortSignal,
  pool?: BlockPool,
): Promise<Outcome> {
  signal?.throwIfAborted();
  let lastTurn = Date.now();
  const here: Host = async (request) => {
    if (pool && "job" in request) return pool.run(request.job);
    if (Date.now() - lastTurn >= LONGEST_RUN) {
      await nextTurn();
      lastTurn = Date.now();
    }
    return host(request);
  };
  const help = pool ? "always" : "never";
  return engine(
    "call" in task ? { call: { ...task.call, threads: pool?.threads ?? 1, help } } : task,
    here,
    signal,
  );
}
