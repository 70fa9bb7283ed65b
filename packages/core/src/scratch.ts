// The bytes between two stages, and a stage's own tables, are needed only briefly. They take turns in memory that is
// kept for the next block, since touching fresh pages costs more than some stages do.

import { keptUntilRelease } from "./kept-memory.js";
import { releaseBytes } from "./release.js";

/** Smaller arrays are cheap to make, and larger ones too dear to keep. */
const LEAST_SIZE = 262_144;
const MOST_SIZE = 33_554_432;
/** A stage's output is often a little longer than a block, whose size is often a power of two. */
const HEADROOM = 65_536;

/** A pipeline holds two buffers at most at a time, so no more than that gather here. */
const spares: () => ArrayBuffer[] = /* @__PURE__ */ keptUntilRelease(() => []);
const lent = /* @__PURE__ */ new WeakSet<ArrayBufferLike>();

/**
 * Memory from the start of a buffer, which holds whatever was there before.
 *
 * @internal
 */
export function borrowScratch(size: number): Uint8Array<ArrayBuffer> {
  if (size < LEAST_SIZE || size > MOST_SIZE) return new Uint8Array(size);
  let buffer = spares().pop();
  if (!buffer || buffer.byteLength < size) {
    if (buffer) releaseBytes(new Uint8Array(buffer));
    buffer = new ArrayBuffer(2 ** Math.ceil(Math.log2(size - HEADROOM)) + HEADROOM);
  }
  lent.add(buffer);
  return new Uint8Array(buffer, 0, size);
}

/**
 * Takes back bytes that nothing will read again, whether or not they were borrowed.
 *
 * @internal
 */
export function returnScratch(bytes: Uint8Array): void {
  if (lent.delete(bytes.buffer)) spares().push(bytes.buffer as ArrayBuffer);
  else releaseBytes(bytes);
}
