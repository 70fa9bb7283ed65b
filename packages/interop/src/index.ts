export type { FlushOptions, StreamOptions } from "@bitloom/core/coders";
export { decodeBrotli, decodeBrotliStream, encodeBrotli, encodeBrotliStream } from "./brotli/brotli.js";
export { decodeLz4, decodeLz4Stream, encodeLz4, encodeLz4Stream } from "./lz4/lz4.js";
export type { DecodeOptions, EncodeOptions, FrameHeader } from "./options.js";
export { default } from "./plugin.js";
export { decodeXz, decodeXzStream } from "./xz/xz.js";
export { decodeZstd, decodeZstdStream, encodeZstd, encodeZstdStream } from "./zstd/zstd.js";
