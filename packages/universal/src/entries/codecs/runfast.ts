export { runfastCodec as default } from "../../runfast/codec.js";
