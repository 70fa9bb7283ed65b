// What the coders of whole messages share: a message is its length, as a varint, and then its payload.
import { ByteReader, ByteWriter } from "@bitloom/bitio";
import { assertBytes, checkOutputSize, concatBytes } from "@bitloom/core";

export function packMessage(length: number, payload: Uint8Array): Uint8Array<ArrayBuffer> {
  return concatBytes([new ByteWriter(8).writeVarint(length).toBytes(), payload]);
}

/** Reads the length, and checks that the output, at `symbolSize` bytes a symbol, is within the limit. */
export function unpackMessage(
  input: Uint8Array,
  maxOutput?: number,
  symbolSize: number = 1,
): { length: number; payload: Uint8Array } {
  assertBytes(input);
  const reader = new ByteReader(input);
  const length = reader.readVarint();
  checkOutputSize(length * symbolSize, maxOutput);
  return { length, payload: reader.readBytes() };
}
