import { assertBytes, formatCount, LimitExceededError, TruncatedDataError } from "@bitloom/core";
import { checkByteCount } from "./integer.js";
import { getVarint } from "./varint.js";

/** Reads what a `ByteWriter` wrote. Reading past the end is a `TruncatedDataError`. */
export class ByteReader {
  readonly #bytes: Uint8Array;
  #position = 0;

  constructor(bytes: Uint8Array) {
    assertBytes(bytes);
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

  /** Reads an unsigned integer of `size` bytes, least significant first. It must be below 2^53. */
  readUint(size: number): number {
    const start = this.#advance(size);
    let value = 0;
    for (let index = size - 1; index >= 0; index--) value = value * 256 + this.#bytes[start + index];
    if (Number.isSafeInteger(value)) return value;
    throw new LimitExceededError(`the number at byte ${formatCount(start)} is beyond 2^53 - 1.`);
  }

  /** Reads a LEB128 integer, which must be below 2^53 and in its shortest form. */
  readVarint(): number {
    const { value, end } = getVarint(this.#bytes, this.#position);
    this.#position = end;
    return value;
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
    if (checkByteCount(length) > this.remaining) {
      throw new TruncatedDataError(
        `the data ends too early, after ${formatCount(this.#bytes.length)} bytes.`,
      );
    }
    this.#position += length;
    return this.#position - length;
  }
}
