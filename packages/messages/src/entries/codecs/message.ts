export { messageCodec as default } from "../../codec.js";
