import { type Kernel, lazyKernel, releaseBytes } from "@bitloom/core";
import wasm from "../generated/anchors.js";

/**
 * A hit is an anchor in a block whose hash was last seen before the block. It is three numbers: its position, the
 * distance back to that place, and the hash. As objects, those of a repeated block would be megabytes of garbage.
 */
export const HIT_SIZE: number = 3;

interface AnchorExports {
  findAnchors(text: number, length: number, list: number): number;
}

/** The bytes that an anchor's hash covers. */
const HASHED = 32;
/** The kernel is given this much at a time, which stays in the cache. */
const SLICE = 65_536;
/** The table has a slot for so many bytes, which is two for each anchor. A full window makes do with one. */
const BYTES_PER_SLOT = 32;
const LEAST_BITS = 10;
const MOST_BITS = 24;

const anchorKernel: () => Kernel<AnchorExports> = lazyKernel("the window", wasm);

/** The bits that number the slots for so many bytes. */
function bitsFor(bytes: number): number {
  return 32 - Math.clz32(Math.min(Math.max(bytes / BYTES_PER_SLOT, 1), 2 ** MOST_BITS) - 1);
}

/** Remembers where each anchor of a frame was last seen. It grows with the data, so a short stream needs little. */
export class AnchorTable {
  readonly #window: number;
  /** A hash and a position, modulo 2^32, in each slot. The hash's top bits choose the slot. */
  #slots = new Int32Array(2 << LEAST_BITS);
  #shift = 32 - LEAST_BITS;
  #entered = 0;
  #hits = new Uint32Array(0);

  constructor(window: number) {
    this.#window = window;
  }

  /** Enters the anchors of the block at `offset`, and returns its hits, which are valid until the next call. */
  enter(block: Uint8Array, offset: number): Uint32Array {
    this.#entered += block.length;
    // It grows fourfold at a step, since each new table is fresh memory to touch.
    this.#grow(Math.min(bitsFor(this.#entered) | 1, bitsFor(this.#window / 2)));
    const kernel = anchorKernel();
    const [text, list] = kernel.layout(SLICE + 4 * HASHED, SLICE);
    let filled = 0;
    for (let start = 0; start + HASHED <= block.length; start += SLICE) {
      const slice = block.subarray(start, start + SLICE + HASHED - 1);
      kernel.bytes.set(slice, text);
      const count = kernel.exports.findAnchors(text, slice.length - HASHED + 1, list);
      if (filled + HIT_SIZE * count > this.#hits.length) {
        const grown = new Uint32Array(2 * (filled + HIT_SIZE * count));
        grown.set(this.#hits);
        this.#hits = grown;
      }
      filled = this.#lookUp(new Int32Array(kernel.bytes.buffer, list, 2 * count), start, offset | 0, filled);
    }
    const hits = this.#hits.subarray(0, filled);
    // Until now these slots named the earlier place, for the sake of the same hash later in the block.
    for (let hit = 0; hit < filled; hit += HIT_SIZE)
      this.#slots[2 * (hits[hit + 2] >>> this.#shift) + 1] = offset + hits[hit];
    return hits;
  }

  #lookUp(anchors: Int32Array, start: number, offset: number, before: number): number {
    const hits = this.#hits;
    let filled = before;
    const slots = this.#slots;
    const shift = this.#shift;
    for (let index = 0; index < anchors.length; index += 2) {
      const position = start + anchors[index];
      const hash = anchors[index + 1];
      const slot = 2 * (hash >>> shift);
      if (slots[slot] === hash) {
        const distance = (offset + position - slots[slot + 1]) >>> 0;
        if (distance > position && distance <= this.#window) {
          hits[filled++] = position;
          hits[filled++] = distance;
          hits[filled++] = hash;
          continue;
        }
      }
      slots[slot] = hash;
      slots[slot + 1] = (offset + position) | 0;
    }
    return filled;
  }

  #grow(bits: number): void {
    if (32 - bits >= this.#shift) return;
    const old = this.#slots;
    const slots = new Int32Array(2 << bits);
    const shift = 32 - bits;
    for (let index = 0; index < old.length; index += 2) {
      if (old[index] === 0) continue;
      const slot = 2 * (old[index] >>> shift);
      slots[slot] = old[index];
      slots[slot + 1] = old[index + 1];
    }
    releaseBytes(new Uint8Array(old.buffer));
    this.#slots = slots;
    this.#shift = shift;
  }
}
