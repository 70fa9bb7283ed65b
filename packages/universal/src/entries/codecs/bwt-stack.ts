export { bwtStackCodec as default } from "../../recency/bwt-stack.js";
