import { assertBytes } from "./bytes.js";

/** A transformation of a stream of bytes, written as a generator. */
export type ChunkTransform = (source: AsyncIterable<Uint8Array>) => AsyncIterable<Uint8Array>;

/**
 * Wraps a generator as a `TransformStream`. The generator runs only when the reader asks for a chunk, so
 * backpressure holds even where a few bytes decode to gigabytes. A write resolves once the generator has
 * asked for the next chunk, after which the writer may reuse its buffer.
 */
export function toTransformStream(
  transform: ChunkTransform,
  signal?: AbortSignal,
): TransformStream<Uint8Array, Uint8Array> {
  const inlet = new Inlet();
  const output = transform(inlet.chunks())[Symbol.asyncIterator]();
  let reading: ReadableStreamDefaultController<Uint8Array>;
  let writing: WritableStreamDefaultController;

  const onAbort = (): void => fail(signal?.reason);
  function fail(reason: unknown): void {
    signal?.removeEventListener("abort", onAbort);
    reading.error(reason);
    writing.error(reason);
    inlet.fail(reason);
    // The streams already carry the reason, so an error from the generator's clean-up has no reader.
    output.return?.().catch(() => {});
  }

  const writable = new WritableStream<Uint8Array>({
    start(controller) {
      writing = controller;
      // Unlike `abort` below, this fires while a write is still waiting.
      controller.signal?.addEventListener("abort", () =>
        queueMicrotask(() => fail(controller.signal.reason)),
      );
    },
    write: (chunk) => inlet.offer(chunk),
    close: () => void inlet.offer(END).catch(() => {}),
    abort: fail,
  });
  const readable = new ReadableStream<Uint8Array>(
    {
      start(controller) {
        reading = controller;
      },
      async pull(controller) {
        try {
          const next = await output.next();
          if (!next.done) return controller.enqueue(next.value);
          signal?.removeEventListener("abort", onAbort);
          controller.close();
        } catch (error) {
          fail(error);
        }
      },
      cancel: fail,
    },
    { highWaterMark: 1 },
  );

  if (signal?.aborted) onAbort();
  else signal?.addEventListener("abort", onAbort);
  // A plain transformer must enqueue all of a chunk's output at once, so both ends are replaced.
  return Object.defineProperties(new TransformStream<Uint8Array, Uint8Array>(), {
    readable: { value: readable },
    writable: { value: writable },
  });
}

const END: unique symbol = Symbol("end");

/** Hands chunks from a writer to a generator, one at a time. */
class Inlet {
  #offer: { chunk: Uint8Array | typeof END; accept(): void; reject(reason: unknown): void } | undefined;
  #failure: { reason: unknown } | undefined;
  #wake: (() => void) | undefined;

  offer(chunk: Uint8Array | typeof END): Promise<void> {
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

  async *chunks(): AsyncGenerator<Uint8Array> {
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
      assertBytes(offer.chunk, "each chunk");
      yield offer.chunk;
      this.#offer = undefined;
      offer.accept();
    }
  }
}
