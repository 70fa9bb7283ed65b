export {
  type BlockInfo,
  type BlockPool,
  type ByteRange,
  type FileInfo,
  inspect,
  type LostRange,
  type RandomAccess,
  type SeekableFile,
  type StreamSettings,
} from "@bitloom/container";
export {
  BadInputError,
  BadOptionsError,
  BitloomError,
  CorruptDataError,
  type ErrorCode,
  LimitExceededError,
  type Plugin,
  PluginError,
  TruncatedDataError,
  UncorrectableError,
  UnknownCodecError,
  UnsupportedError,
  WorkerError,
} from "@bitloom/core";
export type { Pipeline, PipelineSpec, Registry } from "@bitloom/registry";
export {
  type CompressOptions,
  compress,
  compressStream,
  type DecompressOptions,
  decompress,
  decompressRange,
  decompressStream,
} from "./compress.js";
export { createRegistry } from "./registry.js";
