import { type Kernel, lazyKernel } from "@bitloom/core";
import parserWasm from "../../generated/lzfast.js";
import expanderWasm from "../../generated/lzfast-decoder.js";

/** The streams of a chunk, in order. All but the last may be Huffman-coded. */
export const STREAMS = ["literals", "tokens", "offset codes", "excesses", "offset bits"] as const;
export const MAX_STREAM_SIZE = 131_072;
/** From one stream to the next in the kernel's memory. */
export const STREAM_ROOM: number = MAX_STREAM_SIZE + 64;
/** What the kernel may read or write after the text. */
const SPARE = 128;

interface StreamExports {
  readonly SIZES: WebAssembly.Global;
  readonly STREAMS: WebAssembly.Global;
}

interface ParserExports extends StreamExports {
  startParsing(text: number, length: number, landmarks: number, level: number): void;
  parseChunk(): number;
}

interface ExpanderExports extends StreamExports {
  startExpanding(text: number, length: number): void;
  expandChunk(): number;
}

/** A kernel, with its regions laid out for one text. */
export interface Workspace<Exports = ParserExports> {
  readonly exports: Exports;
  readonly bytes: Uint8Array<ArrayBuffer>;
  /** The size of each stream of the current chunk. */
  readonly sizes: Uint32Array;
  readonly streams: number;
  readonly text: number;
  readonly landmarks: number;
}

const parserKernel = /* @__PURE__ */ lazyKernel<ParserExports>("lzfast", parserWasm);
const expanderKernel = /* @__PURE__ */ lazyKernel<ExpanderExports>("lzfast", expanderWasm);

export function openWorkspace(length: number): Workspace {
  return layOut(parserKernel(), length, (length >> 5) + 8);
}

export function openExpander(length: number): Workspace<ExpanderExports> {
  return layOut(expanderKernel(), length, 0);
}

function layOut<Exports extends StreamExports>(
  kernel: Kernel<Exports>,
  length: number,
  landmarksSize: number,
): Workspace<Exports> {
  const [text, landmarks] = kernel.layout(length + SPARE, landmarksSize);
  const { exports, bytes } = kernel;
  const sizes = new Uint32Array(bytes.buffer, exports.SIZES.value, STREAMS.length);
  return { exports, bytes, sizes, streams: exports.STREAMS.value, text, landmarks };
}
