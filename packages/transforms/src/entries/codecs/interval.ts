export { intervalCodec as default } from "../../interval/codec.js";
