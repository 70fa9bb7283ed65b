import { assertBytes } from "./bytes.js";

/** A transformation of a stream of bytes, written as a generator. */
export type ChunkTransform = (source: AsyncIterable<Uint8Array>) => AsyncIterable<Uint8Array>;

/** How much output is made ahead of the reader once the input has ended, to learn whether that was complete. */
const MAX_UNREAD = 67_108_864;

type Step = Promise<IteratorResult<Uint8Array>>;

/**
 * Wraps a generator as a `TransformStream`. The generator runs only when the reader asks for a chunk, so
 * backpressure holds even where a few bytes decode to gigabytes. A write resolves once the generator has
 * asked for the next chunk, after which the writer may reuse its buffer. Closing fails if the generator does.
 *
 * @param convert turns what is written into bytes. By default only bytes are taken
 */
export function toTransformStream<Chunk = Uint8Array>(
  transform: ChunkTransform,
  signal?: AbortSignal,
  convert: (chunks: AsyncIterable<Chunk>) => AsyncIterable<Uint8Array> = onlyBytes,
): TransformStream<Chunk, Uint8Array> {
  const inlet = new Inlet<Chunk>();
  const output = transform(convert(inlet.chunks()))[Symbol.asyncIterator]();
  let reading: ReadableStreamDefaultController<Uint8Array>;
  let writing: WritableStreamDefaultController;
  /** The steps that closing has taken and the reader has not, and the last step that either took. */
  const unread: Step[] = [];
  let latest: Step | undefined;
  /** Settles with the first of the generator's end, a failure, and the reader's leaving. */
  let settle: { resolve(): void; reject(reason: unknown): void };
  const outcome = new Promise<void>((resolve, reject) => {
    settle = { resolve, reject };
  });
  outcome.catch(() => {});

  function step(): Step {
    latest = output.next();
    latest.then(({ done }) => done && settle.resolve(), settle.reject);
    return latest;
  }

  /** A writer may close before it reads anything, so this cannot simply wait for the reader to reach the end. */
  async function runToEnd(): Promise<void> {
    for (let size = 0, seen: Step | undefined; size < MAX_UNREAD; ) {
      if (latest === seen) unread.push(step());
      seen = latest as Step;
      const next = await seen;
      if (next.done) return;
      size += next.value.length;
    }
    if (readable.locked) await outcome;
  }

  const onAbort = (): void => fail(signal?.reason);
  function fail(reason: unknown): void {
    signal?.removeEventListener("abort", onAbort);
    settle.reject(reason);
    reading.error(reason);
    writing.error(reason);
    inlet.fail(reason);
    // The streams already carry the reason, so an error from the generator's clean-up has no reader.
    output.return?.().catch(() => {});
  }

  const writable = new WritableStream<Chunk>({
    start(controller) {
      writing = controller;
      // Unlike `abort` below, this fires while a write is still waiting.
      controller.signal?.addEventListener("abort", () =>
        queueMicrotask(() => fail(controller.signal.reason)),
      );
    },
    write: (chunk) => inlet.offer(chunk),
    close() {
      inlet.offer(END).catch(() => {});
      return Promise.race([outcome, runToEnd()]);
    },
    abort: fail,
  });
  const readable = new ReadableStream<Uint8Array>(
    {
      start(controller) {
        reading = controller;
      },
      async pull(controller) {
        try {
          const next = await (unread.shift() ?? step());
          if (!next.done) return controller.enqueue(next.value);
          signal?.removeEventListener("abort", onAbort);
          controller.close();
        } catch (error) {
          fail(error);
        }
      },
      cancel(reason) {
        settle.resolve();
        fail(reason);
      },
    },
    { highWaterMark: 1 },
  );

  if (signal?.aborted) onAbort();
  else signal?.addEventListener("abort", onAbort);
  // A plain transformer must enqueue all of a chunk's output at once, so both ends are replaced. A transfer to
  // another thread would take the ends that it was made with, which pass bytes through. Locked, they refuse to go.
  const stream = new TransformStream<Chunk, Uint8Array>();
  stream.readable.getReader();
  stream.writable.getWriter();
  return Object.defineProperties(stream, { readable: { value: readable }, writable: { value: writable } });
}

async function* onlyBytes(chunks: AsyncIterable<unknown>): AsyncGenerator<Uint8Array> {
  for await (const chunk of chunks) {
    assertBytes(chunk, "each chunk");
    yield chunk;
  }
}

const END: unique symbol = Symbol("end");

/** Hands chunks from a writer to a generator, one at a time. */
class Inlet<Chunk> {
  #offer: { chunk: Chunk | typeof END; accept(): void; reject(reason: unknown): void } | undefined;
  #failure: { reason: unknown } | undefined;
  #wake: (() => void) | undefined;

  offer(chunk: Chunk | typeof END): Promise<void> {
    return new Promise((accept, reject) => {
      if (this.#failure) return reject(this.#failure.reason);
      this.#offer = { chunk, accept, reject };
      this.#wake?.();
    });
  }

  fail(reason: unknown): void {
    this.#failure ??= { reason };
    this.#offer?.reject(reason);
    this.#wake?.();
  }

  async *chunks(): AsyncGenerator<Chunk> {
    for (;;) {
      if (this.#failure) throw this.#failure.reason;
      const offer = this.#offer;
      if (!offer) {
        await new Promise<void>((resolve) => {
          this.#wake = resolve;
        });
        continue;
      }
      if (offer.chunk === END) return offer.accept();
      yield offer.chunk;
      this.#offer = undefined;
      offer.accept();
    }
  }
}
