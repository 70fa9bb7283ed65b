import { ByteReader, ByteWriter } from "@bitloom/bitio";
import { type CodecContext, checkOutputSize } from "@bitloom/core";

/** After this many equal bytes comes the count of those that follow, as a varint. */
const RUN_START = 4;

/**
 * Shortens each run of four or more equal bytes to four of them and a count of the rest.
 *
 * @example encodeRuns(Uint8Array.of(1, 9, 9, 9, 9, 9, 9)) // [1, 9, 9, 9, 9, 2]
 */
export function encodeRuns(input: Uint8Array): Uint8Array {
  const writer = new ByteWriter(input.length);
  let copied = 0;
  for (let start = 0, end = 1; start < input.length; start = end++) {
    while (end < input.length && input[end] === input[start]) end++;
    if (end - start < RUN_START) continue;
    writer.writeBytes(input.subarray(copied, start + RUN_START)).writeVarint(end - start - RUN_START);
    copied = end;
  }
  return writer.writeBytes(input.subarray(copied)).toBytes();
}

/** Calls `visit` with each byte and the number of times that it stands in the output. */
function forEachRun(input: Uint8Array, visit: (byte: number, count: number) => void): void {
  const reader = new ByteReader(input);
  for (let previous = -1, seen = 0; reader.remaining > 0; ) {
    const byte = reader.readByte();
    seen = byte === previous ? seen + 1 : 1;
    previous = seen === RUN_START ? -1 : byte;
    visit(byte, seen === RUN_START ? 1 + reader.readVarint() : 1);
  }
}

/** Reverses `encodeRuns`. */
export function decodeRuns(input: Uint8Array, { maxOutput }: CodecContext = {}): Uint8Array {
  let size = 0;
  forEachRun(input, (_byte, count) => {
    size += count;
  });
  checkOutputSize(size, maxOutput);
  const output = new Uint8Array(size);
  let position = 0;
  forEachRun(input, (byte, count) => {
    if (count === 1) output[position] = byte;
    else output.fill(byte, position, position + count);
    position += count;
  });
  return output;
}
