export { zCodec as default } from "../../z/codec.js";
