import { TWO_TO_32 } from "../integer.js";
import { checkField, fitsInWord, topWordBits } from "./fields.js";
import { BitSink } from "./sink.js";

/** Writes bits from the most significant of each byte down, as in bzip2, JPEG and H.264. */
export class BitWriter extends BitSink {
  writeBits(value: number, count: number): void {
    if (fitsInWord(value, count) && this.index < this.fastEnd) this.append(value, count);
    else this.writeWithCare(value, count);
  }

  writeWord(value: number, count: number): void {
    this.writeBits(value, count);
  }

  writeBigBits(value: bigint, count: number): void {
    for (const [index, word] of this.splitField(value, count).entries()) {
      this.writeBits(word, index ? 32 : topWordBits(count));
    }
  }

  /** Stores all five bytes that a field of up to 32 bits may touch, so that no branch depends on its width. */
  private append(value: number, count: number): void {
    const { bytes, index, used } = this;
    const field = value << (32 - count);
    this.view.setInt32(index, (bytes[index] << 24) | (field >>> used));
    bytes[index + 4] = field << (8 - used);
    this.advance(count);
  }

  private writeWithCare(value: number, count: number): void {
    checkField(value, count);
    if (this.prepare()) {
      for (let bit = count - 1; bit >= 0; bit--) this.replaceBit((value / 2 ** bit) & 1, 7 - this.used);
      return;
    }
    if (count > 32) this.append(Math.floor(value / TWO_TO_32), count - 32);
    this.append(value >>> 0, Math.min(count, 32));
  }
}
