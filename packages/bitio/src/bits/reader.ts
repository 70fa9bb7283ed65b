import { TWO_TO_32 } from "../integer.js";
import { checkBitCount, fromWords, topWordBits } from "./fields.js";
import { BitSource } from "./source.js";

/** Reads bits from the most significant of each byte down, as in bzip2, JPEG and H.264. */
export class BitReader extends BitSource {
  peekBits(count: number): number {
    const { cursor } = this;
    if ((count | 0) === count && (count - 1) >>> 0 < 32 && cursor < this.fastEnd)
      return this.fieldAt(cursor, count);
    this.checkWidth(count);
    if (count <= 32) return count === 0 ? 0 : this.windowAt(cursor) >>> (32 - count);
    return (this.windowAt(cursor) >>> (64 - count)) * TWO_TO_32 + (this.windowAt(cursor + count - 32) >>> 0);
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
    return this.peekBits(count);
  }

  readBigBits(count: number): bigint {
    this.require(checkBitCount(count));
    const length = Math.ceil(count / 32);
    return fromWords(Array.from({ length }, (_, word) => this.readBits(word ? 32 : topWordBits(count))));
  }

  protected leadingRun(bit: 0 | 1): number {
    return Math.clz32(this.windowAt(this.cursor) ^ -bit);
  }

  /** A field of 1 to 32 bits that starts below `fastEnd`. */
  private fieldAt(cursor: number, count: number): number {
    const used = cursor & 7;
    let word = this.view.getInt32(cursor >> 3) << used;
    if (used + count > 32) word |= this.view.getUint8((cursor >> 3) + 4) >> (8 - used);
    return word >>> (32 - count);
  }

  /** The 32 bits from a position on, the first at the top. */
  private windowAt(position: number): number {
    const used = position & 7;
    if (position < this.fastEnd) return this.fieldAt(position, 32) | 0;
    let word = 0;
    for (let offset = 0; offset < 4; offset++) word = (word << 8) | this.byteAt(position, offset);
    return (word << used) | (this.byteAt(position, 4) >> (8 - used));
  }
}
