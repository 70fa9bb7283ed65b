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

/** Hashes the first `length` bytes, a multiple of 16, in four independent lanes. */
function hashStripes(view: DataView, length: number, seed: number): number {
  let first = (seed + PRIME_1 + PRIME_2) | 0;
  let second = (seed + PRIME_2) | 0;
  let third = seed | 0;
  let fourth = (seed - PRIME_1) | 0;
  for (let offset = 0; offset < length; offset += 16) {
    first = round(first, view.getInt32(offset, true));
    second = round(second, view.getInt32(offset + 4, true));
    third = round(third, view.getInt32(offset + 8, true));
    fourth = round(fourth, view.getInt32(offset + 12, true));
  }
  return (rotateLeft(first, 1) + rotateLeft(second, 7) + rotateLeft(third, 12) + rotateLeft(fourth, 18)) | 0;
}

/**
 * Collet's XXH32, the checksum of .blm files. It is several times faster than a CRC in JavaScript.
 *
 * @example xxHash32(new Uint8Array(0)) // 0x02cc5d05
 */
export function xxHash32(bytes: Uint8Array, seed: number = 0): number {
  const { length } = bytes;
  let offset = length - (length % 16);
  let hash =
    offset > 0
      ? hashStripes(new DataView(bytes.buffer, bytes.byteOffset, length), offset, seed)
      : seed + PRIME_5;
  hash = (hash + length) | 0;
  for (; offset + 4 <= length; offset += 4) {
    const word =
      bytes[offset] | (bytes[offset + 1] << 8) | (bytes[offset + 2] << 16) | (bytes[offset + 3] << 24);
    hash = Math.imul(rotateLeft((hash + Math.imul(word, PRIME_3)) | 0, 17), PRIME_4);
  }
  for (; offset < length; offset++) {
    hash = Math.imul(rotateLeft((hash + Math.imul(bytes[offset], PRIME_5)) | 0, 11), PRIME_1);
  }
  hash = Math.imul(hash ^ (hash >>> 15), PRIME_2);
  hash = Math.imul(hash ^ (hash >>> 13), PRIME_3);
  return (hash ^ (hash >>> 16)) >>> 0;
}
