import { type BlockPool, decodeChunks, encodeChunks } from "@bitloom/container";
import { namingOtherFormats } from "../formats/other-format.js";
import { withRegistry } from "../registries/complete.js";
import type { compressStream, decompressStream } from "../streams.js";
import { sharedPool } from "./async.js";
import { type FlushableTransform, GeneratorTransform } from "./generator-transform.js";

type CompressSettings = NonNullable<Parameters<typeof compressStream>[0]>;
type DecompressSettings = NonNullable<Parameters<typeof decompressStream>[0]>;

/** The shared workers have only the built-in codecs, so a registry of the caller's runs here. */
function poolFor({ pool, registry }: CompressSettings | DecompressSettings): BlockPool | undefined {
  return pool ?? (registry ? undefined : sharedPool());
}

/**
 * A Node stream that compresses, on workers, to the same bytes as `compress` gives unless it is flushed.
 *
 * @example createReadStream("log").pipe(createCompress({ pipeline: "fast" })).pipe(response)
 */
export function createCompress(options: CompressSettings = {}): FlushableTransform {
  const settings = {
    ...withRegistry(options),
    pool: poolFor(options),
    pipeline: options.pipeline ?? "default",
  };
  return new GeneratorTransform((source) => encodeChunks(source, settings), options.signal);
}

/** A Node stream that restores a .blm file. It hands on each block, and each flush, as soon as that has arrived. */
export function createDecompress(options: DecompressSettings = {}): FlushableTransform {
  const settings = { ...withRegistry(options), pool: poolFor(options) };
  return new GeneratorTransform(
    (source) => namingOtherFormats(source, (chunks) => decodeChunks(chunks, settings)),
    options.signal,
  );
}
