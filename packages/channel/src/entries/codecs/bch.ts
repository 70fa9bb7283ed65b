export { bchCodec as default } from "../../bch/codec.js";
