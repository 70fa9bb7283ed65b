export { turboCodec as default } from "../../turbo/codec.js";
