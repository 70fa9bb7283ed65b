import { TWO_TO_32 } from "../integer.js";
import { checkField, fitsWideField, topWordBits } from "./fields.js";
import { BitSink } from "./sink.js";

/** Writes bits from the most significant of each byte down, as in bzip2, JPEG and H.264. */
export class BitWriter extends BitSink {
  writeBits(value: number, count: number): void {
    // Up to 25 bits lie within four bytes. The checks are written out, since calls here are slow.
    const { cursor } = this;
    const isNarrow = (count | 0) === count && count > 0 && count <= 25;
    if (
      isNarrow &&
      typeof value === "number" &&
      (value | 0) === value &&
      value >> count === 0 &&
      cursor < this.fastEnd
    ) {
      const used = cursor & 7;
      const word = (this.pending << count) | value;
      this.view.setInt32(cursor >> 3, word << (32 - used - count));
      this.pending = word & 127;
      this.cursor = cursor + count;
    } else if (typeof value === "number" && value >>> 0 === value) this.writeWide(value | 0, count);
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

  /** Takes the value as a signed word, since passing a number of 2^31 or more would allocate it. */
  private writeWide(value: number, count: number): void {
    const { cursor, view } = this;
    const used = cursor & 7;
    if (cursor < this.fastEnd && fitsWideField(value, count)) {
      const field = value << (32 - count);
      view.setInt32(cursor >> 3, ((this.pending << 24) << (8 - used)) | (field >>> used));
      view.setInt8((cursor >> 3) + 4, field << (8 - used));
      this.pending = value & 127;
      this.cursor = cursor + count;
    } else this.writeWithCare(value >>> 0, count);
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
