import { type ByteQueue, UnsupportedError } from "@bitloom/core";
import { type Coding, damaged, type Engine, type Step } from "@bitloom/core/coders";
import { decodeFrames, type Framing, MAGIC_SIZE } from "../frames.js";
import { checkWindow, type DecodeOptions } from "../options.js";
import { forward, numberOf, peek, take } from "../payload.js";
import type { DecoderLoader } from "../run.js";
import { type Lz4, loadLz4 } from "./library.js";

const LZ4 = "lz4";
const FRAMING: Framing = {
  format: LZ4,
  magic: "04224d18",
  unsupported: { "02214c18": "is in LZ4's legacy format (lz4 -l), which is not supported. Try lz4 -d." },
};

const HAS_BLOCK_CHECKSUMS = 0x10;
const HAS_CONTENT_SIZE = 0x08;
const HAS_CONTENT_CHECKSUM = 0x04;
const HAS_DICTIONARY_ID = 0x01;
/** The magic number, the flags, the block size and the header's checksum. */
const MIN_HEADER_SIZE = 7;
const WORD_SIZE = 4;
/** The top bit of a block's length says that it is stored. */
const LENGTH_MASK = 0x7fff_ffff;
const CHECKSUM_OF_NOTHING = 0x02cc_5d05;

function start(lz4: Lz4): Engine {
  const context = lz4.createDecoder();
  return {
    step: (piece: Uint8Array): Step => lz4.feed(lz4.decode, context, piece),
    close: (): void => lz4.freeDecoder(context),
  };
}

function* decodeFrame(queue: ByteQueue, engine: Engine, options: DecodeOptions): Coding {
  const [flags, blockCode] = (yield* peek(queue, LZ4, MIN_HEADER_SIZE)).subarray(MAGIC_SIZE);
  const wordIf = (flag: number): number => (flags & flag ? WORD_SIZE : 0);
  checkWindow(LZ4, 2 ** (8 + 2 * ((blockCode >> 4) & 7)), options);
  yield* forward(
    queue,
    LZ4,
    MIN_HEADER_SIZE + 2 * wordIf(HAS_CONTENT_SIZE) + wordIf(HAS_DICTIONARY_ID),
    engine,
  );
  if (flags & HAS_DICTIONARY_ID)
    throw new UnsupportedError("the lz4 data needs a dictionary, which is not supported. Try lz4 -d -D.");
  options.onHeader?.({ check: flags & (HAS_CONTENT_CHECKSUM | HAS_BLOCK_CHECKSUMS) ? "xxh32" : "none" });
  for (;;) {
    const word = numberOf(yield* peek(queue, LZ4, WORD_SIZE));
    if (word === 0) break;
    const size = WORD_SIZE + (word & LENGTH_MASK) + wordIf(HAS_BLOCK_CHECKSUMS);
    if ((word & LENGTH_MASK) > 0) {
      yield* forward(queue, LZ4, size, engine);
      continue;
    }
    // The format allows an empty stored block, which this version of the library would take for the end.
    const checksum = numberOf((yield* take(queue, LZ4, size)).subarray(WORD_SIZE));
    if (size > WORD_SIZE && checksum !== CHECKSUM_OF_NOTHING)
      throw damaged(LZ4, queue.position, "block checksum mismatch");
  }
  yield* forward(queue, LZ4, WORD_SIZE + wordIf(HAS_CONTENT_CHECKSUM), engine);
}

export const loadLz4Decoder: DecoderLoader = async () => {
  const library = await loadLz4();
  return (options) =>
    function* (queue: ByteQueue): Coding {
      const engine = library(start);
      try {
        yield* decodeFrames(queue, FRAMING, () => decodeFrame(queue, engine, options), options);
      } finally {
        engine.close();
      }
    };
};
