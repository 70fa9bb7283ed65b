import { type CodecContext, lazyKernel } from "@bitloom/core";
import { type BlockExports, decodeBlocks, encodeBlocks } from "../block-coder.js";
import wasm from "../generated/huffman.js";
import { optimalLengths } from "./lengths.js";

const huffmanKernel = /* @__PURE__ */ lazyKernel<BlockExports>("Huffman", wasm);

/** The longest codeword for a message. Each further bit doubles the decoder's table, which must be worth filling. */
export function lengthLimit(messageLength: number): number {
  return messageLength < 16_384 ? 11 : messageLength < 131_072 ? 12 : 13;
}

/** Codes bytes with the canonical Huffman code of their own counts, which it writes first. */
export function encodeHuffman(
  input: Uint8Array,
  { allocate }: Pick<CodecContext, "allocate"> = {},
): Uint8Array {
  const kernel = huffmanKernel();
  const { exports, bytes } = kernel;
  const buildCode = (): void => {
    const counts = new Uint32Array(bytes.buffer, exports.COUNTS.value, 256);
    bytes.set(optimalLengths(counts, lengthLimit(input.length)), exports.TABLE.value);
  };
  return encodeBlocks(kernel, input, buildCode, allocate);
}

/** Reverses `encodeHuffman`. */
export function decodeHuffman(
  input: Uint8Array,
  context: Pick<CodecContext, "maxOutput" | "allocate"> = {},
): Uint8Array {
  return decodeBlocks("Huffman", huffmanKernel(), input, context);
}
