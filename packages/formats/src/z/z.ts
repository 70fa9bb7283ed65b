import {
  type ByteStream,
  decodeStream,
  decodeWhole,
  refuseFlushing,
  runStream,
  runWhole,
  type StreamOptions,
} from "@bitloom/core/coders";
import { type ZDecodeOptions, zDecoder } from "./decoder.js";
import { type ZOptions, zEncoder } from "./encoder.js";

/** Makes a .Z file, as Unix `compress` does. */
export function encodeZ(input: Uint8Array, options: ZOptions = {}): Uint8Array<ArrayBuffer> {
  return runWhole(zEncoder(options), input);
}

/** Restores a .Z file. The format has no checksum, length or end mark, so damage or a cut can go unseen. */
export function decodeZ(input: Uint8Array, options: ZDecodeOptions = {}): Uint8Array<ArrayBuffer> {
  return decodeWhole(zDecoder(options), input, options);
}

/** `encodeZ` as a stream. */
export function encodeZStream(options: ZOptions & StreamOptions = {}): ByteStream {
  refuseFlushing(".Z", options);
  return runStream(zEncoder(options), options);
}

/** `decodeZ` as a stream. */
export function decodeZStream(options: ZDecodeOptions & StreamOptions = {}): ByteStream {
  return decodeStream(zDecoder(options), options);
}
