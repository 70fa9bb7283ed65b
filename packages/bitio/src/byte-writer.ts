import { BadInputError } from "@bitloom/core";

/** Writes whole bytes into a buffer that grows: the headers of codecs and files. */
export class ByteWriter {
  #buffer: Uint8Array<ArrayBuffer>;
  #length = 0;

  constructor(capacity: number = 64) {
    this.#buffer = new Uint8Array(capacity);
  }

  /** The number of bytes written. */
  get length(): number {
    return this.#length;
  }

  writeByte(value: number): this {
    return this.writeUint(value, 1);
  }

  /** Writes an unsigned integer in `size` bytes, least significant first. */
  writeUint(value: number, size: number): this {
    if (!Number.isSafeInteger(value) || value < 0 || value >= 256 ** size) {
      throw new BadInputError(`${value} is not an unsigned integer that fits in ${8 * size} bits.`);
    }
    this.#reserve(size);
    for (let index = 0, rest = value; index < size; index++, rest = Math.floor(rest / 256)) {
      this.#buffer[this.#length++] = rest % 256;
    }
    return this;
  }

  /** Writes an integer below 2^53 as LEB128: seven bits a byte, low bits first, the top bit for "more". */
  writeVarint(value: number): this {
    if (!Number.isSafeInteger(value) || value < 0) {
      throw new BadInputError(`${value} is not an integer from 0 to 2^53 - 1.`);
    }
    this.#reserve(8);
    let rest = value;
    for (; rest >= 128; rest = Math.floor(rest / 128)) this.#buffer[this.#length++] = 128 + (rest % 128);
    this.#buffer[this.#length++] = rest;
    return this;
  }

  writeBytes(bytes: Uint8Array): this {
    this.#reserve(bytes.length);
    this.#buffer.set(bytes, this.#length);
    this.#length += bytes.length;
    return this;
  }

  /** A copy of what has been written so far. */
  toBytes(): Uint8Array<ArrayBuffer> {
    return this.#buffer.slice(0, this.#length);
  }

  #reserve(size: number): void {
    if (this.#length + size <= this.#buffer.length) return;
    const grown = new Uint8Array(Math.max(2 * this.#buffer.length, this.#length + size));
    grown.set(this.#buffer);
    this.#buffer = grown;
  }
}
