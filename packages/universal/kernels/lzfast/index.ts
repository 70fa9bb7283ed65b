export { expandChunk, startExpanding } from "./expand";
export { SIZES } from "./format";
export { parseChunk, startParsing } from "./parse";
