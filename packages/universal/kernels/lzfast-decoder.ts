// A kernel of its own, so that a program that only decodes does not carry the parser.
export { expandChunk, readDistances, startExpanding } from "./lzfast/expand";
export { SIZES, STREAMS } from "./lzfast/format";
