export { decodeRunmix, encodeRunmix } from "./runmix.js";
