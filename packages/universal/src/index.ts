export * from "./cm/index.js";
export * from "./lempel-ziv/index.js";
export * from "./modelling/index.js";
export { default } from "./plugin.js";
export * from "./runmix/index.js";
