export { golayCodec as default } from "../../block/golay-codec.js";
