import { addTallies, type ChannelModel, type Simulation, type Tally } from "@bitloom/channel";
import { messageOf, WorkerError } from "@bitloom/core";
import type { Piscina } from "piscina";
import { type Job, runJob, type Setup } from "./simulate-job.js";

/** The bits sent in one piece of work: some hundredths of a second. */
const PIECE_BITS = 2 ** 19;

/** Runs jobs in pieces, on threads once there proves to be enough work to pay for starting them. */
export class SimulationThreads {
  readonly #simulation: Simulation;
  readonly #model: ChannelModel;
  readonly #setup: Setup;
  readonly #threads: number;
  #pool: Promise<Piscina> | undefined;

  constructor(simulation: Simulation, model: ChannelModel, setup: Setup, threads: number) {
    this.#simulation = simulation;
    this.#model = model;
    this.#setup = setup;
    this.#threads = threads;
  }

  /** Gives what `runJob` would. Pieces are counted in order, and the one that reaches the errors is cut there. */
  async run(job: Job, onProgress: (tally: Tally) => Promise<void>): Promise<Tally> {
    const { batchFrames, frameBits, rate } = this.#simulation;
    const size = batchFrames * Math.ceil((PIECE_BITS * rate) / (batchFrames * frameBits));
    const { errors = Number.POSITIVE_INFINITY } = job;
    const end = job.from + job.frames;
    const pieceAt = (from: number, stop?: number): Job => ({
      ...job,
      from,
      frames: Math.min(end - from, size - (from % size)),
      errors: stop,
    });

    let total = addTallies();
    const started: Promise<Tally>[] = [];
    for (let next = job.from; total.frames < job.frames && total.frameErrors < errors; ) {
      const missing = errors - total.frameErrors;
      const piece = pieceAt(job.from + total.frames, missing);
      const threaded = this.#threads > 1 && total.frames > 0;
      for (
        next = Math.max(next, piece.from);
        threaded && next < end && started.length < 2 * this.#threads;
      ) {
        started.push(this.#start(pieceAt(next, missing)));
        next += pieceAt(next).frames;
      }
      const tally = await started.shift();
      total = addTallies(
        total,
        tally && tally.frameErrors < missing ? tally : runJob(this.#simulation, this.#model, piece),
      );
      await onProgress(total);
    }
    return total;
  }

  async close(): Promise<void> {
    await (await this.#pool)?.destroy();
  }

  #start(job: Job): Promise<Tally> {
    this.#pool ??= import("piscina").then(({ Piscina }) => {
      const filename = new URL("./simulate-worker.js", import.meta.url).href;
      const pool = new Piscina({ filename, minThreads: this.#threads, maxThreads: this.#threads });
      // A thread that dies outside a job would leave the jobs waiting. This fails them.
      return pool.on("error", () => void pool.destroy());
    });
    const result = this.#pool
      .then((pool) => pool.run({ setup: this.#setup, job }))
      .catch((cause: unknown) => {
        throw new WorkerError(`a worker thread crashed: ${messageOf(cause).replace(/\.$/, "")}. Try -T 1.`, {
          cause,
        });
      });
    // A piece past the last error is never awaited, and fails when the pool closes.
    result.catch(() => {});
    return result;
  }
}
