// The format. The first two bytes name the rarest non-zero bytes of the input: TWO and ESCAPE. After them,
// - 0 and TWO are the digits 1 and 2 of the length of a run of zeros, lowest first (Wheeler's code);
// - ESCAPE and a varint k stand for the byte TWO (k = 0), the byte ESCAPE (1), or k + 1 more of the last byte;
// - any other byte stands for itself.
// A run of zeros costs no marker, which is what makes it suit the output of move-to-front.

import { ByteReader, encodeVarint } from "@bitloom/bitio";
import { assertBytes, type CodecContext, CorruptDataError, checkOutputSize } from "@bitloom/core";

/** An escape and a count take two bytes, so they pay from three repeats on. */
const MIN_REPEATS = 3;

function rarestTwo(input: Uint8Array): number[] {
  const counts = new Uint32Array(256);
  for (let index = 0; index < input.length; index++) counts[input[index]]++;
  const bytes = Array.from({ length: 255 }, (_, index) => 255 - index);
  return bytes.sort((left, right) => counts[left] - counts[right]).slice(0, 2);
}

/**
 * Shortens runs of equal bytes. Other data grows by at most two bytes and one part in 127.
 *
 * @example runLength(Uint8Array.of(9, 9, 9, 9, 9, 0, 0, 0)) // [255, 254, 9, 254, 3, 0, 0]
 */
export function runLength(input: Uint8Array, { trace }: CodecContext = {}): Uint8Array {
  assertBytes(input);
  const { length } = input;
  if (length === 0) return new Uint8Array(0);
  const [two, marker] = rarestTwo(input);
  const output = new Uint8Array(2 + length + Math.ceil(length / 127));
  output.set([two, marker]);
  let size = 2;
  trace?.({ kind: "note", text: `the digit 2 is the byte ${two}, and the escape is ${marker}`, bits: 16 });
  for (let start = 0, end = 1; start < length; start = end++) {
    const byte = input[start];
    while (end < length && input[end] === byte) end++;
    const before = size;
    if (byte === 0) {
      for (let rest = end - start; rest > 0; rest = (rest - 1) >>> 1) output[size++] = rest & 1 ? 0 : two;
    } else {
      const repeats = end - start - 1;
      for (let copies = repeats < MIN_REPEATS ? repeats + 1 : 1; copies > 0; copies--) {
        if (byte === two || byte === marker) {
          output[size++] = marker;
          output[size++] = byte === two ? 0 : 1;
        } else output[size++] = byte;
      }
      if (repeats >= MIN_REPEATS) {
        output[size++] = marker;
        if (repeats <= 128) output[size++] = repeats - 1;
        else for (const part of encodeVarint(repeats - 1)) output[size++] = part;
      }
    }
    trace?.({
      kind: "rank",
      symbol: byte,
      rank: end - start,
      position: start,
      length: end - start,
      bits: 8 * (size - before),
    });
  }
  return output.slice(0, size);
}

/** Reads the runs and returns their total length. It writes them too, if given zeros to write over. */
function expand(input: Uint8Array, output?: Uint8Array): number {
  const reader = new ByteReader(input);
  const two = reader.readByte();
  const marker = reader.readByte();
  if (two === 0 || marker === 0 || two === marker)
    throw new CorruptDataError("the run markers are not valid.");
  let size = 0;
  for (let weight = 1; reader.remaining > 0; ) {
    let byte = reader.readByte();
    if (byte === 0 || byte === two) {
      size += byte === 0 ? weight : 2 * weight;
      weight *= 2;
      continue;
    }
    if (byte === marker) {
      const count = reader.readVarint();
      if (count > 1) {
        if (size === 0) throw new CorruptDataError("a run has no byte before it to repeat.");
        output?.fill(output[size - 1], size, size + count + 1);
        size += count + 1;
        weight = 1;
        continue;
      }
      byte = count === 0 ? two : marker;
    }
    if (output) output[size] = byte;
    size++;
    weight = 1;
  }
  return size;
}

/** Reverses `runLength`. */
export function inverseRunLength(input: Uint8Array, { maxOutput }: CodecContext = {}): Uint8Array {
  assertBytes(input);
  if (input.length === 0) return new Uint8Array(0);
  const size = expand(input);
  if (!Number.isSafeInteger(size)) throw new CorruptDataError("the length of a run overflows.");
  checkOutputSize(size, maxOutput);
  const output = new Uint8Array(size);
  expand(input, output);
  return output;
}
