import { type Engine, EngineFault, nodeEngine, nodeZlib, PIECE_SIZE, type Step } from "@bitloom/core/coders";
import { bytesAt, lazyLibrary, liftLimit, wordsAt } from "../library.js";
import { outOfMemory } from "../options.js";

/** The reference decoder, as zstddec builds it. */
interface Exports {
  readonly memory: WebAssembly.Memory;
  malloc(size: number): number;
  ZSTD_createDCtx(): number;
  ZSTD_freeDCtx(context: number): void;
  ZSTD_decompressStream(context: number, output: number, input: number): number;
}

interface Instance {
  readonly zstd: Exports;
  readonly input: number;
  readonly output: number;
  /** Of a `ZSTD_inBuffer` and then a `ZSTD_outBuffer`, each an address, a size and a position. */
  readonly buffers: number;
}

const MAX_WINDOW_BITS = 30;
/** The most that a 32-bit build takes. */
export const MAX_WINDOW: number = 2 ** MAX_WINDOW_BITS;
/** Where a context keeps `maxWindowSize`, and what it starts as. */
const WINDOW_LIMIT_OFFSET = 30_156;
const USUAL_WINDOW_LIMIT = 2 ** 27 + 1;
const BUFFER_WORDS = 3;
const BUFFER_SIZE = 4 * BUFFER_WORDS;

/** From zstd_errors.h. A call returns a code negated. */
const NO_MEMORY = 64;
const REASONS: Readonly<Record<number, string>> = { 14: "invalid frame header", 22: "checksum mismatch" };

const loadLibrary = /* @__PURE__ */ lazyLibrary(
  "zstd",
  () => import("../generated/zstd-decoder.js"),
  (instantiate): Instance => {
    const zstd = instantiate<Exports>({ env: { emscripten_notify_memory_growth(): void {} } });
    const [input, output, buffers] = [PIECE_SIZE, PIECE_SIZE, 2 * BUFFER_SIZE].map((size) =>
      zstd.malloc(size),
    );
    return { zstd, input, output, buffers };
  },
);

function start({ zstd, input, output, buffers }: Instance): Engine {
  const { memory } = zstd;
  const context = zstd.ZSTD_createDCtx();
  liftLimit(memory, context + WINDOW_LIMIT_OFFSET, USUAL_WINDOW_LIMIT, MAX_WINDOW);
  return {
    step(piece: Uint8Array): Step {
      bytesAt(memory, input).set(piece);
      wordsAt(memory, buffers, 2 * BUFFER_WORDS).set([input, piece.length, 0, output, PIECE_SIZE, 0]);
      const status = zstd.ZSTD_decompressStream(context, buffers + BUFFER_SIZE, buffers);
      if (status === -NO_MEMORY) throw outOfMemory("zstd");
      if (status < 0) throw new EngineFault(REASONS[-status] ?? "invalid block");
      const [, , read, , , written] = wordsAt(memory, buffers, 2 * BUFFER_WORDS);
      return { read, output: bytesAt(memory, output, written), more: written === PIECE_SIZE };
    },
    close: (): void => zstd.ZSTD_freeDCtx(context),
  };
}

/** Returns a function that starts a decoder for one frame. */
export async function loadDecodingEngine(): Promise<() => Engine> {
  const zlib = nodeZlib();
  if (zlib?.createZstdDecompress) {
    const params = { [zlib.constants.ZSTD_d_windowLogMax]: MAX_WINDOW_BITS };
    return () => nodeEngine(zlib, "ZstdDecompress", { params });
  }
  const library = await loadLibrary();
  return () => library(start);
}
