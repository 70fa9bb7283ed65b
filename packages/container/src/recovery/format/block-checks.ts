import { xxHash32 } from "@bitloom/bitio";
import { checkAt } from "./header.js";

/** Each block has two checksums: one that can roll along a file to find it, and one that confirms it. */
export const BLOCK_CHECKS_SIZE: number = 8;
const SUM_SIZE = 4;

/** 0x9E3779B1, with a sign. */
export const MULTIPLIER: number = -1_640_531_535;
const SQUARE = /* @__PURE__ */ Math.imul(MULTIPLIER, MULTIPLIER);
const CUBE = /* @__PURE__ */ Math.imul(SQUARE, MULTIPLIER);
const FOURTH = /* @__PURE__ */ Math.imul(CUBE, MULTIPLIER);

/** The value at `MULTIPLIER`, modulo 2^32, of the polynomial whose coefficients are the bytes, the highest first. */
export function rollingSum(bytes: Uint8Array, start: number, end: number): number {
  let sum = 0;
  let index = start;
  // Four bytes at a time, only one multiplication waits for the one before.
  for (; index + 4 <= end; index += 4) {
    const high = (Math.imul(bytes[index], CUBE) + Math.imul(bytes[index + 1], SQUARE)) | 0;
    const low = (Math.imul(bytes[index + 2], MULTIPLIER) + bytes[index + 3]) | 0;
    sum = (Math.imul(sum, FOURTH) + ((high + low) | 0)) | 0;
  }
  for (; index < end; index++) sum = (Math.imul(sum, MULTIPLIER) + bytes[index]) | 0;
  return sum;
}

/** The blocks of a file that have checksums. One that fits in a block has none: its digest says as much. */
export function countBlocks(size: number, blockSize: number): number {
  return size > blockSize ? Math.ceil(size / blockSize) : 0;
}

/** Writes the checksums of the blocks of `chunk`, which starts at `position` in its file, into the file's `checks`. */
export function writeBlockChecks(
  checks: Uint8Array,
  chunk: Uint8Array,
  position: number,
  blockSize: number,
): void {
  const view = new DataView(checks.buffer, checks.byteOffset, checks.length);
  for (let start = 0; start < chunk.length; start += blockSize) {
    const end = Math.min(chunk.length, start + blockSize);
    const offset = ((position + start) / blockSize) * BLOCK_CHECKS_SIZE;
    view.setInt32(offset, rollingSum(chunk, start, end), true);
    view.setUint32(offset + SUM_SIZE, xxHash32(chunk, 0, start, end), true);
  }
}

/** The recorded rolling sum of a block. */
export function sumOf(checks: Uint8Array, block: number): number {
  return checkAt(checks, block * BLOCK_CHECKS_SIZE) | 0;
}

/** The recorded XXH32 of a block. */
export function hashOf(checks: Uint8Array, block: number): number {
  return checkAt(checks, block * BLOCK_CHECKS_SIZE + SUM_SIZE);
}
