export { lz77Codec as default } from "../../lempel-ziv/window/lz77-codec.js";
