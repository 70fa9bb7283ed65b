// A patch is mostly copies, and its few literals give a pipeline little to learn from. So shorter copies pay, and
// the file that it starts from has a closer index than anchors give.

import type { BlockParse } from "./block-parse.js";
import type { Copy } from "./copy-list.js";

const HASHED = 16;
const LEAST_LENGTH = 48;
/** One position in so many is indexed, or fewer if the table would overflow. */
const STRIDE = 8;
const MOST_BITS = 22;
/** The search takes longer steps through data that is new: 2 bytes more for each 2^12 that have not matched. */
const PATIENCE_BITS = 12;
const MULTIPLIER = 0x2f0b4c47;

function hashAt(view: DataView, position: number): number {
  let hash = 0;
  for (let index = 0; index < HASHED; index += 4)
    hash = Math.imul((hash ^ (hash >>> 15)) + view.getInt32(position + index, true), MULTIPLIER);
  return hash;
}

export class BaseIndex {
  /** How far before the frame's data each hash was last seen, or 0. */
  readonly #depths: Uint32Array;
  readonly #shift: number;

  constructor(base: Uint8Array) {
    const bits = Math.min(33 - Math.clz32(base.length / STRIDE), MOST_BITS);
    const stride = Math.max(STRIDE, 2 ** (32 - Math.clz32(base.length) - bits));
    const view = new DataView(base.buffer, base.byteOffset, base.length);
    this.#depths = new Uint32Array(2 ** bits);
    this.#shift = 32 - bits;
    for (let position = 0; position + HASHED <= base.length; position += stride)
      this.#depths[hashAt(view, position) >>> this.#shift] = base.length - position;
  }

  /** Adds the short copies that lie between the long ones. */
  fillGaps(parse: BlockParse, long: readonly Copy[]): Copy[] {
    const copies: Copy[] = [];
    let covered = 0;
    for (let index = 0; index <= long.length; index++) {
      const next: Copy | undefined = long[index];
      this.#search(parse, covered, next?.start ?? parse.block.length, copies);
      if (!next) break;
      copies.push(next);
      covered = next.start + next.length;
    }
    return copies;
  }

  #search(parse: BlockParse, from: number, to: number, copies: Copy[]): void {
    for (let covered = from, position = from; position + HASHED <= to; ) {
      const depth = this.#depths[hashAt(parse.view, position) >>> this.#shift];
      const copy = depth > 0 && parse.around(position, parse.offset + position + depth, covered, to);
      if (copy && copy.length >= LEAST_LENGTH) {
        copies.push(copy);
        covered = copy.start + copy.length;
        position = Math.max(covered, position + 1);
      } else {
        // An odd step meets every place in the stride.
        position += 1 + 2 * ((position - covered) >> PATIENCE_BITS);
      }
    }
  }
}
