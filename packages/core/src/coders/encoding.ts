// A library's output depends on how its input is cut. So it always gets the same pieces, unless a flush ends one early.

import { assertBytes, concatBytes } from "../bytes.js";
import { BadOptionsError } from "../errors.js";
import { FLUSH, withFlushes } from "../flush.js";
import { toTransformStream } from "../stream.js";
import { drive, type Engine, PIECE_SIZE } from "./engine.js";
import type { FlushOptions } from "./options.js";
import type { ByteStream } from "./run.js";

/** Runs an encoder on a whole input. */
export function encodeWhole(open: () => Engine, input: Uint8Array): Uint8Array<ArrayBuffer> {
  assertBytes(input);
  const engine = open();
  try {
    const parts: Uint8Array[] = [];
    for (let start = 0; start <= input.length; start += PIECE_SIZE) {
      const piece = input.subarray(start, start + PIECE_SIZE);
      parts.push(...drive(engine, piece, piece.length < PIECE_SIZE ? "finish" : "continue"));
    }
    return concatBytes(parts);
  } finally {
    engine.close();
  }
}

/** Runs an encoder on a source, which may have `FLUSH` among its chunks. */
async function* encodeChunks(
  open: () => Engine | Promise<Engine>,
  source: AsyncIterable<Uint8Array>,
): AsyncGenerator<Uint8Array> {
  const engine = await open();
  try {
    const piece = new Uint8Array(PIECE_SIZE);
    let length = 0;
    for await (const chunk of source) {
      if (chunk === FLUSH) {
        yield* drive(engine, piece.subarray(0, length), "flush");
        length = 0;
      }
      for (let start = 0; start < chunk.length; ) {
        const part = chunk.subarray(start, start + PIECE_SIZE - length);
        piece.set(part, length);
        start += part.length;
        length = (length + part.length) % PIECE_SIZE;
        if (length === 0) yield* drive(engine, piece, "continue");
      }
    }
    yield* drive(engine, piece.subarray(0, length), "finish");
  } finally {
    engine.close();
  }
}

/** An encoder as a stream. Without flushes, it gives the bytes of `encodeWhole`. */
export function encodeStream(open: () => Engine | Promise<Engine>, options: FlushOptions): ByteStream {
  return toTransformStream(
    (source) => encodeChunks(open, withFlushes(source, options.flushTimeout)),
    options.signal,
  );
}

/** Refuses `flushTimeout` for a format that cannot flush. */
export function refuseFlushing(format: string, options: FlushOptions): void {
  if (options?.flushTimeout === undefined) return;
  throw new BadOptionsError(
    `${format} cannot flush, so it takes no flushTimeout (--flush-timeout). Use .blm, gzip or zstd.`,
  );
}
