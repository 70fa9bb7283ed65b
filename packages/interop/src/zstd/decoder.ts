import { type ByteQueue, formatCount, UnsupportedError } from "@bitloom/core";
import { type Coding, damaged, type Engine } from "@bitloom/core/coders";
import { decodeFrames, type Framing, MAGIC_SIZE } from "../frames.js";
import { checkWindow, type DecodeOptions } from "../options.js";
import { forward, numberOf, peek } from "../payload.js";
import type { DecoderLoader } from "../run.js";
import { loadDecodingEngine, MAX_WINDOW } from "./decoding-engine.js";

const ZSTD = "zstd";
const OLD_VERSION = "is from a zstd before 0.8, which is not supported. Try zstd -d.";
const FRAMING: Framing = {
  format: ZSTD,
  magic: "28b52ffd",
  unsupported: { "2.b52ffd": OLD_VERSION, "04224d18": "has an LZ4 frame. Give the format as lz4." },
};

const SINGLE_SEGMENT = 0x20;
const HAS_CHECKSUM = 0x04;
const DICTIONARY_ID_SIZES = [0, 1, 2, 4];
/** A content size of two bytes counts from here. */
const TWO_BYTE_BASE = 256;
const MIN_WINDOW_BITS = 10;
const BLOCK_HEADER_SIZE = 3;
const RUN_BLOCK = 1;
const CHECKSUM_SIZE = 4;

interface Header {
  readonly size: number;
  readonly window: number;
  readonly dictionary: number;
  readonly contentSize?: number;
  readonly hasChecksum: boolean;
}

/** Reads a frame's header (RFC 8878, section 3.1.1.1), and leaves it in the queue. */
function* peekHeader(queue: ByteQueue): Coding<Header> {
  const flags = (yield* peek(queue, ZSTD, MAGIC_SIZE + 1))[MAGIC_SIZE];
  const isSingle = (flags & SINGLE_SEGMENT) !== 0;
  const dictionaryStart = MAGIC_SIZE + (isSingle ? 1 : 2);
  const sizeStart = dictionaryStart + DICTIONARY_ID_SIZES[flags & 3];
  const sizeLength = [Number(isSingle), 2, 4, 8][flags >> 6];
  const bytes = yield* peek(queue, ZSTD, sizeStart + sizeLength);
  const contentSize = numberOf(bytes.subarray(sizeStart)) + (sizeLength === 2 ? TWO_BYTE_BASE : 0);
  const windowCode = bytes[MAGIC_SIZE + 1];
  return {
    size: bytes.length,
    window: isSingle ? contentSize : 2 ** (MIN_WINDOW_BITS + (windowCode >> 3)) * (1 + (windowCode & 7) / 8),
    dictionary: numberOf(bytes.subarray(dictionaryStart, sizeStart)),
    contentSize: sizeLength > 0 ? contentSize : undefined,
    hasChecksum: (flags & HAS_CHECKSUM) !== 0,
  };
}

function checkSupported({ dictionary, window }: Header, options: DecodeOptions): void {
  if (dictionary !== 0)
    throw new UnsupportedError(
      `the zstd data needs dictionary ${dictionary}, which is not supported. Try zstd -d -D.`,
    );
  checkWindow(ZSTD, window, options);
  if (window <= MAX_WINDOW) return;
  throw new UnsupportedError(
    `the zstd data needs a window of ${formatCount(window)} bytes, and more than 1 GiB is not supported. Try zstd -d --long=31.`,
  );
}

function* decodeFrame(queue: ByteQueue, open: () => Engine, options: DecodeOptions): Coding {
  const header = yield* peekHeader(queue);
  checkSupported(header, options);
  options.onHeader?.({ check: header.hasChecksum ? "xxh64" : "none" });
  const engine = open();
  try {
    let size = yield* forward(queue, ZSTD, header.size, engine);
    for (let isLast = false; !isLast; ) {
      const block = numberOf(yield* peek(queue, ZSTD, BLOCK_HEADER_SIZE));
      isLast = (block & 1) === 1;
      const length = ((block >> 1) & 3) === RUN_BLOCK ? 1 : block >> 3;
      size += yield* forward(queue, ZSTD, BLOCK_HEADER_SIZE + length, engine);
    }
    // The library omits this check when the last block is empty.
    if (size !== (header.contentSize ?? size)) throw damaged(ZSTD, queue.position, "length mismatch");
    if (header.hasChecksum) yield* forward(queue, ZSTD, CHECKSUM_SIZE, engine);
  } finally {
    engine.close();
  }
}

export const loadZstdDecoder: DecoderLoader = async () => {
  const open = await loadDecodingEngine();
  return (options) => (queue) =>
    decodeFrames(queue, FRAMING, () => decodeFrame(queue, open, options), options);
};
