// The .xz file format, version 1.2.1.

import { type ByteQueue, equalBytes } from "@bitloom/core";
import { damaged, type Waiting } from "@bitloom/core/coders";
import { take } from "../payload.js";
import type { Check } from "./checks.js";

export const XZ: string = "xz";
export const STREAM_MAGIC: readonly number[] = [0xfd, 0x37, 0x7a, 0x58, 0x5a, 0x00];
export const LZMA2_ID: number = 0x21;
/** Every part of a file is a multiple of this long. */
export const ALIGNMENT: number = 4;
export const CRC_SIZE: number = 4;
/** Of an integer with seven bits to a byte. */
export const MAX_INTEGER_SIZE: number = 9;

/** The integer that some bytes start with and its length, unless it is cut off, too long, or padded. */
export function integerOf(bytes: Uint8Array): [value: number, length: number] | undefined {
  const length = bytes.subarray(0, MAX_INTEGER_SIZE).findIndex((byte) => byte < 0x80) + 1;
  if (length === 0 || (length > 1 && bytes[length - 1] === 0)) return undefined;
  return [bytes.subarray(0, length).reduceRight((value, byte) => 128 * value + (byte & 0x7f), 0), length];
}

/** Reads the zeros that bring the stream to a whole number of words, and returns them. */
export function* readPadding(queue: ByteQueue): Waiting<Uint8Array> {
  const padding = yield* take(queue, XZ, (ALIGNMENT - (queue.position % ALIGNMENT)) % ALIGNMENT);
  if (padding.some((byte) => byte !== 0)) throw damaged(XZ, queue.position, "padding that is not zero");
  return padding;
}

/** Reads a stored checksum, and compares it. */
export function* expectDigest(queue: ByteQueue, check: Check, reason: string): Waiting {
  const digest = check.digest();
  if (!equalBytes(digest, yield* take(queue, XZ, digest.length))) throw damaged(XZ, queue.position, reason);
}
