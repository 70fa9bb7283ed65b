import { assertBytes, type CodecContext, checkInteger, checkOptions, type TraceSink } from "@bitloom/core";

export const MAX_DELTA_WIDTH = 8;
export const MAX_DELTA_STRIDE = 16_777_216;

/** The layout of the numbers. `inverseDelta` needs the same. */
export interface DeltaOptions {
  /** The bytes in an element, a little-endian integer: 1 to 8. By default 1. */
  readonly width?: number;
  /** How many elements back the one to subtract is: the number of channels or columns. By default 1. */
  readonly stride?: number;
  /** Writes the differences 0, -1, 1, -2 as 0, 1, 2, 3, so that small ones have zeros as high bytes. */
  readonly zigzag?: boolean;
}

/** Where the whole elements end. */
function endOfElements(input: Uint8Array, width: number, stride: number): number {
  assertBytes(input);
  checkInteger("the width", width, 1, MAX_DELTA_WIDTH);
  checkInteger("the stride", stride, 1, MAX_DELTA_STRIDE);
  return input.length - (input.length % width);
}

/**
 * Replaces each element by its difference from an earlier one, modulo 256^width. The first `stride`
 * elements, and bytes after the last whole element, stay as they are.
 *
 * @example delta(Uint8Array.of(10, 12, 11)) // [10, 2, 255]
 */
export function delta(input: Uint8Array, options: DeltaOptions = {}, context: CodecContext = {}): Uint8Array {
  const { width = 1, stride = 1, zigzag = false } = checkOptions(options, ["width", "stride", "zigzag"]);
  const end = endOfElements(input, width, stride);
  const output = new Uint8Array(input);
  const back = width * stride;
  for (let start = back; start < end; start += width) {
    for (let index = start, borrow = 0; index < start + width; index++) {
      const difference = input[index] - input[index - back] + borrow;
      output[index] = difference;
      borrow = difference >> 8;
    }
  }
  if (zigzag) foldSigns(output, back, end, width);
  if (context.trace) traceElements(input, output, width, back, context.trace);
  return output;
}

/** Reverses `delta`. */
export function inverseDelta(input: Uint8Array, options: DeltaOptions = {}): Uint8Array {
  const { width = 1, stride = 1, zigzag = false } = checkOptions(options, ["width", "stride", "zigzag"]);
  const end = endOfElements(input, width, stride);
  const output = new Uint8Array(input);
  const back = width * stride;
  if (zigzag) unfoldSigns(output, back, end, width);
  for (let start = back; start < end; start += width) {
    for (let index = start, carry = 0; index < start + width; index++) {
      const sum = output[index] + output[index - back] + carry;
      output[index] = sum;
      carry = sum >> 8;
    }
  }
  return output;
}

/** Doubles each element, and inverts the result if the element was negative. */
function foldSigns(bytes: Uint8Array, from: number, end: number, width: number): void {
  for (let start = from; start < end; start += width) {
    const sign = -(bytes[start + width - 1] >> 7);
    for (let index = start, carry = 0; index < start + width; index++) {
      const doubled = (bytes[index] << 1) | carry;
      bytes[index] = doubled ^ sign;
      carry = doubled >> 8;
    }
  }
}

function unfoldSigns(bytes: Uint8Array, from: number, end: number, width: number): void {
  for (let start = from; start < end; start += width) {
    const sign = -(bytes[start] & 1);
    for (let index = start + width - 1, carry = 0; index >= start; index--) {
      const byte = bytes[index];
      bytes[index] = ((byte >> 1) | carry) ^ sign;
      carry = (byte & 1) << 7;
    }
  }
}

function traceElements(
  input: Uint8Array,
  output: Uint8Array,
  width: number,
  back: number,
  trace: TraceSink,
): void {
  const elementAt = (bytes: Uint8Array, start: number): bigint =>
    bytes.subarray(start, start + width).reduceRight((value, byte) => value * 256n + BigInt(byte), 0n);
  for (let position = 0; position + width <= input.length; position += width) {
    const value = elementAt(input, position);
    const earlier = position < back ? 0n : elementAt(input, position - back);
    const cells = {
      value: String(value),
      difference: String(value - earlier),
      written: String(elementAt(output, position)),
    };
    trace({ kind: "row", position, length: width, cells });
  }
}
