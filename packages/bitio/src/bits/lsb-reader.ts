import { TWO_TO_32 } from "../integer.js";
import { checkBitCount, fromWords, reverseBits, topWordBits } from "./fields.js";
import { BitSource } from "./source.js";

/** Reads bits from the least significant of each byte up, and a field's low bit first, as in Deflate and GIF. */
export class LsbBitReader extends BitSource {
  peekBits(count: number): number {
    if (((count - 1) & 31) + 1 === count) return (this.window() << (32 - count)) >>> (32 - count);
    this.checkWidth(count);
    if (count === 0) return 0;
    const low = this.window() >>> 0;
    this.index += 4;
    const high = this.peekBits(count - 32);
    this.index -= 4;
    return high * TWO_TO_32 + low;
  }

  readBits(count: number): number {
    if (((count - 1) & 31) + 1 === count && this.index < this.fastEnd) {
      const value = (this.window() << (32 - count)) >>> (32 - count);
      this.advance(count);
      return value;
    }
    const value = this.peekBits(count);
    this.skip(count);
    return value;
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
    const others = this.window() ^ -bit;
    return 32 - Math.clz32(~others & (others - 1));
  }

  /** The next 32 bits, the first at the bottom. */
  private window(): number {
    const { index, used } = this;
    if (index >= this.fastEnd) return this.lastWindow();
    return (this.view.getInt32(index, true) >>> used) | ((this.bytes[index + 4] << 24) << (8 - used));
  }

  private lastWindow(): number {
    const word = this.byteAt(0) | (this.byteAt(1) << 8) | (this.byteAt(2) << 16) | (this.byteAt(3) << 24);
    return (word >>> this.used) | 0;
  }
}
