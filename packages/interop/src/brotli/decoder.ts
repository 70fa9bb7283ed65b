import { type ByteQueue, UnsupportedError } from "@bitloom/core";
import {
  type Coding,
  cutShort,
  damaged,
  driveToEnd,
  type Engine,
  EngineFault,
  expectEnd,
  nodeEngine,
  nodeZlib,
  PIECE_SIZE,
} from "@bitloom/core/coders";
import { checkWindow, type DecodeOptions } from "../options.js";
import { blame, peek } from "../payload.js";
import type { DecoderLoader } from "../run.js";
import { loadPortableDecoder } from "./portable-decoder.js";

const BROTLI = "brotli";
/** The code that RFC 7932 leaves unused, and `brotli --large_window` takes. */
const LARGE_WINDOW = 0x11;

/** The window that a stream's first byte asks for (RFC 7932, section 9.1). */
function windowBits(first: number): number {
  if ((first & 1) === 0) return 16;
  const [short, long] = [(first >> 1) & 7, (first >> 4) & 7];
  if (short > 0) return 17 + short;
  return long > 0 ? 8 + long : 17;
}

function* decodeBrotli(queue: ByteQueue, open: () => Engine, options: DecodeOptions): Coding {
  const [first] = yield* peek(queue, BROTLI, 1);
  if (first === LARGE_WINDOW)
    throw new UnsupportedError("the brotli data has a large window, which is not supported. Try brotli -d.");
  checkWindow(BROTLI, 2 ** windowBits(first), options);
  options.onHeader?.({ check: "none" });
  const engine = open();
  try {
    yield* driveToEnd(engine, queue);
  } catch (error) {
    const position = queue.position + Math.min(queue.length, PIECE_SIZE);
    if (!(error instanceof EngineFault)) throw blame(error, BROTLI, position);
    // The libraries give only the names of their own constants.
    throw error.isCut
      ? cutShort(BROTLI, queue)
      : damaged(BROTLI, position, "it breaks the format, or is not brotli");
  } finally {
    engine.close();
  }
  yield* expectEnd(queue, BROTLI, options, false);
}

export const loadBrotliDecoder: DecoderLoader = async () => {
  const zlib = nodeZlib();
  const open = zlib ? (): Engine => nodeEngine(zlib, "BrotliDecompress") : await loadPortableDecoder();
  return (options) => (queue) => decodeBrotli(queue, open, options);
};
