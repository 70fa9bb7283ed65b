import {
  assertBytes,
  type CodecContext,
  formatCount,
  type Kernel,
  LimitExceededError,
  lazyKernel,
  MAX_BLOCK_SIZE,
} from "@bitloom/core";
import wasm from "../../generated/lzdense.js";
import { STREAMS } from "../fast/kernel.js";
import { withTrace } from "../fast/trace.js";
import { writeChunks } from "../fast/write-chunks.js";

interface LzdenseExports {
  readonly SIZES: WebAssembly.Global;
  readonly STREAMS: WebAssembly.Global;
  forgetPrices(): void;
  startParsing(text: number, length: number, tables: number, window: number): void;
  parseChunk(): number;
}

const lzdenseKernel: () => Kernel<LzdenseExports> = lazyKernel("lzdense", wasm);
/** A match reaches back less than 2^24 bytes. */
const MAX_WINDOW_BITS = 24;
const TABLE_BYTES_PER_POSITION = 10;
/** What the kernel may read or write after the text. */
const SPARE = 64;
/** The start is parsed once beforehand, only to learn what its symbols cost. */
const REHEARSAL = 32_768;

/**
 * Compresses slowly into the format of `lzfast`, by finding the parse that costs the fewest bits. `decodeLzfast`
 * reverses it, as fast as ever.
 */
export function encodeLzdense(input: Uint8Array, { trace }: CodecContext = {}): Uint8Array {
  assertBytes(input);
  const { length } = input;
  if (length > MAX_BLOCK_SIZE)
    throw new LimitExceededError(
      `lzdense takes at most 128 MiB at a time, not ${formatCount(length)} bytes.`,
    );
  const windowFor = (size: number): number =>
    1 << Math.min(32 - Math.clz32(Math.max(size - 1, 15)), MAX_WINDOW_BITS);
  const kernel = lzdenseKernel();
  const [text, tables] = kernel.layout(length + SPARE, TABLE_BYTES_PER_POSITION * windowFor(length));
  const { exports, bytes } = kernel;
  const start = (size: number): void => {
    bytes.set(input.subarray(0, size), text);
    exports.startParsing(text, size, tables, windowFor(size));
  };

  exports.forgetPrices();
  start(Math.min(length, REHEARSAL));
  exports.parseChunk();
  start(length);
  const sizes = new Uint32Array(bytes.buffer, exports.SIZES.value, STREAMS.length);
  const parser = { exports, bytes, sizes, streams: exports.STREAMS.value };
  return withTrace(input, trace, (watch) => writeChunks(length, parser, watch));
}
