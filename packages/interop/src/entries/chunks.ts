/**
 * The decoders as generators, for the command.
 *
 * @internal
 * @module
 */
import { checkChoice } from "@bitloom/core";
import { decodeChunks as runDecoder } from "@bitloom/core/coders";
import { loadBrotliDecoder } from "../brotli/decoder.js";
import { loadLz4Decoder } from "../lz4/decoder.js";
import { checkLimits, type DecodeOptions } from "../options.js";
import { loadXzDecoder } from "../xz/decoder.js";
import { loadZstdDecoder } from "../zstd/decoder.js";

const LOADERS = { zstd: loadZstdDecoder, xz: loadXzDecoder, brotli: loadBrotliDecoder, lz4: loadLz4Decoder };

/** Decodes as a format's stream does, but with no copy: a chunk, in or out, is valid only until the next. */
export async function* decodeChunks(
  format: "zstd" | "xz" | "brotli" | "lz4",
  source: AsyncIterable<Uint8Array>,
  options: DecodeOptions = {},
): AsyncGenerator<Uint8Array> {
  checkChoice("format", format, Object.keys(LOADERS));
  checkLimits(options);
  yield* runDecoder((await LOADERS[format]())(options), source, options);
}
