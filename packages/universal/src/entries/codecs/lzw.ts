export { lzwCodec as default } from "../../lempel-ziv/dictionary/lzw-codec.js";
