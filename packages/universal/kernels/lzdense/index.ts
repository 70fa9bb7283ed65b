export { SIZES, STREAMS } from "../lzfast/format";
export { parseChunk, parseSegment, startParsing } from "./parse";
export { forgetPrices } from "./prices";
