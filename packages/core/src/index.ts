export { ByteQueue } from "./byte-queue.js";
export { assertBytes, concatBytes, equalBytes, isBytes } from "./bytes.js";
export { assertList, checkChoice, checkInteger, checkOptions } from "./checks.js";
export {
  type Codec,
  type CodecContext,
  type Descriptor,
  defineCodec,
  type Options,
  type OptionsSchema,
  type OptionValue,
  type RepairReport,
  type Role,
} from "./codec.js";
export {
  BadInputError,
  BadOptionsError,
  BitloomError,
  CorruptDataError,
  createError,
  type ErrorCode,
  isDamage,
  LimitExceededError,
  messageOf,
  PluginError,
  TruncatedDataError,
  UncorrectableError,
  UnknownCodecError,
  UnsupportedError,
  WorkerError,
} from "./errors.js";
export { decodeName, encodeName } from "./file-names.js";
export { FLUSH, withFlushes } from "./flush.js";
export { keptUntilRelease, onReleaseMemory, releaseMemory } from "./kept-memory.js";
export { type Kernel, kernelFactory, lazyKernel } from "./kernel.js";
export {
  checkOutputSize,
  DEFAULT_MAX_OUTPUT,
  DEFAULT_MEMORY_LIMIT,
  formatCount,
  MAX_BLOCK_SIZE,
  MAX_STAGES,
} from "./limits.js";
export {
  defineModel,
  type IntervalDecoder,
  type IntervalEncoder,
  MAX_INTERVAL_TOTAL,
  type Model,
  type ModelContext,
  type ModelDefinition,
} from "./model.js";
export { nextTurn } from "./next-turn.js";
export { definePlugin, type Plugin, type Preset, type SelectionTools } from "./plugin.js";
export { createRandom, type Random } from "./random.js";
export { releaseBytes } from "./release.js";
export { borrowScratch, returnScratch } from "./scratch.js";
export type { ChannelDefinition, Link } from "./simulation.js";
export { type ChunkTransform, toTransformStream } from "./stream.js";
export type {
  CodewordEvent,
  IntervalEvent,
  NodeEvent,
  NoteEvent,
  ParityEvent,
  PhraseEvent,
  RankEvent,
  RotationEvent,
  RowEvent,
  SymbolEvent,
  TraceEvent,
  TraceSink,
  TraceStep,
} from "./trace.js";
