const SMALL_QUEUE = 262_144;

/** Gathers chunks of any size into one contiguous run of bytes, which is consumed from the front. */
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
    const queue = new ByteQueue();
    queue.#buffer = bytes;
    queue.#end = bytes.length;
    queue.ended = true;
    return queue;
  }

  get length(): number {
    return this.#end - this.#start;
  }

  /** The waiting bytes. The view is valid until the next `push`. */
  get bytes(): Uint8Array {
    return this.#buffer.subarray(this.#start, this.#end);
  }

  push(chunk: Uint8Array): void {
    const { length } = this;
    if (this.#end + chunk.length > this.#buffer.length) {
      // With a third to spare, each byte is moved a bounded number of times.
      const wanted = Math.ceil(1.5 * length) + chunk.length;
      const capacity = wanted > SMALL_QUEUE && Number.isFinite(this.#most) ? this.#most : wanted;
      if (capacity <= this.#buffer.length) {
        this.#buffer.copyWithin(0, this.#start, this.#end);
      } else {
        const grown = new Uint8Array(Math.max(capacity, 2 * this.#buffer.length));
        grown.set(this.bytes);
        this.#buffer = grown;
      }
      this.#start = 0;
      this.#end = length;
    }
    this.#buffer.set(chunk, this.#end);
    this.#end += chunk.length;
  }

  /** Consumes `count` bytes. The view of them is valid until the next `push`. */
  take(count: number): Uint8Array {
    const bytes = this.#buffer.subarray(this.#start, this.#start + count);
    this.#start += count;
    this.position += count;
    return bytes;
  }
}

/** What a reader yields when it needs more input. Readers are generators, so they serve calls and streams alike. */
export const WAIT: unique symbol = Symbol("wait");

/** A reader that may wait for input, and find things, before it returns. */
export type Waiting<Result, Found = never> = Generator<typeof WAIT | Found, Result, void>;

/** Waits until the queue holds `length` bytes or has ended. Views of the queue are stale afterwards. */
export function* fill(queue: ByteQueue, length: number): Waiting<void> {
  while (queue.length < length && !queue.ended) yield WAIT;
}

/** Runs a reader until it waits or ends. It can be run again later. */
export function* untilWaiting<Found>(reader: Waiting<unknown, Found>): Generator<Found, void, void> {
  for (let step = reader.next(); !step.done && step.value !== WAIT; step = reader.next()) yield step.value;
}
