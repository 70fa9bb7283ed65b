// The bytes between two stages live only until the second has run. Their memory is kept for the next block, since
// touching fresh pages costs more than some stages do.

import { keptUntilRelease, releaseBytes } from "@bitloom/core";

/** Smaller arrays are cheap to make, and larger ones too dear to keep. */
const LEAST_SIZE = 262_144;
const MOST_SIZE = 33_554_432;
/** A stage's output is often a little longer than a block, whose size is often a power of two. */
const HEADROOM = 65_536;

/** A pipeline holds two buffers at most at a time, so no more than that gather here. */
const spares: () => ArrayBuffer[] = /* @__PURE__ */ keptUntilRelease(() => []);
const lent = new WeakSet<ArrayBufferLike>();

/** Memory for a stage's output, which holds whatever was there before. */
export function borrowScratch(size: number): Uint8Array<ArrayBuffer> {
  if (size < LEAST_SIZE || size > MOST_SIZE) return new Uint8Array(size);
  let buffer = spares().pop();
  if (!buffer || buffer.byteLength < size) {
    buffer = new ArrayBuffer(2 ** Math.ceil(Math.log2(size - HEADROOM)) + HEADROOM);
  }
  lent.add(buffer);
  return new Uint8Array(buffer, 0, size);
}

/** Takes back a stage's output that nothing will read again, whether or not it was borrowed. */
export function returnScratch(bytes: Uint8Array): void {
  if (lent.delete(bytes.buffer)) spares().push(bytes.buffer as ArrayBuffer);
  else releaseBytes(bytes);
}
