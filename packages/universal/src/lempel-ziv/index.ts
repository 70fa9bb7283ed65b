export { decodeLz78, encodeLz78, type Lz78Options } from "./dictionary/lz78.js";
export { decodeLzw, encodeLzw, type LzwOptions } from "./dictionary/lzw.js";
export { LzwExpander } from "./dictionary/lzw-expander.js";
export type { LzwLayout } from "./dictionary/lzw-layout.js";
export { LzwParser } from "./dictionary/lzw-parser.js";
export { type Phrase, phrasesOf } from "./phrases.js";
export { decodeLz77, encodeLz77, type Lz77Options } from "./window/lz77.js";
export { decodeLzfg, encodeLzfg, type LzfgOptions } from "./window/lzfg.js";
export { decodeLzss, encodeLzss, type LzssOptions } from "./window/lzss.js";
