export { deflateCodec as default } from "../../deflate/codec.js";
