export { lz78Codec as default } from "../../lempel-ziv/dictionary/lz78-codec.js";
