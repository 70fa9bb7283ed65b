export { golayCodec as default } from "../../block/codecs.js";
