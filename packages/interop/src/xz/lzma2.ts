// XZ Embedded, as xz-decompress builds it, has no filters and no SHA-256, and cannot say where a block ends. So it
// gets each block's LZMA2 data alone, behind the headers of a stream that needs none of those.

import type { ByteQueue } from "@bitloom/core";
import { type Coding, damaged, type Engine, EngineFault, type Step } from "@bitloom/core/coders";
import { bytesAt, type Library, lazyLibrary, liftLimit, wordsAt } from "../library.js";
import { outOfMemory } from "../options.js";
import { forward, peek } from "../payload.js";
import type { StartCheck } from "./checks.js";
import { LZMA2_ID, STREAM_MAGIC, XZ } from "./layout.js";

interface Exports {
  readonly memory: WebAssembly.Memory;
  create_context(): number;
  destroy_context(context: number): void;
  supply_input(context: number, length: number): void;
  get_next_output(context: number): number;
}

export type Lzma2Library = Library<Exports>;

/** The words of a context, in order. */
const [BUFFER_SIZE, INPUT, READ, , OUTPUT, WRITTEN, , DECODER] = [0, 1, 2, 3, 4, 5, 6, 7];
/** Where the decoder points to its LZMA2 state, where that keeps the largest window, and what that starts as. */
const LZMA2_OFFSET = 1200;
const WINDOW_LIMIT_OFFSET = 52;
const USUAL_WINDOW_LIMIT = 2 ** 26;
/** The largest window that a block can state and a 32-bit heap can hold. */
export const MAX_WINDOW: number = 3 * 2 ** 29;
/** From xz.h. */
const [OK, NO_MEMORY] = [0, 3];

/** A chunk's first byte tells its kind. */
const [END, LAST_STORED, FIRST_CODED, FIRST_WITH_PROPERTIES] = [0x00, 0x02, 0x80, 0xc0];
const END_SIZE = 1;
const STORED_HEADER_SIZE = 3;
const CODED_HEADER_SIZE = 5;

export const loadLzma2: () => Promise<Lzma2Library> = /* @__PURE__ */ lazyLibrary(
  XZ,
  () => import("../generated/lzma2.js"),
  (instantiate): Exports => instantiate(),
);

function start(xz: Exports): Engine {
  const { memory } = xz;
  const context = xz.create_context();
  const fields = (): Uint32Array => wordsAt(memory, context, DECODER + 1);
  const [state] = wordsAt(memory, fields()[DECODER] + LZMA2_OFFSET, 1);
  liftLimit(memory, state + WINDOW_LIMIT_OFFSET, USUAL_WINDOW_LIMIT, MAX_WINDOW);
  const { [BUFFER_SIZE]: room, [INPUT]: input, [OUTPUT]: output } = fields();
  return {
    step(piece: Uint8Array): Step {
      const part = piece.subarray(0, room);
      bytesAt(memory, input).set(part);
      xz.supply_input(context, part.length);
      fields()[WRITTEN] = 0;
      const status = xz.get_next_output(context);
      if (status === NO_MEMORY) throw outOfMemory(XZ);
      if (status !== OK) throw new EngineFault("invalid LZMA2 data");
      const { [READ]: read, [WRITTEN]: written } = fields();
      return {
        read,
        output: bytesAt(memory, output, written),
        more: written === room || read < piece.length,
      };
    },
    close: (): void => xz.destroy_context(context),
  };
}

/** The header of a stream with no check, and that of a block with LZMA2 alone. */
function plainHeaders(windowCode: number, startCheck: StartCheck): Uint8Array {
  const sealed = (...fields: number[]): number[] => {
    const crc = startCheck("crc32");
    crc.update(Uint8Array.from(fields));
    return [...fields, ...crc.digest()];
  };
  const [noFlags, noCheck, blockWords, propertyCount] = [0, 0, 2, 1];
  const block = sealed(blockWords, noFlags, LZMA2_ID, propertyCount, windowCode, 0, 0, 0);
  return Uint8Array.of(...STREAM_MAGIC, ...sealed(noFlags, noCheck), ...block);
}

/** The size of the next chunk, with its header. */
function* peekChunkSize(queue: ByteQueue): Coding<number> {
  const [kind] = yield* peek(queue, XZ, 1);
  if (kind === END) return END_SIZE;
  if (kind > LAST_STORED && kind < FIRST_CODED) throw damaged(XZ, queue.position + 1, "invalid LZMA2 chunk");
  const header = yield* peek(queue, XZ, kind < FIRST_CODED ? STORED_HEADER_SIZE : CODED_HEADER_SIZE);
  const [high, low] = header.subarray(-2);
  return header.length + Number(kind >= FIRST_WITH_PROPERTIES) + 256 * high + low + 1;
}

/** Starts a decoder for one block. */
export function openLzma2(library: Lzma2Library, windowCode: number, startCheck: StartCheck): Engine {
  const engine = library(start);
  engine.step(plainHeaders(windowCode, startCheck), "continue");
  return engine;
}

/** Decodes chunks up to the one that ends them. */
export function* decodeLzma2(queue: ByteQueue, engine: Engine): Coding {
  for (let size = 0; size !== END_SIZE; ) {
    size = yield* peekChunkSize(queue);
    yield* forward(queue, XZ, size, engine);
  }
}
