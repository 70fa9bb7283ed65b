export { expandChunk, startExpanding } from "./expand";
export { SIZES, STREAMS } from "./format";
export { parseChunk, startParsing } from "./parse";
