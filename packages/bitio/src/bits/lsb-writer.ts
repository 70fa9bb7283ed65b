import { TWO_TO_32 } from "../integer.js";
import { checkField, fitsInWord, reverseBits, topWordBits } from "./fields.js";
import { BitSink } from "./sink.js";

/** Writes bits from the least significant of each byte up, and a field's low bit first, as in Deflate and GIF. */
export class LsbBitWriter extends BitSink {
  writeBits(value: number, count: number): void {
    if (fitsInWord(value, count) && this.index < this.fastEnd) this.append(value, count);
    else this.writeWithCare(value, count);
  }

  writeWord(value: number, count: number): void {
    checkField(value, count);
    if (count > 32) this.writeBits(reverseBits(value / TWO_TO_32, count - 32), count - 32);
    this.writeBits(reverseBits(value, Math.min(count, 32)), Math.min(count, 32));
  }

  writeBigBits(value: bigint, count: number): void {
    const words = this.splitField(value, count);
    for (let index = words.length - 1; index >= 0; index--) {
      this.writeBits(words[index], index ? 32 : topWordBits(count));
    }
  }

  /** Stores all five bytes that a field of up to 32 bits may touch, so that no branch depends on its width. */
  private append(value: number, count: number): void {
    const { bytes, index, used } = this;
    this.view.setInt32(index, bytes[index] | (value << used), true);
    bytes[index + 4] = (value >>> 24) >> (8 - used);
    this.advance(count);
  }

  private writeWithCare(value: number, count: number): void {
    checkField(value, count);
    if (this.prepare()) {
      for (let bit = 0; bit < count; bit++) this.replaceBit((value / 2 ** bit) & 1, this.used);
      return;
    }
    this.append(value >>> 0, Math.min(count, 32));
    if (count > 32) this.append(Math.floor(value / TWO_TO_32), count - 32);
  }
}
