import { TWO_TO_32 } from "../integer.js";
import { checkField, fitsWord, NARROW_BITS, topWordBits } from "./fields.js";
import { BitSink } from "./sink.js";

/** Writes bits from the most significant of each byte down, as in bzip2, JPEG and H.264. */
export class BitWriter extends BitSink {
  writeBits(value: number, count: number): void {
    const { cursor, view } = this;
    if (!fitsWord(value, count) || cursor >= this.fastEnd) {
      this.writeWithCare(value, count);
      return;
    }
    const used = cursor & 7;
    const field = value << (32 - count);
    // Every byte that the field may touch is stored, so that no loop depends on its width.
    view.setInt32(cursor >> 3, ((this.pending << 24) << (8 - used)) | (field >>> used));
    if (count > NARROW_BITS) view.setInt8((cursor >> 3) + 4, field << (8 - used));
    this.pending = (((this.pending << 1) << (count - 1)) | value) & 127;
    this.cursor = cursor + count;
  }

  writeWord(value: number, count: number): void {
    this.writeBits(value, count);
  }

  writeBigBits(value: bigint, count: number): void {
    for (const [index, word] of this.splitField(value, count).entries()) {
      this.writeBits(word, index ? 32 : topWordBits(count));
    }
  }

  /** Appends a field of up to 32 bits, which may touch five bytes. */
  private append(value: number, count: number): void {
    const { bytes, index } = this;
    const used = this.cursor & 7;
    const field = value << (32 - count);
    this.view.setInt32(index, (bytes[index] << 24) | (field >>> used));
    bytes[index + 4] = field << (8 - used);
    this.cursor += count;
    this.pending = bytes[index + ((used + count) >> 3)] >> (8 - (this.cursor & 7));
  }

  private writeWithCare(value: number, count: number): void {
    checkField(value, count);
    if (this.prepare()) {
      for (let bit = count - 1; bit >= 0; bit--)
        this.replaceBit((value / 2 ** bit) & 1, 7 - (this.cursor & 7));
      return;
    }
    if (count > 32) this.append(Math.floor(value / TWO_TO_32), count - 32);
    this.append(value >>> 0, Math.min(count, 32));
  }
}
