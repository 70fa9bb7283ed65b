export { huffmanCodec as default } from "../../huffman/codec.js";
