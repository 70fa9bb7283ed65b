import { BadInputError } from "@bitloom/core";

/** Writes fields of bits, the most significant first, into a buffer that grows. */
export class BitWriter {
  #buffer: Uint8Array<ArrayBuffer>;
  #length = 0;
  /** The last bits written, of which the low `#pendingCount` (below 8) are not yet in the buffer. */
  #pending = 0;
  #pendingCount = 0;

  constructor(capacity: number = 256) {
    this.#buffer = new Uint8Array(capacity + 8);
  }

  /** The number of bits written. */
  get position(): number {
    return 8 * this.#length + this.#pendingCount;
  }

  /** Writes `value` in `count` bits, 32 at most. */
  writeBits(value: number, count: number): void {
    if (value >>> 0 !== value || (count & 63) !== count || count > 32 || Math.clz32(value) < 32 - count) {
      throw new BadInputError(`${value} does not fit in a field of ${count} bits.`);
    }
    if (count > 24) {
      this.writeBits(value >>> 16, count - 16);
      this.writeBits(value & 0xffff, 16);
      return;
    }
    if (this.#length + 4 > this.#buffer.length) {
      const grown = new Uint8Array(2 * this.#buffer.length);
      grown.set(this.#buffer);
      this.#buffer = grown;
    }
    this.#pending = (this.#pending << count) | value;
    for (this.#pendingCount += count; this.#pendingCount >= 8; ) {
      this.#pendingCount -= 8;
      this.#buffer[this.#length++] = this.#pending >>> this.#pendingCount;
    }
  }

  /** A copy of what has been written, with zeros to fill the last byte. */
  toBytes(): Uint8Array<ArrayBuffer> {
    const bytes = new Uint8Array(Math.ceil(this.position / 8));
    bytes.set(this.#buffer.subarray(0, this.#length));
    if (this.#pendingCount > 0) bytes[this.#length] = this.#pending << (8 - this.#pendingCount);
    return bytes;
  }
}
