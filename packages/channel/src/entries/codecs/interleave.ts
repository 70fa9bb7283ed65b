export { interleaveCodec as default } from "../../interleave/codec.js";
