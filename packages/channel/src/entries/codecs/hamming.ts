export { hammingCodec as default } from "../../block/hamming-codec.js";
