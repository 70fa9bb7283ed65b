import { type Kernel, lazyKernel } from "@bitloom/core";
import wasm from "../../generated/lzfast.js";

/** The streams of a chunk, in order. All but the last may be Huffman-coded. */
export const STREAMS = ["literals", "tokens", "offset codes", "excesses", "offset bits"] as const;
export const MAX_STREAM_SIZE = 131_072;
/** From one stream to the next in the kernel's memory. */
export const STREAM_ROOM: number = MAX_STREAM_SIZE + 64;
/** What the kernel may read or write after the text. */
const SPARE = 128;

interface LzfastExports {
  readonly SIZES: WebAssembly.Global;
  readonly STREAMS: WebAssembly.Global;
  startParsing(text: number, length: number, landmarks: number, level: number): void;
  parseChunk(): number;
  startExpanding(text: number, length: number): void;
  expandChunk(): number;
}

/** The kernel, with its regions laid out for one text. */
export interface Workspace {
  readonly exports: LzfastExports;
  readonly bytes: Uint8Array<ArrayBuffer>;
  /** The size of each stream of the current chunk. */
  readonly sizes: Uint32Array;
  readonly streams: number;
  readonly text: number;
  readonly landmarks: number;
}

const lzfastKernel: () => Kernel<LzfastExports> = lazyKernel("lzfast", wasm);

export function openWorkspace(length: number): Workspace {
  const kernel = lzfastKernel();
  const [text, landmarks] = kernel.layout(length + SPARE, (length >> 3) + 8);
  const { exports, bytes } = kernel;
  const sizes = new Uint32Array(bytes.buffer, exports.SIZES.value, STREAMS.length);
  return { exports, bytes, sizes, streams: exports.STREAMS.value, text, landmarks };
}
