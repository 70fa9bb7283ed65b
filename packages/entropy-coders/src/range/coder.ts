// The interval is held in doubles, as integers below 2^49, so every step is exact. Its width stays above
// 2^40, so dividing it by a total of up to 2^24 wastes less than 2^-16 of it.
import {
  assertBytes,
  CorruptDataError,
  formatCount,
  type IntervalDecoder,
  type IntervalEncoder,
  TruncatedDataError,
} from "@bitloom/core";
import { checkInterval, checkTotal } from "../checks.js";

const TOP = 281_474_976_710_656;
const BOTTOM = 1_099_511_627_776;
/** The decoder's window is six bytes and the encoder ends with one, so five zeros are taken as read. */
const IMPLIED_BYTES = 5;

/** A byte-wise range coder. It writes at most one byte more than the information of its intervals. */
export class RangeEncoder implements IntervalEncoder {
  #buffer: Uint8Array<ArrayBuffer> = new Uint8Array(256);
  #length = 0;
  /** Above `TOP` while a carry into the bytes already written is due. */
  #low = 0;
  #range = TOP;

  encode(start: number, size: number, total: number): void {
    checkInterval(start, size, total);
    const unit = Math.floor(this.#range / total);
    this.#low += unit * start;
    this.#range = unit * size;
    while (this.#range < BOTTOM) this.#shift();
  }

  /** Ends the message and returns its bytes. The encoder is then ready for another. */
  finish(): Uint8Array<ArrayBuffer> {
    this.#low = Math.ceil(this.#low / BOTTOM) * BOTTOM;
    this.#shift();
    const bytes = this.#buffer.slice(0, this.#length);
    this.#length = 0;
    this.#range = TOP;
    return bytes;
  }

  #shift(): void {
    if (this.#length === this.#buffer.length) {
      const grown = new Uint8Array(2 * this.#length);
      grown.set(this.#buffer);
      this.#buffer = grown;
    }
    const buffer = this.#buffer;
    const top = (this.#low / BOTTOM) | 0;
    if (top > 255) for (let index = this.#length - 1; buffer[index]++ === 255; ) index--;
    buffer[this.#length++] = top;
    this.#low = (this.#low - top * BOTTOM) * 256;
    this.#range *= 256;
  }
}

/** Reads what a `RangeEncoder` wrote. It must be given those bytes and no more. */
export class RangeDecoder implements IntervalDecoder {
  readonly #bytes: Uint8Array;
  #position = 0;
  /** The distance from the low end of the interval to the point that the bytes spell. */
  #offset = 0;
  #range = 1;
  /** The width of one count out of `#total`, kept from `target` to save `consume` a division. */
  #unit = 0;
  #total = 0;

  constructor(bytes: Uint8Array) {
    assertBytes(bytes);
    this.#bytes = bytes;
    while (this.#range < TOP) this.#shift();
  }

  target(total: number): number {
    checkTotal(total);
    this.#total = total;
    this.#unit = Math.floor(this.#range / total);
    const target = (this.#offset / this.#unit) | 0;
    if (target < total) return target;
    throw damagedRangeCode(this.#position);
  }

  consume(start: number, size: number, total: number): void {
    checkInterval(start, size, total);
    const unit = total === this.#total ? this.#unit : Math.floor(this.#range / total);
    this.#total = 0;
    this.#offset -= unit * start;
    this.#range = unit * size;
    if (this.#offset < 0 || this.#offset >= this.#range) throw damagedRangeCode(this.#position);
    while (this.#range < BOTTOM) this.#shift();
  }

  /** Checks that the message ends here. That catches most damage, and most models that differ from the encoder's. */
  finish(): void {
    if (this.#position !== this.#bytes.length + IMPLIED_BYTES || this.#offset >= BOTTOM) {
      throw damagedRangeCode(this.#position);
    }
  }

  #shift(): void {
    const bytes = this.#bytes;
    const position = this.#position++;
    if (position >= bytes.length + IMPLIED_BYTES) throw truncatedRangeCode(bytes.length);
    this.#offset = this.#offset * 256 + (position < bytes.length ? bytes[position] : 0);
    this.#range *= 256;
  }
}

function damagedRangeCode(position: number): CorruptDataError {
  return new CorruptDataError(
    `the range code is damaged before byte ${formatCount(position - IMPLIED_BYTES)}, or was made with another model.`,
  );
}

function truncatedRangeCode(length: number): TruncatedDataError {
  return new TruncatedDataError(`the range code ends too early, after ${formatCount(length)} bytes.`);
}
