import {
  type ChunkSource,
  checkChunks,
  type FileInfo,
  type Health,
  inspectFile,
  repairChunks,
  type SeekableFile,
  type StreamSettings,
} from "@bitloom/container";
import { assertBytes, concatBytes, isBytes, toTransformStream } from "@bitloom/core";
import type { DecompressOptions } from "./compress.js";
import { withRegistry } from "./registries/complete.js";

type Options = Omit<DecompressOptions, "salvage"> & StreamSettings;

/** Describes a file: its sizes, protection, blocks and pipelines. It decodes no block. */
export async function inspect(
  file: SeekableFile,
  options: Pick<Options, "registry" | "memory"> = {},
): Promise<FileInfo> {
  return inspectFile(file, withRegistry(options));
}

/** Decodes a file, or a stream of its chunks, and reports how damaged it is. It rejects if any data is lost. */
export async function check(file: Uint8Array | ChunkSource, options: Options = {}): Promise<Health> {
  return checkChunks(isBytes(file) ? [file] : file, withRegistry(options));
}

/** Gives a damaged, protected file back as it was first written. It rejects if any data is lost. */
export async function repair(file: Uint8Array, options: Options = {}): Promise<Uint8Array<ArrayBuffer>> {
  assertBytes(file);
  const pieces: Uint8Array[] = [];
  for await (const piece of repairChunks([file], withRegistry(options))) pieces.push(piece);
  return concatBytes(pieces);
}

/** The same for a stream. If it fails, discard what it has given. */
export function repairStream(options: Options = {}): TransformStream<Uint8Array, Uint8Array> {
  const settings = withRegistry(options);
  return toTransformStream((source) => repairChunks(source, settings), options.signal);
}
