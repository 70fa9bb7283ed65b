import { TWO_TO_32 } from "../integer.js";
import { checkField, reverseBits, topWordBits } from "./fields.js";
import { BitSink } from "./sink.js";

/** Writes bits from the least significant of each byte up, and a field's low bit first, as in Deflate and GIF. */
export class LsbBitWriter extends BitSink {
  writeBits(value: number, count: number): void {
    // The checks are written out, since calls here are slow.
    const { cursor } = this;
    if (
      typeof value === "number" &&
      value >>> 0 === value &&
      (count | 0) === count &&
      (count - 1) >>> 0 < 32 &&
      value >>> (count - 1) <= 1 &&
      cursor < this.fastEnd
    ) {
      // A whole, aligned byte needs no shifts, and leaves nothing pending.
      if (((count ^ 8) | (cursor & 7)) === 0) this.bytes[cursor >> 3] = value;
      else this.append(cursor >> 3, cursor & 7, value | 0, count);
      this.cursor = (cursor + count) | 0;
    } else this.writeWithCare(value, count);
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

  protected append(index: number, used: number, field: number, count: number): void {
    const { view } = this;
    const word = this.pending | (field << used);
    view.setInt32(index, word, true);
    // Only a field of over 24 bits can fill the word.
    if (used + count < 32) this.pending = word >> ((used + count) & 24);
    else {
      this.pending = (field >>> 24) >> (8 - used);
      view.setUint8(index + 4, this.pending);
    }
  }

  private writeWithCare(value: number, count: number): void {
    checkField(value, count);
    if (this.prepare()) {
      for (let bit = 0; bit < count; bit++) this.replaceBit((value / 2 ** bit) & 1, this.cursor & 7);
      return;
    }
    this.pending = this.bytes[this.index];
    this.appendWithCare(value | 0, Math.min(count, 32));
    if (count > 32) this.appendWithCare((value / TWO_TO_32) | 0, count - 32);
  }
}
