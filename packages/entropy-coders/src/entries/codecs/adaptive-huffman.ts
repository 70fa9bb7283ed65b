export { adaptiveHuffmanCodec as default } from "../../huffman/adaptive-codec.js";
