import { assertBytes } from "./bytes.js";
import { BadInputError } from "./errors.js";

const SMALL_QUEUE = 262_144;
/** A queue that outgrows the small size takes this at once. What it never fills costs nothing. */
const LARGE_QUEUE = 4_194_304;

/**
 * Gathers chunks of any size into one contiguous run of bytes, which is consumed from the front. A parser that
 * is a generator over a queue serves a whole input and a stream alike.
 */
export class ByteQueue {
  #buffer: Uint8Array = new Uint8Array(0);
  #start = 0;
  #end = 0;
  /** How many bytes have been consumed: the place of the first one in the stream. */
  position = 0;
  /** Whether the last chunk has arrived. */
  ended = false;

  readonly #most: number;

  /** @param most the most that it will ever hold, if that is known. Memory is then touched only once */
  constructor(most: number = Number.POSITIVE_INFINITY) {
    this.#most = most;
  }

  /** A queue over a whole input, which it does not copy. */
  static over(bytes: Uint8Array): ByteQueue {
    assertBytes(bytes);
    const queue = new ByteQueue();
    queue.#buffer = bytes;
    queue.#end = bytes.length;
    queue.ended = true;
    return queue;
  }

  /** How many bytes are waiting. */
  get length(): number {
    return this.#end - this.#start;
  }

  /** The waiting bytes. The view is valid until the next `push`. */
  get bytes(): Uint8Array {
    return this.#buffer.subarray(this.#start, this.#end);
  }

  /** Adds a copy of a chunk. */
  push(chunk: Uint8Array): void {
    assertBytes(chunk, "each chunk");
    const { length } = this;
    if (this.ended) throw new BadInputError("the queue has ended, and takes no more chunks.");
    // Moving what is left of a long run to the front is cheaper than touching the fresh memory behind it.
    if (this.#end + chunk.length > this.#buffer.length || this.#start > Math.max(2 * length, SMALL_QUEUE)) {
      // With a third to spare, each byte is moved a bounded number of times.
      const wanted = Math.ceil(1.5 * length) + chunk.length;
      const isBounded = Number.isFinite(this.#most) && length + chunk.length <= this.#most;
      const capacity = wanted > SMALL_QUEUE && isBounded ? this.#most : wanted;
      if (capacity <= this.#buffer.length) {
        this.#buffer.copyWithin(0, this.#start, this.#end);
      } else {
        const roomy = capacity > SMALL_QUEUE && !isBounded ? LARGE_QUEUE : 0;
        const grown = new Uint8Array(Math.max(capacity, 2 * this.#buffer.length, roomy));
        grown.set(this.bytes);
        this.#buffer = grown;
      }
      this.#start = 0;
      this.#end = length;
    }
    this.#buffer.set(chunk, this.#end);
    this.#end += chunk.length;
  }

  /** Consumes `count` bytes, or as many as there are. The view of them is valid until the next `push`. */
  take(count: number): Uint8Array {
    if (!(count >= 0)) throw new BadInputError(`${count} is not a number of bytes.`);
    const bytes = this.#buffer.subarray(this.#start, Math.min(this.#start + count, this.#end));
    this.#start += bytes.length;
    this.position += bytes.length;
    return bytes;
  }

  /**
   * Yields `undefined`, to ask for a `push`, until `count` bytes are waiting or the queue has ended. Returns
   * whether they came. Views of the queue are stale afterwards.
   */
  *waitFor(count: number): Generator<undefined, boolean, void> {
    while (this.length < count && !this.ended) yield;
    return this.length >= count;
  }
}
