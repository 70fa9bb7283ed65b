import { TWO_TO_32 } from "../integer.js";
import { checkBitCount, fromWords, reverseBits, topWordBits } from "./fields.js";
import { BitSource } from "./source.js";

/** Reads bits from the least significant of each byte up, and a field's low bit first, as in Deflate and GIF. */
export class LsbBitReader extends BitSource {
  peekBits(count: number): number {
    const { cursor } = this;
    if ((count | 0) === count && (count - 1) >>> 0 < 32 && cursor < this.fastEnd)
      return this.fieldAt(cursor, count);
    this.checkWidth(count);
    if (count <= 32) return count === 0 ? 0 : (this.windowAt(cursor) << (32 - count)) >>> (32 - count);
    return (this.windowAt(cursor + 32) & ~(-1 << (count - 32))) * TWO_TO_32 + (this.windowAt(cursor) >>> 0);
  }

  readBits(count: number): number {
    const { cursor } = this;
    if ((count | 0) === count && (count - 1) >>> 0 < 32 && cursor < this.fastEnd) {
      this.cursor = (cursor + count) | 0;
      // A whole, aligned byte needs no shifts.
      return ((count ^ 8) | (cursor & 7)) === 0 ? this.bytes[cursor >> 3] : this.fieldAt(cursor, count);
    }
    // The sign tells the engine that both paths give numbers. Otherwise it allocates each one from 2^31 up.
    return +this.readWithCare(count);
  }

  peekWord(count: number): number {
    const field = this.peekBits(count);
    if (count <= 32) return reverseBits(field, count);
    return reverseBits(field, 32) * 2 ** (count - 32) + reverseBits(field / TWO_TO_32, count - 32);
  }

  readBigBits(count: number): bigint {
    this.require(checkBitCount(count));
    const length = Math.ceil(count / 32);
    const read = (_: unknown, word: number): number =>
      this.readBits(word < length - 1 ? 32 : topWordBits(count));
    return fromWords(Array.from({ length }, read).reverse());
  }

  protected leadingRun(bit: 0 | 1): number {
    const others = this.windowAt(this.cursor) ^ -bit;
    return 32 - Math.clz32(~others & (others - 1));
  }

  /** A field of 1 to 32 bits that starts below `fastEnd`. */
  private fieldAt(cursor: number, count: number): number {
    const used = cursor & 7;
    let word = this.view.getInt32(cursor >> 3, true) >> used;
    if (used + count > 32)
      word = (word & (-1 >>> used)) | (this.view.getUint8((cursor >> 3) + 4) << (32 - used));
    return (word << (32 - count)) >>> (32 - count);
  }

  /** The 32 bits from a position on, the first at the bottom. */
  private windowAt(position: number): number {
    const used = position & 7;
    if (position < this.fastEnd) return this.fieldAt(position, 32) | 0;
    let word = 0;
    for (let offset = 3; offset >= 0; offset--) word = (word << 8) | this.byteAt(position, offset);
    return (word >>> used) | ((this.byteAt(position, 4) << 24) << (8 - used));
  }
}
