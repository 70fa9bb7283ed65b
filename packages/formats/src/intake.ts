import { concatBytes } from "@bitloom/core";

/** What a coder yields when it can do nothing more without input. */
export const STARVED: undefined = undefined;

/** Work that may have to wait for input, and writes nothing. */
export type Waiting<Result = void> = Generator<typeof STARVED, Result>;

/** Work that yields chunks of output, which it does not touch again, and may have to wait for input. */
export type Coding<Result = void> = Generator<Uint8Array | typeof STARVED, Result>;

/**
 * The input that has arrived and is not yet read. Coders are generators over one of these, so the same code
 * serves a whole input and a stream, and runs no further ahead than its reader.
 */
export class Intake {
  /** Valid until the coder next starves. */
  bytes: Uint8Array = new Uint8Array(0);
  /** How many bytes have been read: the place of `bytes[0]` in the whole input. */
  position = 0;
  /** Whether the last chunk has arrived. */
  ended = false;

  /** Adds a chunk, which is only borrowed: call `release` before its owner reuses it. */
  add(chunk: Uint8Array): void {
    // A plain view, because `slice` on Node's `Buffer` does not copy.
    const view = new Uint8Array(chunk.buffer, chunk.byteOffset, chunk.length);
    this.bytes = this.bytes.length === 0 ? view : concatBytes([this.bytes, view]);
  }

  /** Copies what is unread. A coder starves with at most a few bytes left, so this costs little. */
  release(): void {
    this.bytes = this.bytes.slice();
  }

  /** Reads `count` bytes, or as many as there are. */
  take(count: number): Uint8Array {
    const taken = this.bytes.subarray(0, count);
    this.bytes = this.bytes.subarray(taken.length);
    this.position += taken.length;
    return taken;
  }

  /** Waits for `count` unread bytes, and tells whether they came before the end. */
  *has(count: number): Waiting<boolean> {
    while (this.bytes.length < count && !this.ended) yield STARVED;
    return this.bytes.length >= count;
  }
}
