export { lzliveCodec as default } from "../../lempel-ziv/live/codec.js";
