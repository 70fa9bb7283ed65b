export { intcodeCodec as default } from "../../stages/intcode-codec.js";
