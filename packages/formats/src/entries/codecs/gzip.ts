export { gzipCodec as default } from "../../deflate/codec.js";
