import { type Engine, EngineFault, type Mode, PIECE_SIZE, type Step } from "@bitloom/core/coders";
import { lazyLibrary } from "../library.js";
import { type Bindings, collect, FINISHED, failingImports, NEEDS_ROOM, pass } from "./bindings.js";

/** brotli-dec-wasm. */
interface Exports extends Bindings {
  decompressstream_new(): number;
  decompressstream_decompress(stream: number, input: number, length: number, room: number): [result: number];
  __wbg_get_brotlistreamresult_buf(result: number): [address: number, length: number];
  __wbg_decompressstream_free(stream: number): void;
}

const loadLibrary = /* @__PURE__ */ lazyLibrary(
  "brotli",
  () => import("../generated/brotli-decoder.js"),
  (instantiate): Exports =>
    instantiate(
      failingImports("./brotli_dec_wasm_bg.js", () => {
        throw new EngineFault("invalid data");
      }),
    ),
);

function start(rust: Exports): Engine {
  const stream = rust.decompressstream_new();
  let hasEnded = false;
  return {
    step(piece: Uint8Array, mode: Mode): Step {
      if (hasEnded) return { read: 0, output: new Uint8Array(0), more: false };
      const [result] = rust.decompressstream_decompress(stream, pass(rust, piece), piece.length, PIECE_SIZE);
      const { code, read, output } = collect(rust, result, rust.__wbg_get_brotlistreamresult_buf(result));
      hasEnded = code === FINISHED;
      // It may ask for input while it still has output.
      const more = code === NEEDS_ROOM || output.length === PIECE_SIZE;
      if (mode === "finish" && !hasEnded && !more) throw new EngineFault("no end", true);
      return { read, output, more };
    },
    close: (): void => rust.__wbg_decompressstream_free(stream),
  };
}

export async function loadPortableDecoder(): Promise<() => Engine> {
  const library = await loadLibrary();
  return () => library(start);
}
