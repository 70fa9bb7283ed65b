export { ldpcCodec as default } from "../../ldpc/codec.js";
