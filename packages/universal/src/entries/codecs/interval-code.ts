export { intervalCodeCodec as default } from "../../recency/interval-code.js";
