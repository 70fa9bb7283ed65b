import { TWO_TO_32 } from "../integer.js";
import { checkField, fitsWord, reverseBits, topWordBits } from "./fields.js";
import { BitSink } from "./sink.js";

/** Writes bits from the least significant of each byte up, and a field's low bit first, as in Deflate and GIF. */
export class LsbBitWriter extends BitSink {
  writeBits(value: number, count: number): void {
    const { cursor, view } = this;
    if (!fitsWord(value, count) || cursor >= this.fastEnd) {
      this.writeWithCare(value, count);
      return;
    }
    const used = cursor & 7;
    // Every byte that the field may touch is stored, so that no loop depends on its width.
    const word = this.pending | (value << used);
    view.setInt32(cursor >> 3, word, true);
    if (used + count < 32) this.pending = word >> ((used + count) & 24);
    else {
      this.pending = (value >>> 24) >> (8 - used);
      view.setInt8((cursor >> 3) + 4, this.pending);
    }
    this.cursor = cursor + count;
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

  /** Appends a field of up to 32 bits, which may touch five bytes. */
  private append(value: number, count: number): void {
    const { bytes, index } = this;
    const used = this.cursor & 7;
    this.view.setInt32(index, bytes[index] | (value << used), true);
    bytes[index + 4] = (value >>> 24) >> (8 - used);
    this.cursor += count;
    this.pending = bytes[index + ((used + count) >> 3)];
  }

  private writeWithCare(value: number, count: number): void {
    checkField(value, count);
    if (this.prepare()) {
      for (let bit = 0; bit < count; bit++) this.replaceBit((value / 2 ** bit) & 1, this.cursor & 7);
      return;
    }
    this.append(value >>> 0, Math.min(count, 32));
    if (count > 32) this.append(Math.floor(value / TWO_TO_32), count - 32);
  }
}
