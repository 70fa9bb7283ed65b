import type { Post } from "./channel.js";
import type { Engine } from "./tasks.js";

/**
 * Which code a worker has: the preset `default`, all of our own codecs, or other people's too. The last two load
 * theirs on demand, but Vite joins all that a worker might load, so a page is better off with the least that will do.
 */
export type Tier = "usual" | "own" | "complete";

/** A worker, in the terms that Node and browsers share. Its first message says that it is ready. */
export interface Thread {
  readonly post: Post;
  /** Sets whether it keeps the process alive. */
  hold(isHeld: boolean): void;
  stop(): void;
}

export interface Platform {
  /** From the least code to the most. The last is `complete`. */
  readonly tiers: readonly Tier[];
  cores(): number;
  /** Throws where there are no workers. */
  start(tier: Tier, onMessage: (data: unknown) => void, onError: (error: unknown) => void): Thread;
  /** Loads that code, or more, on this thread. */
  load(tier: Tier): Promise<Engine>;
  /** Starts a timer that keeps no process alive, and returns a function that cancels it. */
  later(action: () => void, milliseconds: number): () => void;
}
