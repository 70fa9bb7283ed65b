import { assertBytes, BadInputError } from "@bitloom/core";

const PRIME_1 = -1_640_531_535;
const PRIME_2 = -2_048_144_777;
const PRIME_3 = -1_028_477_379;
const PRIME_4 = 668_265_263;
const PRIME_5 = 374_761_393;

function rotateLeft(value: number, count: number): number {
  return (value << count) | (value >>> (32 - count));
}

function round(lane: number, word: number): number {
  return Math.imul(rotateLeft((lane + Math.imul(word, PRIME_2)) | 0, 13), PRIME_1);
}

function wordAt(bytes: Uint8Array, offset: number): number {
  return bytes[offset] | (bytes[offset + 1] << 8) | (bytes[offset + 2] << 16) | (bytes[offset + 3] << 24);
}

/** Below this length, making a `DataView` costs more than it saves. */
const VIEW_LENGTH = 256;

/** Hashes a multiple of 16 bytes in four independent lanes. */
function hashStripes(bytes: Uint8Array, start: number, end: number, seed: number): number {
  const view = end - start < VIEW_LENGTH ? undefined : new DataView(bytes.buffer, bytes.byteOffset, end);
  let first = (seed + PRIME_1 + PRIME_2) | 0;
  let second = (seed + PRIME_2) | 0;
  let third = seed | 0;
  let fourth = (seed - PRIME_1) | 0;
  for (let offset = start; offset < end; offset += 16) {
    first = round(first, view ? view.getInt32(offset, true) : wordAt(bytes, offset));
    second = round(second, view ? view.getInt32(offset + 4, true) : wordAt(bytes, offset + 4));
    third = round(third, view ? view.getInt32(offset + 8, true) : wordAt(bytes, offset + 8));
    fourth = round(fourth, view ? view.getInt32(offset + 12, true) : wordAt(bytes, offset + 12));
  }
  return (rotateLeft(first, 1) + rotateLeft(second, 7) + rotateLeft(third, 12) + rotateLeft(fourth, 18)) | 0;
}

/**
 * Collet's XXH32, the checksum of .blm files. It is several times faster than a CRC in JavaScript.
 *
 * @param start with `end`, the part of `bytes` to hash. For a short part, that is quicker than making a view
 * @example xxHash32(new Uint8Array(0)) // 0x02cc5d05
 */
export function xxHash32(
  bytes: Uint8Array,
  seed: number = 0,
  start: number = 0,
  end: number = bytes.length,
): number {
  assertBytes(bytes);
  if (
    !(Number.isInteger(start) && Number.isInteger(end) && start >= 0 && start <= end && end <= bytes.length)
  ) {
    throw new BadInputError(`bytes ${start} to ${end} are not among the ${bytes.length} given.`);
  }
  let offset = end - ((end - start) % 16);
  let hash = offset > start ? hashStripes(bytes, start, offset, seed) : seed + PRIME_5;
  hash = (hash + end - start) | 0;
  for (; offset + 4 <= end; offset += 4) {
    hash = Math.imul(rotateLeft((hash + Math.imul(wordAt(bytes, offset), PRIME_3)) | 0, 17), PRIME_4);
  }
  for (; offset < end; offset++) {
    hash = Math.imul(rotateLeft((hash + Math.imul(bytes[offset], PRIME_5)) | 0, 11), PRIME_1);
  }
  hash = Math.imul(hash ^ (hash >>> 15), PRIME_2);
  hash = Math.imul(hash ^ (hash >>> 13), PRIME_3);
  return (hash ^ (hash >>> 16)) >>> 0;
}
