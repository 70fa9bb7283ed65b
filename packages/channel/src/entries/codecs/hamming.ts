export { hammingCodec as default } from "../../block/codecs.js";
