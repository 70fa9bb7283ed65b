// What runmix and runfast share: a varint holds twice the length, plus 1 if the bytes follow in place of their code.

import { ByteReader, ByteWriter } from "@bitloom/bitio/bare";
import {
  assertBytes,
  type CodecContext,
  CorruptDataError,
  checkOutputSize,
  concatBytes,
  type Kernel,
} from "@bitloom/core";

export interface RunCoder {
  encode(data: number, length: number, output: number, capacity: number): number;
  decode(input: number, size: number, data: number, length: number): number;
}

export function encodeRuns(coder: () => Kernel<RunCoder>, input: Uint8Array): Uint8Array {
  assertBytes(input);
  const { length } = input;
  const kernel = coder();
  const [data, output] = kernel.layout(length, length);
  kernel.bytes.set(input, data);
  const size = length === 0 ? 0 : kernel.exports.encode(data, length, output, length);
  const stored = size >= length;
  const header = new ByteWriter().writeVarint(2 * length + Number(stored)).toBytes();
  return concatBytes([header, stored ? input : kernel.bytes.subarray(output, output + size)]);
}

export function decodeRuns(coder: () => Kernel<RunCoder>, input: Uint8Array, { maxOutput, allocate }: CodecContext = {}): Uint8Array {
  assertBytes(input);
  const reader = new ByteReader(input);
  const header = reader.readVarint();
  const length = Math.floor(header / 2);
  checkOutputSize(length, maxOutput);
  if (header % 2 === 1) {
    const stored = reader.readBytes(length);
    if (reader.remaining > 0) throw new CorruptDataError(`${reader.remaining} bytes follow the stored data.`);
    return concatBytes([stored], allocate);
  }

  const code = reader.readBytes();
  const kernel = coder();
  const [data, address] = kernel.layout(length, code.length);
  kernel.bytes.set(code, address);
  if (!kernel.exports.decode(address, code.length, data, length)) {
    throw new CorruptDataError("the code of the runs does not end where its data does.");
  }
  return concatBytes([kernel.bytes.subarray(data, data + length)], allocate);
}
