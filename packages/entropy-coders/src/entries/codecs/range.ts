export { rangeCodec as default } from "../../range/codec.js";
