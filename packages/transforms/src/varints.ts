// How the transforms that give numbers become stages: each number is a varint, so that small ones take a byte.

import { ByteReader, ByteWriter } from "@bitloom/bitio";
import { CorruptDataError, formatCount } from "@bitloom/core";

export function writeVarints(numbers: Uint32Array, writer: ByteWriter = new ByteWriter()): Uint8Array {
  for (let index = 0; index < numbers.length; index++) writer.writeVarint(numbers[index]);
  return writer.toBytes();
}

export function readVarints(bytes: Uint8Array): Uint32Array {
  const reader = new ByteReader(bytes);
  const numbers = new Uint32Array(bytes.length);
  let count = 0;
  while (reader.remaining > 0) {
    const value = reader.readVarint();
    if (value > 0xffff_ffff) throw new CorruptDataError(`number ${formatCount(count)} is 2^32 or more.`);
    numbers[count++] = value;
  }
  return numbers.subarray(0, count);
}
