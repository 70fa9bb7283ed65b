import { type Engine, type Mode, nodeEngine, nodeZlib, PIECE_SIZE, type Step } from "@bitloom/core/coders";
import { bytesAt, lazyLibrary, wordsAt } from "../library.js";
import { outOfMemory } from "../options.js";
import type { Writer } from "../run.js";

/** The reference encoder, as @oneidentity/zstd-js builds it. */
interface Exports {
  readonly memory: WebAssembly.Memory;
  emscripten_stack_init(): void;
  __wasm_call_ctors(): void;
  malloc(size: number): number;
  ZSTD_createCStream(): number;
  ZSTD_freeCStream(context: number): void;
  ZSTD_CCtx_setParameter(context: number, parameter: number, value: number): void;
  ZSTD_compressStream2_simpleArgs(
    context: number,
    output: number,
    room: number,
    writtenAddress: number,
    input: number,
    length: number,
    readAddress: number,
    directive: number,
  ): number;
}

interface Instance {
  readonly zstd: Exports;
  readonly input: number;
  readonly output: number;
  /** Of two words: how much was written, and how much read. */
  readonly positions: number;
}

/** From zstd.h. */
const LEVEL_PARAMETER = 100;
const CHECKSUM_PARAMETER = 201;
const DIRECTIVES = { continue: 0, flush: 1, finish: 2 };
const PAGE_SIZE = 65_536;

function growTo(memory: WebAssembly.Memory, size: number): boolean {
  try {
    memory.grow(Math.ceil(((size >>> 0) - memory.buffer.byteLength) / PAGE_SIZE));
    return true;
  } catch {
    // The library then reports that it has no memory.
    return false;
  }
}

const loadLibrary = /* @__PURE__ */ lazyLibrary(
  "zstd",
  () => import("../generated/zstd-encoder.js"),
  (instantiate): Instance => {
    const zstd: Exports = instantiate<Exports>({
      env: {
        emscripten_resize_heap: (size: number): boolean => growTo(zstd.memory, size),
        emscripten_memcpy_big(target: number, source: number, length: number): void {
          bytesAt(zstd.memory, 0).copyWithin(target, source, source + length);
        },
        setTempRet0(): void {},
      },
    });
    zstd.emscripten_stack_init();
    zstd.__wasm_call_ctors();
    const [input, output, positions] = [PIECE_SIZE, PIECE_SIZE, 8].map((size) => zstd.malloc(size));
    return { zstd, input, output, positions };
  },
);

function start({ zstd, input, output, positions }: Instance, level: number): Engine {
  const { memory, ZSTD_compressStream2_simpleArgs: compress } = zstd;
  const context = zstd.ZSTD_createCStream();
  zstd.ZSTD_CCtx_setParameter(context, LEVEL_PARAMETER, level);
  zstd.ZSTD_CCtx_setParameter(context, CHECKSUM_PARAMETER, 1);
  return {
    step(piece: Uint8Array, mode: Mode): Step {
      bytesAt(memory, input).set(piece);
      wordsAt(memory, positions, 2).fill(0);
      const pending = compress(
        context,
        output,
        PIECE_SIZE,
        positions,
        input,
        piece.length,
        positions + 4,
        DIRECTIVES[mode],
      );
      // The parameters are valid, so nothing else can fail.
      if (pending < 0) throw outOfMemory("zstd");
      const [written, read] = wordsAt(memory, positions, 2);
      return {
        read,
        output: bytesAt(memory, output, written).slice(),
        more: pending > 0 || read < piece.length,
      };
    },
    close: (): void => zstd.ZSTD_freeCStream(context),
  };
}

export const zstdWriter: Writer = {
  levels: { least: 1, most: 22, usual: 3 },
  async load(): Promise<(level: number) => Engine> {
    const zlib = nodeZlib();
    if (zlib?.createZstdCompress) {
      return (level) =>
        nodeEngine(zlib, "ZstdCompress", { params: { [LEVEL_PARAMETER]: level, [CHECKSUM_PARAMETER]: 1 } });
    }
    const library = await loadLibrary();
    return (level) => library((instance) => start(instance, level));
  },
};
