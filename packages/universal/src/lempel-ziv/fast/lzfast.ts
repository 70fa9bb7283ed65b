import { ByteReader, ByteWriter } from "@bitloom/bitio";
import {
  assertBytes,
  type CodecContext,
  CorruptDataError,
  checkInteger,
  checkOptions,
  checkOutputSize,
  concatBytes,
  formatCount,
  keptUntilRelease,
  LimitExceededError,
  MAX_BLOCK_SIZE,
} from "@bitloom/core";
import { openExpander, openWorkspace, STREAM_ROOM, STREAMS } from "./kernel.js";
import { readStream, writeStream } from "./streams.js";
import { traceChunks } from "./trace.js";

export const LZFAST_LEVEL = 2;
export const MAX_LZFAST_LEVEL = 3;
/** By the kernel's negative results, from -1 down. */
const FAULTS = [
  "a copy starts before the text does",
  "the phrases overflow the length of the text",
  "the streams do not end together",
];

/** Kept from call to call, as the kernel's memory is: touching fresh pages would take a tenth of the time. */
const keptWriter = /* @__PURE__ */ keptUntilRelease(() => new ByteWriter());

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
  const { length } = input;
  if (length > MAX_BLOCK_SIZE) {
    throw new LimitExceededError(`lzfast takes at most 128 MiB at a time, not ${formatCount(length)} bytes.`);
  }
  const { exports, bytes, sizes, streams, text, landmarks } = openWorkspace(length);
  bytes.set(input, text);
  exports.startParsing(text, length, landmarks, level);

  const writer = keptWriter().clear().writeVarint(length);
  const traced: { stream: Uint8Array; bits: number }[] = [];
  for (let parsed = 0; parsed < length; ) {
    parsed = exports.parseChunk();
    for (let index = 0; index < STREAMS.length; index++) {
      const start = streams + index * STREAM_ROOM;
      const stream = bytes.subarray(start, start + sizes[index]);
      const before = writer.length;
      writeStream(writer, stream, index < STREAMS.length - 1);
      if (trace) traced.push({ stream: stream.slice(), bits: 8 * (writer.length - before) });
    }
  }
  // The sink may itself use the writer.
  const output = writer.toBytes();
  if (trace) traceChunks(input, traced, trace);
  return output;
}

/** Reverses `encodeLzfast`. */
export function decodeLzfast(input: Uint8Array, { maxOutput, allocate }: CodecContext = {}): Uint8Array {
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
  return concatBytes([bytes.subarray(text, text + length)], allocate);
}
