export { canonicalCodewords } from "./huffman/canonical.js";
export { decodeHuffman, encodeHuffman } from "./huffman/huffman.js";
export { huffmanLengths } from "./huffman/lengths.js";
export { default } from "./plugin.js";
