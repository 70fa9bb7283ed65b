// The pieces that codewords are made of. Each goes out most significant bit first, in either bit order.
import { fromWords, topWordBits, toWords } from "../bits/fields.js";
import type { BitSink } from "../bits/sink.js";
import type { BitSource } from "../bits/source.js";
import { bitLength, type Integer, MAX_FIELD_BITS, powerOfTwo } from "../integer.js";

/** Writes `count` copies of a bit, then the other bit. */
export function writeUnary(writer: BitSink, bit: 0 | 1, count: number): void {
  if (count < 30) {
    writer.writeWord(bit ? (2 << count) - 2 : 1, count + 1);
    return;
  }
  writer.writeRun(bit, count);
  writer.writeBits(1 - bit, 1);
}

/** Reverses `writeUnary`. */
export function readUnary(reader: BitSource, bit: 0 | 1): number {
  const count = reader.readRun(bit);
  reader.skip(1);
  return count;
}

/** Writes a positive integer in binary, without its leading 1. */
export function writeTail(writer: BitSink, value: Integer): void {
  const count = bitLength(value) - 1;
  if (typeof value === "number") {
    writer.writeWord(value - powerOfTwo(count), count);
    return;
  }
  for (const [index, word] of toWords(BigInt.asUintN(count, value), count).entries()) {
    writer.writeWord(word, index ? 32 : topWordBits(count));
  }
}

/** Reads `count` bits, and puts a 1 before them. */
export function readTail(reader: BitSource, count: Integer): Integer {
  if (typeof count === "number" && count < MAX_FIELD_BITS) return powerOfTwo(count) + reader.readWord(count);
  reader.require(count);
  const bits = Number(count);
  const read = (_: unknown, word: number): number => reader.readWord(word ? 32 : topWordBits(bits));
  return (1n << BigInt(bits)) | fromWords(Array.from({ length: Math.ceil(bits / 32) }, read));
}
