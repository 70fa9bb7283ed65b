import { type DecodeSettings, decodeFile, type EncodeSettings, encodeFile } from "@bitloom/container";
import { nameOtherFormat } from "./formats/other-format.js";
import { type Binary, binaryToBytes, bytesToText, type Input, inputToBytes } from "./input.js";
import { withLoadedRegistry } from "./registries/synchronous.js";

/** The pipeline is `default` and the registry has the built-in codecs, unless you give others. */
export type CompressOptions = Partial<EncodeSettings>;
/** The registry has the built-in codecs, unless you give another. */
export type DecompressOptions = Partial<DecodeSettings>;

/**
 * Compresses bytes, or text as UTF-8, into a .blm file, which records all that `decompress` needs.
 *
 * @example compress(bytes, { pipeline: "bwt+mtf+rle+huffman" })
 */
export function compress(input: Input, options: CompressOptions = {}): Uint8Array<ArrayBuffer> {
  return encodeFile(inputToBytes(input), {
    ...withLoadedRegistry(options),
    pipeline: options.pipeline ?? "default",
  });
}

/** Restores the bytes of a .blm file. Damage is repaired or else an error, never wrong output. */
export function decompress(input: Binary, options: DecompressOptions = {}): Uint8Array<ArrayBuffer> {
  const file = binaryToBytes(input);
  try {
    return decodeFile(file, withLoadedRegistry(options));
  } catch (error) {
    throw nameOtherFormat(error, file);
  }
}

/** Restores the text of a .blm file. Bytes that are not UTF-8 are a `BadInputError`. */
export function decompressText(input: Binary, options: DecompressOptions = {}): string {
  return bytesToText(decompress(input, options));
}
