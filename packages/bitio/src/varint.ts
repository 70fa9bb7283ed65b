// LEB128 in byte arrays, as the headers of codecs and files have it: seven bits a byte, low bits first, the
// top bit for "more". The code `leb128` is its kin for streams of bits and for bigints.
import { assertBytes, BadInputError, CorruptDataError, formatCount, TruncatedDataError } from "@bitloom/core";

/** Seven bits each hold 53. */
export const MAX_VARINT_SIZE: number = 8;

/** Writes a varint where there is room for it, and returns where it ends. */
export function putVarint(value: number, bytes: Uint8Array, start: number): number {
  if (!Number.isSafeInteger(value) || value < 0) {
    throw new BadInputError(`${value} is not an integer from 0 to 2^53 - 1.`);
  }
  let end = start;
  let rest = value;
  for (; rest > 127; rest = Math.floor(rest / 128)) bytes[end++] = (rest & 127) | 128;
  bytes[end] = rest;
  return end + 1;
}

/**
 * An integer below 2^53 as LEB128.
 *
 * @example encodeVarint(300) // [0xac, 0x02]
 */
export function encodeVarint(value: number): Uint8Array<ArrayBuffer> {
  const bytes = new Uint8Array(MAX_VARINT_SIZE);
  return bytes.slice(0, putVarint(value, bytes, 0));
}

/** `decodeVarint`, for what is known to be bytes. */
export function getVarint(bytes: Uint8Array, start: number): { value: number; end: number } {
  for (let value = 0, scale = 1, end = start; scale < 2 ** 53; scale *= 128) {
    const byte = bytes[end++];
    if (byte === undefined) {
      throw new TruncatedDataError(`the data ends too early, after ${formatCount(bytes.length)} bytes.`);
    }
    value += (byte & 127) * scale;
    if (byte > 127) continue;
    if (Number.isSafeInteger(value) && (byte > 0 || scale === 1)) return { value, end };
    break;
  }
  throw new CorruptDataError(`the number at byte ${formatCount(start)} is malformed or over 2^53.`);
}

/**
 * Reads the LEB128 integer at `start`, which must be below 2^53 and in its shortest form.
 *
 * @example decodeVarint(Uint8Array.of(0xac, 0x02, 7)) // { value: 300, end: 2 }
 */
export function decodeVarint(bytes: Uint8Array, start: number = 0): { value: number; end: number } {
  assertBytes(bytes);
  return getVarint(bytes, start);
}
