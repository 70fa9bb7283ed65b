export { quantizeCodec as default } from "../../bounded/codec.js";
