import { ByteReader } from "@bitloom/bitio";
import {
  assertBytes,
  type CodecContext,
  CorruptDataError,
  checkInteger,
  checkOptions,
  checkOutputSize,
  concatBytes,
  formatCount,
  LimitExceededError,
  MAX_BLOCK_SIZE,
} from "@bitloom/core";
import { openExpander, openWorkspace, STREAM_ROOM, STREAMS } from "./kernel.js";
import { readStream } from "./streams.js";
import { withTrace } from "./trace.js";
import { type StreamWatcher, writeChunks } from "./write-chunks.js";

export const LZFAST_LEVEL = 2;
export const MAX_LZFAST_LEVEL = 3;
/** By the kernel's negative results, from -1 down. */
const FAULTS = [
  "a copy starts before the text does",
  "the phrases overflow the length of the text",
  "the streams do not end together",
];

/** The options of `encodeLzfast`. */
export interface LzfastOptions {
  /** The effort: 1 is the fastest, 2 the default, and 3 finds more in large inputs. Decoding needs no level. */
  readonly level?: number;
}

/** Compresses quickly: LZ77 over the whole input, with repeated distances and Huffman-coded streams. */
export function encodeLzfast(
  input: Uint8Array,
  options: LzfastOptions = {},
  { trace }: CodecContext = {},
): Uint8Array {
  const { level = LZFAST_LEVEL } = checkOptions(options, ["level"]);
  assertBytes(input);
  checkInteger("the level", level, 1, MAX_LZFAST_LEVEL);
  if (input.length > MAX_BLOCK_SIZE) {
    throw new LimitExceededError(
      `lzfast takes at most 128 MiB at a time, not ${formatCount(input.length)} bytes.`,
    );
  }
  return withTrace(input, trace, (watch) => encodeLzfastBlock(input, level, watch));
}

/**
 * `encodeLzfast` without its options and its trace, which the bundle of `bitloom/fast` can then leave out.
 *
 * @internal
 */
export function encodeLzfastBlock(
  block: Uint8Array,
  level: number = LZFAST_LEVEL,
  watch?: StreamWatcher,
): Uint8Array {
  assertBytes(block);
  const workspace = openWorkspace(block.length);
  const { exports, bytes, text, landmarks } = workspace;
  bytes.set(block, text);
  exports.startParsing(text, block.length, landmarks, level);
  return writeChunks(block.length, workspace, watch);
}

/** Reverses `encodeLzfast`. */
export function decodeLzfast(
  input: Uint8Array,
  { maxOutput, allocate, lend }: CodecContext = {},
): Uint8Array {
  assertBytes(input);
  const reader = new ByteReader(input);
  const length = reader.readVarint();
  checkOutputSize(length, maxOutput);
  if (length > MAX_BLOCK_SIZE)
    throw new CorruptDataError(`the length, ${formatCount(length)}, is over 128 MiB.`);
  const { exports, bytes, sizes, streams, text } = openExpander(length);
  exports.startExpanding(text, length);

  for (let expanded = 0; expanded < length; ) {
    const start = reader.position;
    for (let index = 0; index < STREAMS.length; index++) {
      sizes[index] = readStream(reader, bytes, streams + index * STREAM_ROOM);
    }
    const result = exports.expandChunk();
    if (result <= expanded) {
      throw new CorruptDataError(
        `in the chunk at byte ${formatCount(start)}, ${FAULTS[~result] ?? "there is no text"}.`,
      );
    }
    expanded = result;
  }
  if (reader.remaining > 0)
    throw new CorruptDataError(`${formatCount(reader.remaining)} bytes follow the last chunk.`);
  const expanded = bytes.subarray(text, text + length);
  return lend ? expanded : concatBytes([expanded], allocate);
}
