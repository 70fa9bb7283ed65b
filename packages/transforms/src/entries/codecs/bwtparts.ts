export { sortedPartsCodec as default } from "../../sorted-parts/codec.js";
