import type { CodecContext } from "@bitloom/core";
import { type BlockCoder, decodeBlocks, encodeBlocks, lazyBlockCoder } from "../block-coder.js";
import wasm from "../generated/huffman.js";
import { huffmanLengths } from "./lengths.js";

const huffmanCoder = /* @__PURE__ */ lazyBlockCoder("Huffman", wasm);

/** The longest codeword for a message. Each further bit doubles the decoder's table, which must be worth filling. */
export function lengthLimit(messageLength: number): number {
  return messageLength < 16_384 ? 11 : messageLength < 131_072 ? 12 : 13;
}

/** Codes bytes with the canonical Huffman code of their own counts, which it writes first. */
export function encodeHuffman(input: Uint8Array): Uint8Array {
  return encodeBlocks(huffmanCoder(), input, ({ bytes, counts, table }: BlockCoder) =>
    bytes.set(huffmanLengths(counts, lengthLimit(input.length)), table),
  );
}

/** Reverses `encodeHuffman`. */
export function decodeHuffman(input: Uint8Array, { maxOutput }: CodecContext = {}): Uint8Array {
  return decodeBlocks(huffmanCoder(), input, maxOutput);
}
