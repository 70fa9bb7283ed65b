import { xxHash32 } from "@bitloom/bitio";
import { hashOf, MULTIPLIER, rollingSum, sumOf } from "./format/block-checks.js";

/** A rolling sum that has misled this often is given up, which bounds the time that any file can take. */
const MAX_FALSE_ALARMS = 16;
/** The filter has about 2^8 slots for each wanted block, up to a limit. */
const FILTER_SPARE_BITS = 8;
const MAX_FILTER_BITS = 22;

/** The blocks that have one rolling sum, by their other checksum. */
interface Wanted {
  readonly blocks: Map<number, number[]>;
  falseAlarms: number;
}

/** Looks for whole blocks at every offset, as rsync does. */
export class RollingSearch {
  readonly #wanted: Map<number, Wanted> = new Map();
  readonly #offsets: Float64Array;
  readonly #blockSize: number;
  /** Marks the top bits of each wanted sum. */
  readonly #filter: Uint8Array;
  readonly #shift: number;
  /** The multiplier to the power of the block size: the weight of a byte that leaves the window. */
  readonly #leaving: number;
  #sum = 0;

  constructor(checks: Uint8Array, blocks: readonly number[], offsets: Float64Array, blockSize: number) {
    const bits = Math.min(MAX_FILTER_BITS, 32 - Math.clz32(blocks.length) + FILTER_SPARE_BITS);
    this.#offsets = offsets;
    this.#blockSize = blockSize;
    this.#filter = new Uint8Array(2 ** bits);
    this.#shift = 32 - bits;
    let leaving = MULTIPLIER;
    for (let power = 1; power < blockSize; power *= 2) leaving = Math.imul(leaving, leaving);
    this.#leaving = leaving;
    for (const block of blocks) {
      const sum = sumOf(checks, block);
      const wanted = this.#wanted.get(sum) ?? { blocks: new Map<number, number[]>(), falseAlarms: 0 };
      const alike = wanted.blocks.get(hashOf(checks, block)) ?? [];
      alike.push(block);
      wanted.blocks.set(hashOf(checks, block), alike);
      this.#wanted.set(sum, wanted);
      this.#filter[sum >>> this.#shift] = 1;
    }
  }

  get done(): boolean {
    return this.#wanted.size === 0;
  }

  /** Tries each block that lies wholly in `bytes`, which are at `position` in the file. Returns where to go on. */
  search(bytes: Uint8Array, position: number): number {
    const last = bytes.length - this.#blockSize;
    let start = 0;
    while (start <= last) {
      this.#sum = rollingSum(bytes, start, start + this.#blockSize);
      while (start <= last && !this.#confirm(bytes, start, position))
        start = start < last ? this.#roll(bytes, start, last) : last + 1;
      if (start <= last) start += this.#blockSize;
    }
    return position + start;
  }

  /** Moves the window on, to the next place that passes the filter or else to `last`. */
  #roll(bytes: Uint8Array, from: number, last: number): number {
    const [filter, shift, leaving, size] = [this.#filter, this.#shift, this.#leaving, this.#blockSize];
    let sum = this.#sum | 0;
    let start = from;
    do {
      sum = (Math.imul(sum, MULTIPLIER) + ((bytes[start + size] - Math.imul(bytes[start], leaving)) | 0)) | 0;
      start++;
    } while (start < last && filter[sum >>> shift] === 0);
    this.#sum = sum;
    return start;
  }

  #confirm(bytes: Uint8Array, start: number, position: number): boolean {
    const wanted = this.#wanted.get(this.#sum);
    if (!wanted) return false;
    const hash = xxHash32(bytes, 0, start, start + this.#blockSize);
    for (const block of wanted.blocks.get(hash) ?? []) this.#offsets[block] = position + start;
    const found = wanted.blocks.delete(hash);
    if (!found) wanted.falseAlarms++;
    if (wanted.blocks.size === 0 || wanted.falseAlarms === MAX_FALSE_ALARMS) this.#wanted.delete(this.#sum);
    return found;
  }
}
