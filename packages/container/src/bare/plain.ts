// Files of one stage that is given as plain functions, with no registry and no pipeline.

import {
  ByteQueue,
  type CodecContext,
  CorruptDataError,
  checkOutputSize,
  concatBytes,
  DEFAULT_MAX_OUTPUT,
  DEFAULT_MEMORY_LIMIT,
} from "@bitloom/core";
import { checkNeededMemory } from "../block-codec.js";
import { partsOf } from "../block-decoder.js";
import { checksumOf } from "../checksum.js";
import type { EncodedBlock, FrameBlock } from "../frame/block-record.js";
import { locate, type PlacedBlock } from "../frame/place.js";
import { FrameWriter } from "../frame/writer.js";
import { checkSize } from "../settings.js";
import { untilWaiting } from "../waiting.js";
import type { Holding } from "../window/history.js";
import { WindowDecoder } from "../window/window-decoder.js";
import { readFrameChunks, readFrames } from "./frames.js";

type Allocate = CodecContext["allocate"];

/** How to decode plain files. Each function throws if it does not know the pipeline that a block records. */
export interface PlainDecoding {
  decodeBlock(block: FrameBlock, allocate: Allocate): Uint8Array;
  startSession(block: FrameBlock): (code: Uint8Array, size: number) => Uint8Array;
  /** Throws if a frame needs a dictionary or an older file. */
  refuse(need: string): never;
  readonly maxOutput?: number;
  readonly memory?: number;
}

/** Makes the file that `encodeFile` makes with one stage, which is recorded as `pipeline`, and no window. */
export function encodePlainFile(
  input: Uint8Array,
  pipeline: string,
  blockSize: number,
  encode: (data: Uint8Array) => Uint8Array,
): Uint8Array<ArrayBuffer> {
  const writer = new FrameWriter();
  const pieces: Uint8Array[] = [];
  for (let start = 0; start === 0 || start < input.length; start += blockSize) {
    const data = input.subarray(start, start + blockSize);
    const code = encode(data);
    const raw = code.length > data.length;
    pieces.push(
      ...writer.add({
        pipeline,
        raw,
        size: data.length,
        checksum: checksumOf(data),
        payload: raw ? data : code,
      }),
    );
  }
  return concatBytes([...pieces, ...writer.finish()]);
}

/** Gives a function that decodes and checks the blocks of a file, in order. */
function createDecoder(
  decoding: PlainDecoding,
  holding: Holding,
): (placed: PlacedBlock, allocate?: Allocate) => Uint8Array {
  checkSize("maxOutput", decoding.maxOutput);
  checkSize("memory", decoding.memory);
  const memory = decoding.memory ?? DEFAULT_MEMORY_LIMIT;
  const window = new WindowDecoder(undefined, memory, holding);
  let session: (code: Uint8Array, size: number) => Uint8Array;

  function checked(data: Uint8Array, { size, checksum }: EncodedBlock, mask: number): Uint8Array {
    if (data.length === size && ((checksumOf(data) ^ checksum) & mask) === 0) return data;
    throw new CorruptDataError("checksum mismatch in the decoded data.");
  }

  return (placed, allocate) => {
    const { block } = placed;
    if (block.terms?.base) decoding.refuse("patchFrom");
    if (block.terms?.dictionary !== undefined) decoding.refuse("a dictionary");
    try {
      checkNeededMemory(2 * block.size + block.payload.length, memory);
      if (block.piece === 0) session = decoding.startSession(block);
      if (block.piece !== undefined) return checked(session(block.payload, block.size), block, 0xffff);
      const parts = partsOf(block).map((part) =>
        checked(
          part.raw ? part.payload : decoding.decodeBlock(part, block.copying ? undefined : allocate),
          part,
          -1,
        ),
      );
      const { runs, missing } = window.complete(placed, parts, allocate);
      if (missing.length > 0) throw new CorruptDataError("it copies data that is not there.");
      return runs[0]?.data ?? parts[0];
    } catch (error) {
      throw locate(error, placed);
    }
  };
}

/** Restores a file. All the sizes are added up first, so that too large a one is refused before it is decoded. */
export function decodePlainFile(input: Uint8Array, decoding: PlainDecoding): Uint8Array<ArrayBuffer> {
  const decode = createDecoder(decoding, "shares");
  const blocks = [...untilWaiting(readFrames(ByteQueue.over(input)))];
  const total = blocks.reduce((sum, { block }) => sum + block.size, 0);
  checkOutputSize(total, decoding.maxOutput ?? DEFAULT_MAX_OUTPUT);
  const output = new Uint8Array(total);
  for (const placed of blocks) {
    const { start } = placed;
    const data = decode(placed, (size) => output.subarray(start, start + size));
    if (data.buffer !== output.buffer) output.set(data, start);
  }
  return output;
}

/** Restores a stream. Each block is checked before any of it is given out. */
export function decodePlainChunks(
  source: AsyncIterable<Uint8Array>,
  decoding: PlainDecoding,
): AsyncGenerator<Uint8Array> {
  const decode = createDecoder(decoding, "copies");
  return (async function* (): AsyncGenerator<Uint8Array> {
    for await (const placed of readFrameChunks(source)) {
      const { start, block } = placed;
      checkOutputSize(start + block.size, decoding.maxOutput ?? Number.POSITIVE_INFINITY);
      const data = decode(placed);
      // A raw payload is part of the reader's buffer.
      if (data.length > 0) yield block.raw ? data.slice() : data;
    }
  })();
}
