import { assertBytes, BadInputError } from "@bitloom/core";
import { checkByteCount, show } from "./integer.js";
import { MAX_VARINT_SIZE, putVarint } from "./varint.js";

/** Writes whole bytes into a buffer that grows: the headers of codecs and files. */
export class ByteWriter {
  #buffer: Uint8Array<ArrayBuffer>;
  #length = 0;

  /** @param capacity the bytes to make room for at first */
  constructor(capacity: number = 64) {
    this.#buffer = new Uint8Array(checkByteCount(Math.ceil(capacity)));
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
    if (!Number.isSafeInteger(value) || value < 0 || value >= 256 ** checkByteCount(size)) {
      throw new BadInputError(`${show(value)} is not an unsigned integer that fits in ${8 * size} bits.`);
    }
    this.#reserve(size);
    for (let index = 0, rest = value; index < size; index++, rest = Math.floor(rest / 256)) {
      this.#buffer[this.#length++] = rest % 256;
    }
    return this;
  }

  /** Writes an integer below 2^53 as LEB128: seven bits a byte, low bits first, the top bit for "more". */
  writeVarint(value: number): this {
    this.#reserve(MAX_VARINT_SIZE);
    this.#length = putVarint(value, this.#buffer, this.#length);
    return this;
  }

  writeBytes(bytes: Uint8Array): this {
    assertBytes(bytes);
    this.#reserve(bytes.length);
    this.#buffer.set(bytes, this.#length);
    this.#length += bytes.length;
    return this;
  }

  /** A copy of what has been written so far. */
  toBytes(): Uint8Array<ArrayBuffer> {
    return this.#buffer.slice(0, this.#length);
  }

  /** Forgets what has been written, and keeps the buffer for the next message. */
  clear(): this {
    this.#length = 0;
    return this;
  }

  #reserve(size: number): void {
    if (this.#length + size <= this.#buffer.length) return;
    const grown = new Uint8Array(Math.max(2 * this.#buffer.length, this.#length + size));
    grown.set(this.#buffer);
    this.#buffer = grown;
  }
}
