export { tansCodec as default } from "../../ans/tans-codec.js";
