import { type Engine, type Mode, PIECE_SIZE, type Step } from "@bitloom/core/coders";
import { lazyLibrary, wordsAt } from "../library.js";
import { outOfMemory } from "../options.js";
import { type Bindings, collect, FINISHED, failingImports, NEEDS_ROOM, pass } from "./bindings.js";

/** brotli-wasm. A call with several results writes them to `returned`. */
interface Exports extends Bindings {
  __wbindgen_add_to_stack_pointer(size: number): number;
  compressstream_new(hasQuality: number, quality: number): number;
  compressstream_compress(
    returned: number,
    stream: number,
    input: number,
    length: number,
    room: number,
  ): void;
  __wbg_get_brotlistreamresult_buf(returned: number, result: number): void;
  __wbg_compressstream_free(stream: number): void;
}

interface Instance {
  readonly rust: Exports;
  readonly returned: number;
}

const RETURNED_SIZE = 16;
/** In place of the input's address, this ends the stream. */
const NO_INPUT = 0;

const loadLibrary = /* @__PURE__ */ lazyLibrary(
  "brotli",
  () => import("../generated/brotli-encoder.js"),
  (instantiate): Instance => {
    const rust = instantiate<Exports>(
      failingImports("wbg", () => {
        throw outOfMemory("brotli");
      }),
    );
    return { rust, returned: rust.__wbindgen_add_to_stack_pointer(-RETURNED_SIZE) };
  },
);

/** It cannot flush. */
function start({ rust, returned }: Instance, level: number): Engine {
  const stream = rust.compressstream_new(1, level);
  return {
    step(piece: Uint8Array, mode: Mode): Step {
      const isEnding = mode === "finish" && piece.length === 0;
      rust.compressstream_compress(
        returned,
        stream,
        isEnding ? NO_INPUT : pass(rust, piece),
        piece.length,
        PIECE_SIZE,
      );
      const [result] = wordsAt(rust.memory, returned, 1);
      rust.__wbg_get_brotlistreamresult_buf(returned, result);
      const { code, read, output } = collect(rust, result, wordsAt(rust.memory, returned, 2));
      return { read, output, more: mode === "finish" ? code !== FINISHED : code === NEEDS_ROOM };
    },
    close: (): void => rust.__wbg_compressstream_free(stream),
  };
}

export async function loadPortableEncoder(): Promise<(level: number) => Engine> {
  const library = await loadLibrary();
  return (level) => library((instance) => start(instance, level));
}
