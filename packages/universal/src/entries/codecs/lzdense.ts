export { lzdenseCodec as default } from "../../lempel-ziv/dense/codec.js";
