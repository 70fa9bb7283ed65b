import { BadInputError, CorruptDataError, formatCount, TruncatedDataError } from "@bitloom/core";

/** Reads what a `ByteWriter` wrote. Reading past the end is a `TruncatedDataError`. */
export class ByteReader {
  readonly #bytes: Uint8Array;
  #position = 0;

  constructor(bytes: Uint8Array) {
    this.#bytes = bytes;
  }

  /** The number of bytes read. */
  get position(): number {
    return this.#position;
  }

  get remaining(): number {
    return this.#bytes.length - this.#position;
  }

  readByte(): number {
    return this.#bytes[this.#advance(1)];
  }

  /** Reads an unsigned integer of `size` bytes, least significant first. */
  readUint(size: number): number {
    const start = this.#advance(size);
    let value = 0;
    for (let index = size - 1; index >= 0; index--) value = value * 256 + this.#bytes[start + index];
    return value;
  }

  /** Reads a LEB128 integer, which must be below 2^53 and in its shortest form. */
  readVarint(): number {
    const start = this.#position;
    for (let value = 0, scale = 1; scale <= 2 ** 49; scale *= 128) {
      const byte = this.readByte();
      value += (byte & 127) * scale;
      if (byte >= 128) continue;
      if (Number.isSafeInteger(value) && (byte > 0 || scale === 1)) return value;
      break;
    }
    throw new CorruptDataError(`the number at byte ${formatCount(start)} is malformed or over 2^53.`);
  }

  skip(length: number): void {
    this.#advance(length);
  }

  /** A view of the next bytes, by default of all that remain. */
  readBytes(length: number = this.remaining): Uint8Array {
    const start = this.#advance(length);
    return this.#bytes.subarray(start, start + length);
  }

  #advance(length: number): number {
    if (!Number.isInteger(length) || length < 0)
      throw new BadInputError(`${length} is not a number of bytes.`);
    if (length > this.remaining) {
      throw new TruncatedDataError(
        `the data ends too early, after ${formatCount(this.#bytes.length)} bytes.`,
      );
    }
    this.#position += length;
    return this.#position - length;
  }
}
