import { checkInteger, checkOptions } from "@bitloom/core";
import {
  type Engine,
  type Mode,
  type NodeZlib,
  nodeEngine,
  nodeZlib,
  PIECE_SIZE,
  type Step,
} from "@bitloom/core/coders";
import {
  Z_DEFAULT_STRATEGY,
  Z_FINISH,
  Z_NO_FLUSH,
  Z_SYNC_FLUSH,
  ZStream,
  zlibDeflate,
  zlibDeflateInit2,
} from "pako";
import { DEFLATE_METHOD, WINDOW_BITS, type Wrapper } from "./wrapper.js";

/** What the gzip, zlib and raw deflate encoders take. */
export interface DeflateOptions {
  /** From 1, the fastest, to 9, the smallest; 0 only stores. 6 by default. */
  readonly level?: number;
}

const MEMORY_LEVEL = 8;
const PAKO_FLUSHES = { continue: Z_NO_FLUSH, flush: Z_SYNC_FLUSH, finish: Z_FINISH } as const;
const NODE_KINDS = { deflate: "DeflateRaw", zlib: "Deflate", gzip: "Gzip" } as const;
/** Where a gzip header names the operating system, and what is written there on all of them. */
const SYSTEM_BYTE = 9;
const UNIX = 3;

function pakoDeflater(wrapper: Wrapper, level: number): Engine {
  const stream = new ZStream();
  zlibDeflateInit2(
    stream,
    level,
    DEFLATE_METHOD,
    WINDOW_BITS[wrapper],
    MEMORY_LEVEL,
    Z_DEFAULT_STRATEGY,
    false,
  );
  stream.output = new Uint8Array(PIECE_SIZE);
  return {
    step(input: Uint8Array, mode: Mode): Step {
      stream.input = input;
      stream.next_in = 0;
      stream.avail_in = input.length;
      stream.next_out = 0;
      stream.avail_out = PIECE_SIZE;
      zlibDeflate(stream, PAKO_FLUSHES[mode]);
      const output = stream.output.slice(0, stream.next_out);
      return { read: stream.next_in, output, more: stream.avail_out === 0 };
    },
    close(): void {},
  };
}

function nodeDeflater(zlib: NodeZlib, wrapper: Wrapper, level: number): Engine {
  const engine = nodeEngine(zlib, NODE_KINDS[wrapper], { level });
  let headerIsNext = wrapper === "gzip";
  return {
    step(input: Uint8Array, mode: Mode): Step {
      const step = engine.step(input, mode);
      if (headerIsNext) step.output[SYSTEM_BYTE] = UNIX;
      headerIsNext = false;
      return step;
    },
    close: engine.close,
  };
}

/** Checks the options at once, and returns a function that starts an encoder. */
export function deflater(wrapper: Wrapper, options: DeflateOptions): () => Engine {
  const { level = 6 } = checkOptions(options);
  checkInteger("level", level, 0, 9);
  return (): Engine => {
    const zlib = nodeZlib();
    return zlib ? nodeDeflater(zlib, wrapper, level) : pakoDeflater(wrapper, level);
  };
}
