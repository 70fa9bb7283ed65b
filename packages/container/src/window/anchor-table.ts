import { type Kernel, lazyKernel } from "@bitloom/core";
import wasm from "../generated/anchors.js";

/** An anchor in a block whose hash was last seen before the block, `distance` earlier. */
export interface Hit {
  readonly position: number;
  readonly distance: number;
  readonly hash: number;
}

interface AnchorExports {
  findAnchors(text: number, length: number, list: number): number;
}

/** The bytes that an anchor's hash covers. */
const HASHED = 32;
/** The kernel is given this much at a time, which stays in the cache. */
const SLICE = 65_536;
/** The table has a slot for so many bytes, which is two for each anchor. */
const BYTES_PER_SLOT = 32;
const LEAST_BITS = 10;
const MOST_BITS = 24;

const anchorKernel: () => Kernel<AnchorExports> = lazyKernel("the window", wasm);

/** Remembers where each anchor of a frame was last seen. It grows with the data, so a short stream needs little. */
export class AnchorTable {
  readonly #window: number;
  /** A hash and a position, modulo 2^32, in each slot. The hash's top bits choose the slot. */
  #slots = new Int32Array(2 << LEAST_BITS);
  #shift = 32 - LEAST_BITS;
  #entered = 0;

  constructor(window: number) {
    this.#window = window;
  }

  /** Enters the anchors of the block at `offset`, and returns those that were seen before it. */
  enter(block: Uint8Array, offset: number): Hit[] {
    this.#entered += block.length;
    this.#grow(Math.min(this.#entered, this.#window) / BYTES_PER_SLOT);
    const kernel = anchorKernel();
    const [text, list] = kernel.layout(SLICE + 4 * HASHED, SLICE);
    const hits: Hit[] = [];
    for (let start = 0; start + HASHED <= block.length; start += SLICE) {
      const slice = block.subarray(start, start + SLICE + HASHED - 1);
      kernel.bytes.set(slice, text);
      const count = kernel.exports.findAnchors(text, slice.length - HASHED + 1, list);
      this.#lookUp(new Int32Array(kernel.bytes.buffer, list, 2 * count), start, offset | 0, hits);
    }
    // Until now these slots named the earlier place, for the sake of the same hash later in the block.
    for (const { position, hash } of hits) this.#slots[2 * (hash >>> this.#shift) + 1] = offset + position;
    return hits;
  }

  #lookUp(anchors: Int32Array, start: number, offset: number, hits: Hit[]): void {
    const slots = this.#slots;
    const shift = this.#shift;
    for (let index = 0; index < anchors.length; index += 2) {
      const position = start + anchors[index];
      const hash = anchors[index + 1];
      const slot = 2 * (hash >>> shift);
      if (slots[slot] === hash) {
        const distance = (offset + position - slots[slot + 1]) >>> 0;
        if (distance > position && distance <= this.#window) {
          hits.push({ position, distance, hash });
          continue;
        }
      }
      slots[slot] = hash;
      slots[slot + 1] = (offset + position) | 0;
    }
  }

  #grow(wanted: number): void {
    const bits = Math.min(32 - Math.clz32(Math.max(wanted, 1) - 1), MOST_BITS);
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
    this.#slots = slots;
    this.#shift = shift;
  }
}
