export { bzip2Codec as default } from "../../bzip2/codec.js";
