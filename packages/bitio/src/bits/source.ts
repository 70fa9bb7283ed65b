import { assertBytes, BadInputError, formatCount, TruncatedDataError } from "@bitloom/core";
import { MAX_FIELD_BITS, show } from "../integer.js";
import { checkBitCount, doesNotFit, MAX_FAST_POSITION } from "./fields.js";

/** What the readers of both bit orders share. Reading past the end is a `TruncatedDataError`. */
export abstract class BitSource {
  // Declared only: a field that starts as undefined costs a check of its type at every use.
  declare protected readonly bytes: Uint8Array;
  declare protected readonly view: DataView;
  /** Below this position, five bytes can be loaded without a look at the end. */
  declare protected readonly fastEnd: number;
  protected cursor = 0;

  constructor(bytes: Uint8Array) {
    assertBytes(bytes);
    this.bytes = bytes;
    this.view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
    this.fastEnd = Math.min(8 * (bytes.length - 4), MAX_FAST_POSITION) | 0;
  }

  /** The number of bits before the next one. */
  get position(): number {
    return this.cursor;
  }

  get remaining(): number {
    return 8 * this.bytes.length - this.position;
  }

  /** The next field of `count` bits, 53 at most, without moving. Bits past the end are zeros. */
  abstract peekBits(count: number): number;

  /** Reads a field of `count` bits, 53 at most. */
  abstract readBits(count: number): number;

  /** Like `peekBits`, but the first bit is the most significant in either order, as in a codeword. */
  abstract peekWord(count: number): number;

  /** Reads a codeword of `count` bits, 53 at most: its most significant bit comes first, in either order. */
  readWord(count: number): number {
    const word = this.peekWord(count);
    this.skip(count);
    return word;
  }

  /** Reads a field of any width. */
  abstract readBigBits(count: number): bigint;

  /** How many of the next 32 bits, from the first on, equal `bit`. */
  protected abstract leadingRun(bit: 0 | 1): number;

  /** Counts the bits that equal `bit`, and stops before the first that does not, or at the end. */
  readRun(bit: 0 | 1): number {
    if (bit !== 0 && bit !== 1) throw doesNotFit(bit, 1);
    for (let total = 0; ; ) {
      const run = Math.min(this.leadingRun(bit), this.remaining);
      this.cursor += run;
      total += run;
      if (run < 32) return total;
    }
  }

  skip(count: number): void {
    if ((count & 63) === count && count <= 32 && this.cursor < this.fastEnd) this.cursor += count;
    else this.seek(this.position + checkBitCount(count));
  }

  /** Moves to a position, counted in bits from the start. */
  seek(position: number): void {
    if (checkBitCount(position) > 8 * this.bytes.length) throw this.truncated();
    this.cursor = position;
  }

  /** Skips to the next multiple of `boundary` bits: by default, to the start of a byte. */
  align(boundary: number = 8): void {
    this.skip((checkBitCount(boundary, 1) - (this.position % boundary)) % boundary);
  }

  /** Throws a `TruncatedDataError` unless `count` more bits are there. Call it before allocating for them. */
  require(count: number | bigint): void {
    if (count > this.remaining) throw this.truncated();
    if (!(count >= 0)) throw new BadInputError(`${show(count)} is not a number of bits.`);
  }

  /** Kept out of `readBits`, so that an engine finds that small enough to inline. */
  protected readWithCare(count: number): number {
    const value = this.peekBits(count);
    this.skip(count);
    return value;
  }

  /** The byte `offset` after the one that holds a position, or zero past the end. */
  protected byteAt(position: number, offset: number): number {
    const index = Math.floor(position / 8) + offset;
    return index < this.bytes.length ? this.bytes[index] : 0;
  }

  protected checkWidth(count: number): void {
    if ((count & 63) === count && count <= MAX_FIELD_BITS) return;
    throw new BadInputError(`a field has 0 to 53 bits, not ${show(count)}. Use readBigBits for wider ones.`);
  }

  private truncated(): TruncatedDataError {
    return new TruncatedDataError(
      `the data ends too early, after ${formatCount(8 * this.bytes.length)} bits.`,
    );
  }
}
