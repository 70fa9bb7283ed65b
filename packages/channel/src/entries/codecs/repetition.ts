export { repetitionCodec as default } from "../../block/codecs.js";
