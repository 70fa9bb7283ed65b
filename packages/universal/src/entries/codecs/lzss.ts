export { lzssCodec as default } from "../../lempel-ziv/window/lzss-codec.js";
