import { BadInputError, formatCount, TruncatedDataError } from "@bitloom/core";

/** Reads what a `BitWriter` wrote. Reading past the end is a `TruncatedDataError`. */
export class BitReader {
  readonly #bytes: Uint8Array;
  #position = 0;

  constructor(bytes: Uint8Array) {
    this.#bytes = bytes;
  }

  /** The number of bits read. */
  get position(): number {
    return this.#position;
  }

  get remaining(): number {
    return 8 * this.#bytes.length - this.#position;
  }

  /** The next `count` bits, 32 at most, without moving. Bits past the end are zeros. */
  peekBits(count: number): number {
    if ((count & 63) !== count || count > 32) throw new BadInputError(`a field cannot have ${count} bits.`);
    const bytes = this.#bytes;
    const index = Math.floor(this.#position / 8);
    const used = this.#position & 7;
    const word = (bytes[index] << 24) | (bytes[index + 1] << 16) | (bytes[index + 2] << 8) | bytes[index + 3];
    return count === 0 ? 0 : ((word << used) | (bytes[index + 4] >>> (8 - used))) >>> (32 - count);
  }

  skip(count: number): void {
    if (count > this.remaining) {
      throw new TruncatedDataError(
        `the data ends too early, after ${formatCount(8 * this.#bytes.length)} bits.`,
      );
    }
    this.#position += count;
  }

  readBits(count: number): number {
    const value = this.peekBits(count);
    this.skip(count);
    return value;
  }
}
