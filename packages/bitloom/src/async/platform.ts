import type { Post } from "./channel.js";
import type { Engine } from "./tasks.js";

/**
 * Which code a worker has. `usual` is the preset `default`, in one piece. `complete` is everything, on demand; but
 * some bundlers join all that a worker might load, so most programs are better off never fetching it.
 */
export type Tier = "usual" | "complete";

/** A worker, in the terms that Node and browsers share. Its first message says that it is ready. */
export interface Thread {
  readonly post: Post;
  /** Sets whether it keeps the process alive. */
  hold(isHeld: boolean): void;
  stop(): void;
}

export interface Platform {
  cores(): number;
  /** Throws where there are no workers. */
  start(tier: Tier, onMessage: (data: unknown) => void, onError: (error: unknown) => void): Thread;
  /** Loads the same code on this thread. */
  load(tier: Tier): Promise<Engine>;
  /** Starts a timer that keeps no process alive, and returns a function that cancels it. */
  later(action: () => void, milliseconds: number): () => void;
}
