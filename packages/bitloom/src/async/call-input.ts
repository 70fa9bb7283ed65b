import { inputToBytes } from "../input.js";
import type { Call, Host } from "./tasks.js";

/** A call's input as its engine sees it: pieces to fetch, and a count of what has been dealt with. */
export class CallInput {
  readonly head: Uint8Array;
  readonly size: number;
  /** Whether `pieces` has come to its end. */
  isExhausted = false;
  readonly #host: Host;
  readonly #signal: AbortSignal | undefined;
  #done = 0;

  constructor({ head, rest }: Call, host: Host, signal?: AbortSignal) {
    this.head = inputToBytes(head);
    this.size = this.head.length + rest;
    this.#host = host;
    this.#signal = signal;
  }

  async *pieces(): AsyncGenerator<Uint8Array> {
    this.isExhausted = false;
    yield this.head;
    for (let start = this.head.length; start < this.size; ) {
      const piece = (await this.#host({ read: start })) as Uint8Array;
      start += piece.length;
      yield piece;
    }
    this.isExhausted = true;
  }

  /** Reports that `count` more bytes have been dealt with. */
  async advance(count: number): Promise<void> {
    this.#done = Math.min(this.#done + count, this.size);
    await this.#host({ progress: { done: this.#done, total: this.size } });
    this.#signal?.throwIfAborted();
  }
}
