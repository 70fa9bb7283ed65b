import { TWO_TO_32 } from "../integer.js";
import { checkBitCount, fromWords, topWordBits } from "./fields.js";
import { BitSource } from "./source.js";

/** Reads bits from the most significant of each byte down, as in bzip2, JPEG and H.264. */
export class BitReader extends BitSource {
  peekBits(count: number): number {
    if (((count - 1) & 31) + 1 === count) return this.window() >>> (32 - count);
    this.checkWidth(count);
    if (count === 0) return 0;
    const high = this.window() >>> (64 - count);
    const { index, used } = this;
    this.advance(count - 32);
    const low = this.window() >>> 0;
    this.index = index;
    this.used = used;
    return high * TWO_TO_32 + low;
  }

  readBits(count: number): number {
    if (((count - 1) & 31) + 1 === count && this.index < this.fastEnd) {
      const value = this.window() >>> (32 - count);
      this.advance(count);
      return value;
    }
    const value = this.peekBits(count);
    this.skip(count);
    return value;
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
    return Math.clz32(this.window() ^ -bit);
  }

  /** The next 32 bits, the first at the top. */
  private window(): number {
    const { index, used } = this;
    if (index >= this.fastEnd) return this.lastWindow();
    return (this.view.getInt32(index) << used) | (this.bytes[index + 4] >> (8 - used));
  }

  private lastWindow(): number {
    const word = (this.byteAt(0) << 24) | (this.byteAt(1) << 16) | (this.byteAt(2) << 8) | this.byteAt(3);
    return word << this.used;
  }
}
