import type { Source } from "./code/store.js";
import { createSha256 } from "./sha256.js";

/** How far one stage of the work has come. Stages that are not needed are left out. */
export interface RecoveryProgress {
  readonly stage: "protecting" | "checking" | "searching" | "copying" | "decoding" | "verifying";
  readonly done: number;
  readonly total: number;
}

export interface WorkOptions {
  /** Stops the work. Unfinished files are discarded. */
  readonly signal?: AbortSignal;
  /** Is called often, with the stage in hand and its bytes. */
  readonly onProgress?: (progress: RecoveryProgress) => void;
}

const CHUNK_SIZE = 1_048_576;

/** What the steps of one call share: its progress and a buffer for reading. */
export class Work {
  readonly #options: WorkOptions;
  #progress: RecoveryProgress = { stage: "checking", done: 0, total: 0 };
  #buffer = new Uint8Array(0);

  constructor(options: WorkOptions) {
    options.signal?.throwIfAborted();
    this.#options = options;
  }

  begin(stage: RecoveryProgress["stage"], total: number): void {
    this.#progress = { stage, done: 0, total };
  }

  /** Reports progress, and throws if the caller wants to stop. */
  advance(amount: number): void {
    this.#options.signal?.throwIfAborted();
    const { stage, done, total } = this.#progress;
    this.#progress = { stage, done: Math.min(total, done + amount), total };
    if (total > 0) this.#options.onProgress?.(this.#progress);
  }

  /** Memory that may hold anything, and that the next call takes back. */
  scratch(size: number): Uint8Array {
    if (this.#buffer.length < size) this.#buffer = new Uint8Array(Math.max(size, CHUNK_SIZE));
    return this.#buffer.subarray(0, size);
  }

  /** Reads bytes in order into the scratch memory. Each chunk but the last is a multiple of `unit`, a power of two. */
  async *chunks(source: Source, start: number, length: number, unit: number = 1): AsyncGenerator<Uint8Array> {
    const size = Math.max(CHUNK_SIZE, unit);
    for (let done = 0; done < length; done += size) {
      const chunk = this.scratch(Math.min(size, length - done));
      await source.readInto(chunk, start + done);
      yield chunk;
      this.advance(chunk.length);
    }
  }

  async digest(source: Source, start: number, length: number): Promise<Uint8Array> {
    const hash = createSha256();
    for await (const chunk of this.chunks(source, start, length)) hash.update(chunk);
    return hash.digest();
  }
}
