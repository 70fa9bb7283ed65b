import { messageOf, WorkerError } from "@bitloom/core";
import { Channel } from "./channel.js";
import type { Platform, Thread, Tier } from "./platform.js";
import type { Host, Outcome, Request, Task } from "./tasks.js";

/** The calling thread's side of one worker, which does one task at a time. */
export class WorkerHandle {
  readonly tier: Tier;
  /** Whether it started. It does not where its script is missing or forbidden. */
  readonly ready: Promise<boolean>;
  isStopped = false;
  readonly #thread: Thread;
  readonly #channel: Channel<Task, Request>;
  #host: Host | undefined;
  #settle: ((started: boolean) => void) | undefined;

  /** Throws where there are no workers. */
  constructor(platform: Platform, tier: Tier) {
    this.tier = tier;
    this.ready = new Promise((resolve) => {
      this.#settle = resolve;
    });
    this.#thread = platform.start(
      tier,
      (data) => (data === "ready" ? this.#settle?.(true) : this.#channel.receive(data)),
      (cause) => this.stop(new WorkerError(`a worker crashed: ${messageOf(cause)}.`, { cause })),
    );
    this.#channel = new Channel(this.#thread.post, async (request) => {
      if (this.#host) return this.#host(request);
      throw new WorkerError("the call is over.");
    });
  }

  async perform(task: Task, host: Host): Promise<Outcome> {
    if (this.isStopped) throw new WorkerError("a worker crashed as it started.");
    this.#host = host;
    this.#thread.hold(true);
    try {
      return (await this.#channel.ask(task)) as Outcome;
    } finally {
      this.#host = undefined;
      this.#thread.hold(false);
    }
  }

  /** Ends the worker, even in the middle of a block. Its task fails with `reason`. */
  stop(reason?: unknown): void {
    if (this.isStopped) return;
    this.isStopped = true;
    this.#thread.stop();
    this.#settle?.(false);
    this.#channel.fail(reason);
  }
}
