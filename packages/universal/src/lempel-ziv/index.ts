export { LzwExpander } from "./dictionary/lzw-expander.js";
export type { LzwLayout } from "./dictionary/lzw-layout.js";
export { LzwParser } from "./dictionary/lzw-parser.js";
