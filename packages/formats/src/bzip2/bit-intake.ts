import { BitReader } from "@bitloom/bitio";
import type { ByteQueue, CorruptDataError } from "@bitloom/core";
import { cutShort, damaged, type Waiting } from "@bitloom/core/coders";

/** Reads one bzip2 stream's bits as they arrive. */
export class BitIntake {
  readonly #queue: ByteQueue;
  /** Over the bytes that have arrived. `need` may replace it. */
  reader: BitReader;

  constructor(queue: ByteQueue) {
    this.#queue = queue;
    this.reader = new BitReader(queue.bytes);
  }

  /** Waits until the reader has `count` more bits. It is an error if the input ends first. */
  *need(count: number): Waiting {
    if (this.reader.remaining >= count) return;
    const used = this.reader.position % 8;
    this.#queue.take(Math.floor(this.reader.position / 8));
    if (!(yield* this.#queue.waitFor(Math.ceil((used + count) / 8)))) throw cutShort("bzip2", this.#queue);
    this.reader = new BitReader(this.#queue.bytes);
    this.reader.skip(used);
  }

  *read(count: number): Waiting<number> {
    yield* this.need(count);
    return this.reader.readBits(count);
  }

  /** The error for a fault in what has just been read. */
  damaged(reason: string): CorruptDataError {
    return damaged("bzip2", this.#queue.position + Math.ceil(this.reader.position / 8), reason);
  }

  /** Drops the rest of the last byte, and gives what follows back to the queue. */
  close(): void {
    this.#queue.take(Math.ceil(this.reader.position / 8));
  }
}
