// A natural number's key is a 1, its Levenshtein codeword, and zeros to fill the byte. The key of a negative
// n is that of -1 - n with every bit inverted. No key starts another, so a tuple's is its members' in a row.
import { assertBytes, CorruptDataError, formatCount } from "@bitloom/core";
import { BitReader } from "./bits/reader.js";
import { BitWriter } from "./bits/writer.js";
import { levenshtein } from "./codes/levenshtein.js";
import { multiplyAdd, narrow, toInteger } from "./integer.js";

const code = /* @__PURE__ */ levenshtein();

/**
 * Encodes an integer, or a tuple of them, so that comparing the bytes compares the values. A tuple's key
 * starts with the keys of its prefixes, and sorts after them.
 *
 * @example encodeKey([-1, 0, 5]) // [0x7f, 0x80, 0xf1]
 */
export function encodeKey(key: number | bigint | readonly (number | bigint)[]): Uint8Array<ArrayBuffer> {
  const members: readonly unknown[] = Array.isArray(key) ? key : [key];
  const writer = new BitWriter(32);
  const negatives: [start: number, end: number][] = [];
  for (const member of members) {
    const value = toInteger(member, "a key");
    const start = writer.position / 8;
    writer.writeBits(1, 1);
    code.write(writer, value < 0 ? multiplyAdd(-value, 1, -1) : value);
    writer.align();
    if (value < 0) negatives.push([start, writer.position / 8]);
  }
  const bytes = writer.toBytes();
  for (const [start, end] of negatives) for (let index = start; index < end; index++) bytes[index] ^= 255;
  return bytes;
}

/** Reverses `encodeKey`, giving a list even for one integer. A member is a bigint only beyond 2^53 - 1. */
export function decodeKey(bytes: Uint8Array): (number | bigint)[] {
  assertBytes(bytes, "a key");
  const plain = new BitReader(bytes);
  let inverted: BitReader | undefined;
  const members: (number | bigint)[] = [];
  for (let index = 0; index < bytes.length; ) {
    const negative = bytes[index] < 128;
    if (negative) inverted ??= new BitReader(bytes.map((byte) => ~byte));
    const reader = (negative && inverted) || plain;
    reader.seek(8 * index + 1);
    const magnitude = code.readBig(reader);
    if (reader.readBits(-reader.position & 7) !== 0) {
      throw new CorruptDataError(`the integer at byte ${formatCount(index)} of the key is malformed.`);
    }
    members.push(narrow(negative ? ~magnitude : magnitude));
    index = reader.position / 8;
  }
  return members;
}
