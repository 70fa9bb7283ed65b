import type { ByteStream, FlushOptions, StreamOptions } from "@bitloom/core/coders";
import type { DecodeOptions, EncodeOptions } from "../options.js";
import { decode, decoderStream, encode, encoderStream } from "../run.js";
import { loadZstdDecoder } from "./decoder.js";
import { zstdWriter } from "./encoder.js";

/** Makes a Zstandard frame (RFC 8878) with a checksum. `level` is 1 to 22; 3 by default. */
export function encodeZstd(input: Uint8Array, options: EncodeOptions = {}): Promise<Uint8Array<ArrayBuffer>> {
  return encode(zstdWriter, input, options);
}

/** Restores any number of Zstandard frames, and checks each that has a checksum. */
export function decodeZstd(input: Uint8Array, options: DecodeOptions = {}): Promise<Uint8Array<ArrayBuffer>> {
  return decode(loadZstdDecoder, input, options);
}

/** `encodeZstd` as a stream. */
export function encodeZstdStream(options: EncodeOptions & FlushOptions = {}): ByteStream {
  return encoderStream(zstdWriter, options);
}

/** `decodeZstd` as a stream. */
export function decodeZstdStream(options: DecodeOptions & StreamOptions = {}): ByteStream {
  return decoderStream(loadZstdDecoder, options);
}
