// The preset `fast` alone. It has no registry, so a bundle holds only the functions that it calls.

export { BitloomError, type ErrorCode, releaseMemory } from "@bitloom/core";
export { compress, type FastCompressOptions } from "./compress.js";
export { compressStream, type FastStreamOptions } from "./compress-stream.js";
export { decompress, decompressStream, decompressText, type FastDecompressOptions } from "./decompress.js";
