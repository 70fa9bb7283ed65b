// What runmix and runfast share: a varint holds twice the length, plus 1 if the bytes follow in place of their code.

import { ByteReader, ByteWriter } from "@bitloom/bitio/bare";
import {
  assertBytes,
  type CodecContext,
  CorruptDataError,
  checkOutputSize,
  concatBytes,
} from "@bitloom/core";

/** @param encode takes at least one byte, and gives the code, or anything that is no shorter than the input */
export function encodeRuns(input: Uint8Array, encode: (input: Uint8Array) => Uint8Array): Uint8Array {
  assertBytes(input);
  const { length } = input;
  const code = length === 0 ? input : encode(input);
  const stored = code.length >= length;
  const header = new ByteWriter().writeVarint(2 * length + Number(stored)).toBytes();
  return concatBytes([header, stored ? input : code]);
}

/** @param decode gives nothing if the code is not that of `length` bytes */
export function decodeRuns(
  input: Uint8Array,
  context: CodecContext,
  decode: (code: Uint8Array, length: number, context: CodecContext) => Uint8Array | undefined,
): Uint8Array {
  assertBytes(input);
  const reader = new ByteReader(input);
  const header = reader.readVarint();
  const length = Math.floor(header / 2);
  checkOutputSize(length, context.maxOutput);
  if (header % 2 === 1) {
    const stored = reader.readBytes(length);
    if (reader.remaining > 0) throw new CorruptDataError(`${reader.remaining} bytes follow the stored data.`);
    return concatBytes([stored], context.allocate);
  }
  const output = decode(reader.readBytes(), length, context);
  if (!output) throw new CorruptDataError("the code of the runs does not end where its data does.");
  return output;
}
