import {
  type ByteStream,
  type DelimitedOptions,
  decodeStream,
  decodeWhole,
  encodeStream,
  encodeWhole,
  type FlushOptions,
  type StreamOptions,
} from "@bitloom/core/coders";
import { type DeflateOptions, deflater } from "./deflater.js";
import { type GzipDecodeOptions, gzipInflater, inflater } from "./inflater.js";

/** Makes a gzip file (RFC 1952) of one member, with no name or time in its header. */
export function encodeGzip(input: Uint8Array, options: DeflateOptions = {}): Uint8Array<ArrayBuffer> {
  return encodeWhole(deflater("gzip", options), input);
}

/** Restores a gzip file of any number of members, and checks the CRC and length of each. */
export function decodeGzip(input: Uint8Array, options: GzipDecodeOptions = {}): Uint8Array<ArrayBuffer> {
  return decodeWhole(gzipInflater(options), input, options);
}

/** `encodeGzip` as a stream. */
export function encodeGzipStream(options: DeflateOptions & FlushOptions = {}): ByteStream {
  return encodeStream(deflater("gzip", options), options);
}

/** `decodeGzip` as a stream. */
export function decodeGzipStream(options: GzipDecodeOptions & StreamOptions = {}): ByteStream {
  return decodeStream(gzipInflater(options), options);
}

/** Makes zlib data (RFC 1950): deflate with a two-byte header and an Adler-32 checksum. */
export function encodeZlib(input: Uint8Array, options: DeflateOptions = {}): Uint8Array<ArrayBuffer> {
  return encodeWhole(deflater("zlib", options), input);
}

/** Restores zlib data, and checks its checksum. */
export function decodeZlib(input: Uint8Array, options: DelimitedOptions = {}): Uint8Array<ArrayBuffer> {
  return decodeWhole(inflater("zlib", options), input, options);
}

/** `encodeZlib` as a stream. */
export function encodeZlibStream(options: DeflateOptions & FlushOptions = {}): ByteStream {
  return encodeStream(deflater("zlib", options), options);
}

/** `decodeZlib` as a stream. */
export function decodeZlibStream(options: DelimitedOptions & StreamOptions = {}): ByteStream {
  return decodeStream(inflater("zlib", options), options);
}

/** Makes raw deflate data (RFC 1951), with no header or checksum. */
export function encodeDeflate(input: Uint8Array, options: DeflateOptions = {}): Uint8Array<ArrayBuffer> {
  return encodeWhole(deflater("deflate", options), input);
}

/** Restores raw deflate data. The format has no checksum, so damage can go unseen. */
export function decodeDeflate(input: Uint8Array, options: DelimitedOptions = {}): Uint8Array<ArrayBuffer> {
  return decodeWhole(inflater("deflate", options), input, options);
}

/** `encodeDeflate` as a stream. */
export function encodeDeflateStream(options: DeflateOptions & FlushOptions = {}): ByteStream {
  return encodeStream(deflater("deflate", options), options);
}

/** `decodeDeflate` as a stream. */
export function decodeDeflateStream(options: DelimitedOptions & StreamOptions = {}): ByteStream {
  return decodeStream(inflater("deflate", options), options);
}
