export { deltaCodec as default } from "../../delta/codec.js";
