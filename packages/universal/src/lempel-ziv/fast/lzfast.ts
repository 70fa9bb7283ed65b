import { ByteReader, ByteWriter } from "@bitloom/bitio";
import {
  assertBytes,
  type CodecContext,
  CorruptDataError,
  checkOutputSize,
  formatCount,
  LimitExceededError,
  MAX_BLOCK_SIZE,
} from "@bitloom/core";
import { decodeHuffman, encodeHuffman } from "@bitloom/entropy-coders";
import { checkInteger } from "../payload.js";
import { MAX_STREAM_SIZE, openWorkspace, STREAM_ROOM, STREAMS } from "./kernel.js";
import { traceChunks } from "./trace.js";

export const LZFAST_LEVEL = 2;
export const MAX_LZFAST_LEVEL = 3;
const MAX_TABLE_SIZE = 5_242_880;
/** A shorter stream seldom pays for its code table. */
const MIN_CODED_SIZE = 48;
/** By the kernel's negative results, from -1 down. */
const FAULTS = [
  "a copy starts before the text does",
  "the phrases overflow the length of the text",
  "the streams do not end together",
];

export interface LzfastOptions {
  /** The effort: 1 is the fastest, 2 the default, and 3 finds more in large inputs. Decoding needs no level. */
  readonly level?: number;
}

/** Compresses quickly: LZ77 over the whole input, with repeated distances and Huffman-coded streams. */
export function encodeLzfast(
  input: Uint8Array,
  { level = LZFAST_LEVEL }: LzfastOptions = {},
  { trace }: CodecContext = {},
): Uint8Array {
  assertBytes(input);
  checkInteger("the level", level, 1, MAX_LZFAST_LEVEL);
  const { length } = input;
  if (length > MAX_BLOCK_SIZE) {
    throw new LimitExceededError(`lzfast takes at most 128 MiB at a time, not ${formatCount(length)} bytes.`);
  }
  const tableSize = Math.min(16 * length + 128, MAX_TABLE_SIZE);
  const { exports, bytes, sizes, streams, text, tables } = openWorkspace(length, tableSize);
  bytes.set(input, text);
  exports.startParsing(text, length, tables, level);

  const writer = new ByteWriter(length + (length >> 10) + 32).writeVarint(length);
  const traced: { stream: Uint8Array; bits: number }[] = [];
  for (let parsed = 0; parsed < length; ) {
    parsed = exports.parseChunk(streams);
    for (let index = 0; index < STREAMS.length; index++) {
      const start = streams + index * STREAM_ROOM;
      const plain = bytes.subarray(start, start + sizes[index]);
      const coded =
        index < STREAMS.length - 1 && plain.length >= MIN_CODED_SIZE ? encodeHuffman(plain) : plain;
      const pays = coded.length < plain.length;
      const chosen = pays ? coded : plain;
      const before = writer.length;
      writer.writeVarint(2 * chosen.length + Number(pays)).writeBytes(chosen);
      if (trace) traced.push({ stream: plain.slice(), bits: 8 * (writer.length - before) });
    }
  }
  if (trace) traceChunks(input, traced, trace);
  return writer.toBytes();
}

/** Reverses `encodeLzfast`. */
export function decodeLzfast(input: Uint8Array, { maxOutput }: CodecContext = {}): Uint8Array {
  assertBytes(input);
  const reader = new ByteReader(input);
  const length = reader.readVarint();
  checkOutputSize(length, maxOutput);
  if (length > MAX_BLOCK_SIZE)
    throw new CorruptDataError(`the length, ${formatCount(length)}, is over 128 MiB.`);
  const { exports, bytes, sizes, streams, text } = openWorkspace(length, 0);
  exports.startExpanding(text, length);

  for (let expanded = 0; expanded < length; ) {
    const start = reader.position;
    for (let index = 0; index < STREAMS.length; index++) {
      const stream = readStream(reader);
      bytes.set(stream, streams + index * STREAM_ROOM);
      sizes[index] = stream.length;
    }
    const result = exports.expandChunk(streams);
    if (result <= expanded) {
      throw new CorruptDataError(
        `in the chunk at byte ${formatCount(start)}, ${FAULTS[~result] ?? "there is no text"}.`,
      );
    }
    expanded = result;
  }
  if (reader.remaining > 0)
    throw new CorruptDataError(`${formatCount(reader.remaining)} bytes follow the last chunk.`);
  return bytes.slice(text, text + length);
}

function readStream(reader: ByteReader): Uint8Array {
  const header = reader.readVarint();
  const stream = reader.readBytes(Math.floor(header / 2));
  try {
    if (header % 2 === 1) return decodeHuffman(stream, { maxOutput: MAX_STREAM_SIZE });
    if (stream.length <= MAX_STREAM_SIZE) return stream;
  } catch (error) {
    // The limit is the format's, and no option raises it.
    if (!(error instanceof LimitExceededError)) throw error;
  }
  throw new CorruptDataError(`the stream that ends at byte ${formatCount(reader.position)} is over 128 KiB.`);
}
