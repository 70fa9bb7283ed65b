export { addressesCodec as default } from "../../addresses/codec.js";
