import { TWO_TO_32 } from "../integer.js";
import { checkField, fitsWideField, reverseBits, topWordBits } from "./fields.js";
import { BitSink } from "./sink.js";

/** Writes bits from the least significant of each byte up, and a field's low bit first, as in Deflate and GIF. */
export class LsbBitWriter extends BitSink {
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
      const word = this.pending | (value << used);
      this.view.setInt32(cursor >> 3, word, true);
      // In two shifts, since the word may be full, and a shift by 32 is none.
      const half = ((used + count) >> 3) << 2;
      this.pending = (word >>> half) >> half;
      this.cursor = cursor + count;
    } else if (typeof value === "number" && value >>> 0 === value) this.writeWide(value | 0, count);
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

  /** Takes the value as a signed word, since passing a number of 2^31 or more would allocate it. */
  private writeWide(value: number, count: number): void {
    const { cursor, view } = this;
    const used = cursor & 7;
    if (cursor < this.fastEnd && fitsWideField(value, count)) {
      view.setInt32(cursor >> 3, this.pending | (value << used), true);
      view.setInt8((cursor >> 3) + 4, (value >>> 24) >> (8 - used));
      this.pending = (value >>> (count - 8)) >> (8 - ((used + count) & 7));
      this.cursor = cursor + count;
    } else this.writeWithCare(value >>> 0, count);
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
