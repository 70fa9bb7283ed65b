export { repCodec } from "./rep-codec.js";
export { decodeRunmix, encodeRunmix } from "./runmix.js";
