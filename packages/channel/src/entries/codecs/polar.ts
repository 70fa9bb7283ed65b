export { polarCodec as default } from "../../polar/codec.js";
