export { crcCodec as default } from "../../crc/codec.js";
