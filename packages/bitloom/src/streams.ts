import {
  type ByteRange,
  decodeChunks,
  decodeRange,
  encodeChunks,
  type FlushSettings,
  type SeekableFile,
  type StreamSettings,
} from "@bitloom/container";
import { concatBytes, DEFAULT_MAX_OUTPUT, toTransformStream } from "@bitloom/core";
import type { CompressOptions, DecompressOptions } from "./compress.js";
import { namingOtherFormats } from "./formats/other-format.js";
import { type Binary, binaryChunks, type Input, inputChunks } from "./input.js";
import { withRegistry } from "./registries/complete.js";

/**
 * Compresses a stream, to the same bytes as `compress` gives unless it is flushed.
 *
 * @example await file.stream().pipeThrough(compressStream()).pipeTo(destination)
 */
export function compressStream(
  options: CompressOptions & FlushSettings & StreamSettings = {},
): TransformStream<Input, Uint8Array> {
  const settings = { ...withRegistry(options), pipeline: options.pipeline ?? "default" };
  return toTransformStream((source) => encodeChunks(source, settings), options.signal, inputChunks);
}

/** Restores a stream. Each block is checked before any of it comes out. */
export function decompressStream(
  options: DecompressOptions & StreamSettings = {},
): TransformStream<Binary, Uint8Array> {
  const settings = withRegistry(options);
  return toTransformStream(
    (source) => namingOtherFormats(source, (chunks) => decodeChunks(chunks, settings)),
    options.signal,
    binaryChunks,
  );
}

/**
 * Restores part of a file, reading and decoding only the blocks that hold it.
 *
 * @example await decompressRange(blob, { start: 1_000_000, end: 1_000_100 })
 */
export async function decompressRange(
  file: SeekableFile,
  range: ByteRange,
  options: Omit<DecompressOptions, "salvage"> & StreamSettings = {},
): Promise<Uint8Array<ArrayBuffer>> {
  const settings = { ...withRegistry(options), maxOutput: options.maxOutput ?? DEFAULT_MAX_OUTPUT };
  const parts: Uint8Array[] = [];
  for await (const part of decodeRange(file, range, settings)) parts.push(part);
  return concatBytes(parts);
}
