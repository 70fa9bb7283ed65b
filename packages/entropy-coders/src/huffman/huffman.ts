import { BitReader, BitWriter, ByteReader, ByteWriter } from "@bitloom/bitio";
import { type CodecContext, CorruptDataError, checkOutputSize } from "@bitloom/core";
import { canonicalCodewords } from "./canonical.js";
import { huffmanLengths } from "./lengths.js";

const MAX_LENGTH = 15;
const LENGTH_BITS = 4;

/** Codes bytes with the canonical Huffman code of their own counts, which it writes first. */
export function encodeHuffman(input: Uint8Array): Uint8Array {
  const counts = new Uint32Array(256);
  for (let index = 0; index < input.length; index++) counts[input[index]]++;
  const lengths = huffmanLengths(counts, MAX_LENGTH);
  const words = canonicalCodewords(lengths);
  const writer = new BitWriter(input.length);
  for (const length of lengths) {
    writer.writeBits(length > 0 ? 1 : 0, 1);
    if (length > 0) writer.writeBits(length, LENGTH_BITS);
  }
  for (let index = 0; index < input.length; index++)
    writer.writeBits(words[input[index]], lengths[input[index]]);
  return new ByteWriter().writeVarint(input.length).writeBytes(writer.toBytes()).toBytes();
}

/** Reverses `encodeHuffman`. */
export function decodeHuffman(input: Uint8Array, { maxOutput }: CodecContext = {}): Uint8Array {
  const header = new ByteReader(input);
  const size = header.readVarint();
  checkOutputSize(size, maxOutput);
  const reader = new BitReader(header.readBytes());
  const lengths = Uint8Array.from({ length: 256 }, () =>
    reader.readBits(1) ? reader.readBits(LENGTH_BITS) : 0,
  );
  const longest = Math.max(...lengths);
  const table = new Uint16Array(1 << longest);
  canonicalCodewords(lengths).forEach((word, symbol) => {
    const spare = longest - lengths[symbol];
    if (lengths[symbol] > 0) table.fill((lengths[symbol] << 8) | symbol, word << spare, (word + 1) << spare);
  });
  const output = new Uint8Array(size);
  for (let index = 0; index < size; index++) {
    const entry = table[reader.peekBits(longest)];
    if (entry === 0) throw new CorruptDataError(`bit ${reader.position} starts no Huffman codeword.`);
    reader.skip(entry >> 8);
    output[index] = entry;
  }
  return output;
}
