export { SIZES, STREAMS } from "./format";
export { parseChunk, startParsing } from "./parse";
