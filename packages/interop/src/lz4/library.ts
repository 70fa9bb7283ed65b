// The reference frame library, as lz4-asm builds it. Each call asks for its input and hands over its output
// through the one import by which Emscripten runs inline JavaScript.

import { ByteQueue } from "@bitloom/core";
import { EngineFault, PIECE_SIZE, type Step } from "@bitloom/core/coders";
import { bytesAt, type Instantiate, type Library, lazyLibrary, textAt, wordsAt } from "../library.js";
import { outOfMemory } from "../options.js";

type Call = (context: number) => void;

export interface Lz4 {
  /** Takes the fields of `LZ4F_preferences_t`, with the content size as two words. */
  createEncoder(...preferences: number[]): number;
  readonly freeEncoder: Call;
  readonly begin: Call;
  readonly update: Call;
  readonly end: Call;
  createDecoder(): number;
  readonly freeDecoder: Call;
  /** Drops whatever follows the end of a frame, without a word. */
  readonly decode: Call;
  /** Repeats a call until it has taken the piece or made enough output, and lends all output so far. */
  feed(call: Call, context: number, piece: Uint8Array): Step;
}

/** The memory and table that the build expects, and where its allocator looks for the top of the heap. */
const PAGES = 512;
const TABLE_SIZE = 5;
const HEAP_TOP_ADDRESS = 2544;
const HEAP_START = 5_245_584;
/** The addresses that stand for its pieces of inline JavaScript. A third reports an error. */
const READ = 1043;
const WRITE = 1075;

const REASONS: Readonly<Record<string, string>> = {
  ERROR_contentChecksum_invalid: "checksum mismatch",
  ERROR_blockChecksum_invalid: "block checksum mismatch",
  ERROR_headerChecksum_invalid: "header checksum mismatch",
  ERROR_frameSize_wrong: "length mismatch",
  ERROR_headerVersion_wrong: "invalid frame header",
  ERROR_reservedFlag_set: "invalid frame header",
  ERROR_maxBlockSize_invalid: "invalid block size",
};

function setUp(instantiate: Instantiate): Lz4 {
  const memory = new WebAssembly.Memory({ initial: PAGES, maximum: PAGES });
  const heap = bytesAt(memory, 0);
  const output = new ByteQueue();
  let input = new ByteQueue();

  function callBack(code: number, _signature: number, parameters: number): number {
    const [, address, size] = wordsAt(memory, parameters, 3);
    if (code === READ) {
      const bytes = input.take(size);
      heap.set(bytes, address);
      return bytes.length;
    }
    if (code !== WRITE) throw new EngineFault(REASONS[textAt(memory, address)] ?? "invalid block");
    output.push(heap.subarray(address, address + size));
    return 0;
  }

  // The build has shortened every name.
  const calls = instantiate<Record<string, (...values: number[]) => number>>({
    a: {
      a: callBack,
      b: (target: number, source: number, length: number): void =>
        void heap.copyWithin(target, source, source + length),
      c(): never {
        throw outOfMemory("lz4");
      },
      memory,
      table: new WebAssembly.Table({ initial: TABLE_SIZE, maximum: TABLE_SIZE, element: "anyfunc" }),
    },
  });
  const { d: construct, e: allocateBuffers } = calls;
  wordsAt(memory, HEAP_TOP_ADDRESS, 1)[0] = HEAP_START;
  construct();
  allocateBuffers();
  return {
    createEncoder: calls.f,
    freeEncoder: calls.g,
    begin: calls.h,
    update: calls.i,
    end: calls.j,
    createDecoder: calls.k,
    freeDecoder: calls.l,
    decode: calls.m,
    feed(call: Call, context: number, piece: Uint8Array): Step {
      input = ByteQueue.over(piece);
      while (input.length > 0 && output.length < PIECE_SIZE) call(context);
      const step = {
        read: input.position,
        output: output.take(output.length),
        more: input.length > 0,
      };
      input = new ByteQueue();
      return step;
    },
  };
}

export const loadLz4: () => Promise<Library<Lz4>> = /* @__PURE__ */ lazyLibrary(
  "lz4",
  () => import("../generated/lz4.js"),
  setUp,
);
