export { default } from "./plugin.js";
export { decodeRunmix, encodeRunmix } from "./runmix/runmix.js";
