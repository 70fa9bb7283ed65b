import type { ByteStream, StreamOptions } from "@bitloom/core/coders";
import type { DecodeOptions } from "../options.js";
import { decode, decoderStream } from "../run.js";
import { loadXzDecoder } from "./decoder.js";

/** Restores an xz file of any number of streams, and checks every block and index. */
export function decodeXz(input: Uint8Array, options: DecodeOptions = {}): Promise<Uint8Array<ArrayBuffer>> {
  return decode(loadXzDecoder, input, options);
}

/** `decodeXz` as a stream. */
export function decodeXzStream(options: DecodeOptions & StreamOptions = {}): ByteStream {
  return decoderStream(loadXzDecoder, options);
}
