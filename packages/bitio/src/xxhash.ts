import { assertBytes, BadInputError } from "@bitloom/core";
import { show } from "./integer.js";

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
/** A long input takes many calls, since a function that is optimised in the middle of its loop stays slow. */
const STRETCH = 4096;

/** The four independent lanes of the hash. */
const lanes: Int32Array = /* @__PURE__ */ new Int32Array(4);

function absorb(view: DataView, start: number, end: number): void {
  let first = lanes[0];
  let second = lanes[1];
  let third = lanes[2];
  let fourth = lanes[3];
  for (let offset = start; offset < end; offset += 16) {
    first = round(first, view.getInt32(offset, true));
    second = round(second, view.getInt32(offset + 4, true));
    third = round(third, view.getInt32(offset + 8, true));
    fourth = round(fourth, view.getInt32(offset + 12, true));
  }
  lanes[0] = first;
  lanes[1] = second;
  lanes[2] = third;
  lanes[3] = fourth;
}

/** Hashes a multiple of 16 bytes. */
function hashStripes(bytes: Uint8Array, start: number, end: number, seed: number): number {
  lanes[0] = seed + PRIME_1 + PRIME_2;
  lanes[1] = seed + PRIME_2;
  lanes[2] = seed;
  lanes[3] = seed - PRIME_1;
  if (end - start < VIEW_LENGTH) {
    for (let word = 0; start + 4 * word < end; word++)
      lanes[word & 3] = round(lanes[word & 3], wordAt(bytes, start + 4 * word));
  } else {
    const view = new DataView(bytes.buffer, bytes.byteOffset, end);
    for (let offset = start; offset < end; offset += STRETCH)
      absorb(view, offset, Math.min(end, offset + STRETCH));
  }
  return (
    (rotateLeft(lanes[0], 1) +
      rotateLeft(lanes[1], 7) +
      rotateLeft(lanes[2], 12) +
      rotateLeft(lanes[3], 18)) |
    0
  );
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
  if (typeof seed !== "number" || (seed >>> 0 !== seed && (seed | 0) !== seed)) {
    throw new BadInputError(`the seed must be an integer of 32 bits, not ${show(seed)}.`);
  }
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
