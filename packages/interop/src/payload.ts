// The formats' headers and block lengths are read here, and a library gets only the bytes that are known to be its
// own. So a cut is always seen, and a window is weighed before the library can allocate it.

import type { ByteQueue } from "@bitloom/core";
import {
  type Coding,
  cutShort,
  damaged,
  drive,
  type Engine,
  EngineFault,
  PIECE_SIZE,
  type Waiting,
} from "@bitloom/core/coders";

/** Waits for `count` bytes and returns them, unread. The view is stale after the next wait. */
export function* peek(queue: ByteQueue, format: string, count: number): Waiting<Uint8Array> {
  if (!(yield* queue.waitFor(count))) throw cutShort(format, queue);
  return queue.bytes.subarray(0, count);
}

/** The same, but it consumes them. */
export function* take(queue: ByteQueue, format: string, count: number): Waiting<Uint8Array> {
  yield* peek(queue, format, count);
  return queue.take(count);
}

/** A little-endian number. */
export function numberOf(bytes: Uint8Array): number {
  return bytes.reduceRight((value, byte) => 256 * value + byte, 0);
}

/** What to throw for an error from a library that was decoding up to `position`. */
export function blame(error: unknown, format: string, position: number): unknown {
  if (error instanceof EngineFault) return damaged(format, position, error.message);
  return (error as Error)?.name === "RuntimeError" ? damaged(format, position, "its decoder stopped") : error;
}

/** Passes the next `count` bytes to a decoder as they arrive, and returns the size of what came out. */
export function* forward(queue: ByteQueue, format: string, count: number, engine: Engine): Coding<number> {
  let size = 0;
  for (let left = count; left > 0; ) {
    yield* peek(queue, format, 1);
    const piece = queue.take(Math.min(left, PIECE_SIZE));
    left -= piece.length;
    try {
      for (const output of drive(engine, piece, "continue")) {
        size += output.length;
        yield output;
      }
    } catch (error) {
      throw blame(error, format, queue.position);
    }
  }
  return size;
}
