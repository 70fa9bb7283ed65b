import { type CodecContext, checkOutputSize, TruncatedDataError } from "@bitloom/core";

// A packet starts with a byte n. Up to 127, n + 1 bytes follow as they are. From 129 on, one byte follows,
// to be repeated 257 - n times. 128 is skipped.
const MAX_PACKET = 128;
const NO_OPERATION = 128;

function runAt(input: Uint8Array, position: number): number {
  let length = 1;
  while (length < MAX_PACKET && input[position + length] === input[position]) length++;
  return length;
}

/** Codes each run of at least `minRun` equal bytes as two bytes, and copies the rest. */
export function packBits(input: Uint8Array, minRun: number, { trace }: CodecContext = {}): Uint8Array {
  const output: number[] = [];
  for (let position = 0, length = 0; position < input.length; position += length) {
    length = runAt(input, position);
    const isRun = length >= minRun;
    if (!isRun) {
      const most = Math.min(MAX_PACKET, input.length - position);
      for (length = 1; length < most && runAt(input, position + length) < minRun; ) length++;
    }
    const packet = isRun
      ? [257 - length, input[position]]
      : [length - 1, ...input.subarray(position, position + length)];
    output.push(...packet);
    // With no sink, the event is never built.
    trace?.({
      kind: "row",
      position,
      length,
      bits: 8 * packet.length,
      cells: { packet: isRun ? "run" : "copy", length },
    });
  }
  return Uint8Array.from(output);
}

/** Reverses `packBits`. Damaged input gives some output or a typed error, and never passes the limit. */
export function unpackBits(input: Uint8Array, { maxOutput }: CodecContext = {}): Uint8Array {
  const output: number[] = [];
  for (let position = 0; position < input.length; ) {
    const header = input[position++];
    if (header === NO_OPERATION) continue;
    const isRun = header > NO_OPERATION;
    const length = isRun ? 257 - header : header + 1;
    const end = position + (isRun ? 1 : length);
    if (end > input.length) throw new TruncatedDataError(`the packet at byte ${position - 1} is cut short.`);
    checkOutputSize(output.length + length, maxOutput);
    for (let index = 0; index < length; index++) output.push(input[isRun ? position : position + index]);
    position = end;
  }
  return Uint8Array.from(output);
}
