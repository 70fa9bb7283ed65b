// Nothing outside calls the steps of a batch. They are exported so that they stay calls: each then has the registers
// to itself, and an engine swaps in its optimised code within the first few batches.
export { exchange, hashBatch, pickSources } from "./candidates";
export { chooseMatches, settleLongMatch } from "./choose";
export { SIZES, STREAMS } from "./format";
export { takeMatches } from "./greedy";
export { parseBatch, parseChunk, startParsing } from "./parse";
export { compare, rank } from "./ranking";
export { writeSequences } from "./sequences";
