export * from "./cm/index.js";
export * from "./lempel-ziv/index.js";
export * from "./modelling/index.js";
export { default } from "./plugin.js";
export { removeRepeats, restoreRepeats } from "./rep/rep.js";
export { decodeRunmix, encodeRunmix } from "./runmix/runmix.js";
