import { nextTurn } from "@bitloom/core";

/** Copying this much to fresh memory takes up to about 5 ms. */
const STEP = 1_048_576;

/** Keeps the copying of a stream's data from stalling a thread that has other work. */
export class Pacer {
  readonly #step: number;
  #copied = 0;

  constructor(hasOtherWork: boolean) {
    this.#step = hasOtherWork ? STEP : Number.POSITIVE_INFINITY;
  }

  /** Gives a chunk in parts, and lets the event loop turn after each step's worth. */
  async *split(chunk: Uint8Array): AsyncGenerator<Uint8Array> {
    let start = 0;
    do {
      if (this.#copied >= this.#step) {
        this.#copied = 0;
        await nextTurn();
      }
      const part = chunk.length > this.#step ? chunk.subarray(start, start + this.#step) : chunk;
      yield part;
      start += part.length;
      this.#copied += part.length;
    } while (start < chunk.length);
  }

  async copy(data: Uint8Array): Promise<Uint8Array> {
    const copy = new Uint8Array(data.length);
    let filled = 0;
    for await (const part of this.split(data)) {
      copy.set(part, filled);
      filled += part.length;
    }
    return copy;
  }
}
