export { arithmeticCodec as default } from "../../arithmetic/codec.js";
