import type { ByteStream, FlushOptions, StreamOptions } from "@bitloom/core/coders";
import type { DecodeOptions, EncodeOptions } from "../options.js";
import { decode, decoderStream, encode, encoderStream } from "../run.js";
import { loadLz4Decoder } from "./decoder.js";
import { lz4Writer } from "./encoder.js";

/** Makes an LZ4 frame with a checksum. `level` is 1 to 12; 1 by default. */
export function encodeLz4(input: Uint8Array, options: EncodeOptions = {}): Promise<Uint8Array<ArrayBuffer>> {
  return encode(lz4Writer, input, options);
}

/** Restores any number of LZ4 frames, and checks every checksum that they have. */
export function decodeLz4(input: Uint8Array, options: DecodeOptions = {}): Promise<Uint8Array<ArrayBuffer>> {
  return decode(loadLz4Decoder, input, options);
}

/** `encodeLz4` as a stream. */
export function encodeLz4Stream(options: EncodeOptions & FlushOptions = {}): ByteStream {
  return encoderStream(lz4Writer, options);
}

/** `decodeLz4` as a stream. */
export function decodeLz4Stream(options: DecodeOptions & StreamOptions = {}): ByteStream {
  return decoderStream(loadLz4Decoder, options);
}
