export { reedMullerCodec as default } from "../../polar/reed-muller-codec.js";
