import { type Codec, defineCodec } from "@bitloom/core";
import { decodeHuffman, encodeHuffman } from "./huffman.js";

export const huffmanCodec: Codec = defineCodec({
  id: "huffman",
  role: "compress",
  summary: "Canonical Huffman code, built from the counts of the bytes.",
  encode: (input) => encodeHuffman(input),
  decode: (input, _options, context) => decodeHuffman(input, context),
});
