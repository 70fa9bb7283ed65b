import { type DecodeSettings, decodeFile, type EncodeSettings, encodeFile } from "@bitloom/container";
import { withLoadedRegistry } from "./registries/synchronous.js";

/** The pipeline is `default` and the registry has the built-in codecs, unless you give others. */
export type CompressOptions = Partial<EncodeSettings>;
export type DecompressOptions = Partial<DecodeSettings>;

/**
 * Compresses bytes into a .blm file, which records all that `decompress` needs.
 *
 * @example compress(bytes, { pipeline: "bwt+mtf+rle+huffman" })
 */
export function compress(input: Uint8Array, options: CompressOptions = {}): Uint8Array<ArrayBuffer> {
  return encodeFile(input, { ...withLoadedRegistry(options), pipeline: options.pipeline ?? "default" });
}

/** Restores the bytes of a .blm file. Damage is repaired or else an error, never wrong output. */
export function decompress(input: Uint8Array, options: DecompressOptions = {}): Uint8Array<ArrayBuffer> {
  return decodeFile(input, withLoadedRegistry(options));
}
