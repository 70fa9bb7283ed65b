export type {
  BlockInfo,
  BlockPool,
  ByteRange,
  FileInfo,
  Health,
  LostRange,
  RandomAccess,
  Repair,
  SeekableFile,
  StreamSettings,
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
  releaseMemory,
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
  type DecompressOptions,
  decompress,
  decompressText,
} from "./compress.js";
export { check, inspect, repair, repairStream } from "./maintenance.js";
export { createRegistry } from "./registries/complete.js";
export { compressStream, decompressRange, decompressStream } from "./streams.js";
