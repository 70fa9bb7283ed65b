export { recordsCodec as default } from "../../records/codec.js";
