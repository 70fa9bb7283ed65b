export { ransCodec as default } from "../../ans/rans-codec.js";
