// The two ways to write a column's numbers, after their differences are taken.

import { BitReader, BitWriter, type ByteReader, type ByteWriter } from "@bitloom/bitio";
import { CorruptDataError } from "@bitloom/core";

/** Sizes of up to this many bits are classes of their own. */
export const DIRECT_BITS = 4;
const DIRECT = 1 << DIRECT_BITS;
const MAX_BITS = 52;
export const POWERS: readonly number[] = /* @__PURE__ */ Array.from({ length: MAX_BITS + 1 }, (_, bits) =>
  Number(1n << BigInt(bits)),
);

export function bitLength(size: number): number {
  return size < 2 ** 32 ? 32 - Math.clz32(size) : 64 - Math.clz32(size / 2 ** 32);
}

/** As varints, in which a value that recurs looks the same each time. The sign is the lowest bit. */
export function writeWhole(writer: ByteWriter, values: Float64Array): void {
  for (const value of values) writer.writeVarint(value < 0 ? -2 * value - 1 : 2 * value);
}

export function readWhole(reader: ByteReader, count: number): Float64Array {
  return new Float64Array(count).map(() => {
    const folded = reader.readVarint();
    return folded % 2 === 1 ? -(folded + 1) / 2 : folded / 2;
  });
}

/** As a byte each for the sign, the bit length and the second bit; and then all the lower bits, which are noise. */
export function writeSplit(writer: ByteWriter, values: Float64Array): void {
  const classes = new Uint8Array(values.length);
  const noise = new BitWriter();
  for (let index = 0; index < values.length; index++) {
    const size = Math.abs(values[index]);
    let sizeClass = size;
    if (size >= DIRECT) {
      const bits = bitLength(size) - 2;
      const top = Math.floor(size / POWERS[bits]);
      sizeClass = DIRECT + 2 * (bits + 1 - DIRECT_BITS) + top - 2;
      noise.writeBits(size - top * POWERS[bits], bits);
    }
    classes[index] = 2 * sizeClass - Number(values[index] < 0);
  }
  const bytes = noise.finish();
  writer.writeBytes(classes).writeVarint(bytes.length).writeBytes(bytes);
}

export function readSplit(reader: ByteReader, count: number): Float64Array {
  const classes = reader.readBytes(count);
  const noise = new BitReader(reader.readBytes(reader.readVarint()));
  const values = Float64Array.from(classes).map((byte) => {
    let size = (byte + 1) >> 1;
    if (size >= DIRECT) {
      const bits = ((size - DIRECT) >> 1) + DIRECT_BITS - 1;
      if (bits + 2 > MAX_BITS) throw new CorruptDataError(`a column's number has over ${MAX_BITS} bits.`);
      size = (2 + (size & 1)) * POWERS[bits] + noise.readBits(bits);
    }
    return byte & 1 ? -size : size;
  });
  if (noise.remaining >= 8) throw new CorruptDataError("a column has more bits than its numbers take.");
  return values;
}
