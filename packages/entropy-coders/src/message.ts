// What the coders of whole messages share: a message is its length, as a varint, and then its payload.
import { BitReader, BitWriter, decodeVarint, encodeVarint } from "@bitloom/bitio";
import { CorruptDataError, checkOutputSize, concatBytes } from "@bitloom/core";

export function packMessage(length: number, payload: Uint8Array): Uint8Array<ArrayBuffer> {
  return concatBytes([encodeVarint(length), payload]);
}

/** Reads the length, and checks that the output, at `symbolSize` bytes a symbol, is within the limit. */
export function unpackMessage(
  input: Uint8Array,
  maxOutput?: number,
  symbolSize: number = 1,
): { length: number; payload: Uint8Array } {
  const { value: length, end } = decodeVarint(input);
  checkOutputSize(length * symbolSize, maxOutput);
  return { length, payload: input.subarray(end) };
}

/** The bits of a message after its length. */
export function payloadBits(message: Uint8Array): number {
  return 8 * unpackMessage(message, Number.POSITIVE_INFINITY).payload.length;
}

/** A message whose payload is bits, filled up with zeros. An empty message has none. */
export function encodeBitMessage(length: number, write: (writer: BitWriter) => void): Uint8Array {
  const writer = new BitWriter(length);
  if (length > 0) write(writer);
  return packMessage(length, writer.toBytes());
}

/** Reverses `encodeBitMessage`, and checks that nothing is left over. */
export function decodeBitMessage(
  input: Uint8Array,
  maxOutput: number | undefined,
  read: (reader: BitReader, length: number) => Uint8Array,
): Uint8Array {
  const { length, payload } = unpackMessage(input, maxOutput);
  const reader = new BitReader(payload);
  const output = length > 0 ? read(reader, length) : new Uint8Array(0);
  if (reader.remaining < 8 && reader.peekBits(8) === 0) return output;
  throw new CorruptDataError(`the data is damaged: ${reader.remaining} bits are left after the last symbol.`);
}
