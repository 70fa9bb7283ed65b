export { lzfastCodec as default } from "../../lempel-ziv/fast/codec.js";
