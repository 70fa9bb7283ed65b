import {
  type ByteStream,
  type FlushOptions,
  nodeZlib,
  refuseFlushing,
  type StreamOptions,
} from "@bitloom/core/coders";
import type { DecodeOptions, EncodeOptions } from "../options.js";
import { decode, decoderStream, encode, encoderStream } from "../run.js";
import { loadBrotliDecoder } from "./decoder.js";
import { brotliWriter } from "./encoder.js";

/** Makes a brotli stream (RFC 7932). `level` is 0 to 11; 11 by default. */
export function encodeBrotli(
  input: Uint8Array,
  options: EncodeOptions = {},
): Promise<Uint8Array<ArrayBuffer>> {
  return encode(brotliWriter, input, options);
}

/** Restores a brotli stream. The format has no checksum, so damage can go unseen. */
export function decodeBrotli(
  input: Uint8Array,
  options: DecodeOptions = {},
): Promise<Uint8Array<ArrayBuffer>> {
  return decode(loadBrotliDecoder, input, options);
}

/** `encodeBrotli` as a stream. It can flush only in Node. */
export function encodeBrotliStream(options: EncodeOptions & FlushOptions = {}): ByteStream {
  if (!nodeZlib()) refuseFlushing("brotli, without node:zlib,", options);
  return encoderStream(brotliWriter, options);
}

/** `decodeBrotli` as a stream. */
export function decodeBrotliStream(options: DecodeOptions & StreamOptions = {}): ByteStream {
  return decoderStream(loadBrotliDecoder, options);
}
