export { repetitionCodec as default } from "../../block/repetition-codec.js";
