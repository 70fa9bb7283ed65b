export type { DecodeOptions, DelimitedOptions, FlushOptions, StreamOptions } from "@bitloom/core/coders";
export { type EncodedBzip2Block, encodeBzip2Block } from "./bzip2/block-encoder.js";
export {
  type Bzip2StreamOptions,
  decodeBzip2,
  decodeBzip2Stream,
  encodeBzip2,
  encodeBzip2Stream,
} from "./bzip2/bzip2.js";
export type { Bzip2DecodeOptions, Bzip2Header } from "./bzip2/decoder.js";
export type { Bzip2Options } from "./bzip2/encoder.js";
export type { Bzip2Block } from "./bzip2/splitter.js";
export {
  decodeDeflate,
  decodeDeflateStream,
  decodeGzip,
  decodeGzipStream,
  decodeZlib,
  decodeZlibStream,
  encodeDeflate,
  encodeDeflateStream,
  encodeGzip,
  encodeGzipStream,
  encodeZlib,
  encodeZlibStream,
} from "./deflate/deflate.js";
export type { DeflateOptions } from "./deflate/deflater.js";
export type { GzipDecodeOptions } from "./deflate/inflater.js";
export type { GzipHeader } from "./deflate/pako-inflater.js";
export { default } from "./plugin.js";
export type { ZDecodeOptions, ZHeader } from "./z/decoder.js";
export type { ZOptions } from "./z/encoder.js";
export { decodeZ, decodeZStream, encodeZ, encodeZStream } from "./z/z.js";
