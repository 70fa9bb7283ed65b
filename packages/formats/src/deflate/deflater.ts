import { type ByteQueue, checkInteger, checkOptions } from "@bitloom/core";
import { Z_DEFAULT_STRATEGY, Z_FINISH, Z_NO_FLUSH, ZStream, zlibDeflate, zlibDeflateInit2 } from "pako";
import type { Coding, Waiting } from "../coding.js";
import type { Coder } from "../run.js";
import { PIECE_SIZE, WINDOW_BITS, type Wrapper } from "./wrapper.js";

/** What the gzip, zlib and raw deflate encoders take. */
export interface DeflateOptions {
  /** From 1, the fastest, to 9, the smallest; 0 only stores. 6 by default. */
  readonly level?: number;
}

const DEFLATE_METHOD = 8;
const MEMORY_LEVEL = 8;

/** Fills `piece`, unless the input ends first, and returns how many bytes it holds. */
function* fill(piece: Uint8Array, queue: ByteQueue): Waiting<number> {
  let length = 0;
  while (length < piece.length && (yield* queue.waitFor(1))) {
    const bytes = queue.take(piece.length - length);
    piece.set(bytes, length);
    length += bytes.length;
  }
  return length;
}

export function deflater(wrapper: Wrapper, options: DeflateOptions): Coder {
  const { level = 6 } = checkOptions(options);
  checkInteger("level", level, 0, 9);
  return function* (queue: ByteQueue): Coding {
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
    // pako's output depends on how its input is cut, so it always gets the same pieces.
    stream.input = new Uint8Array(PIECE_SIZE);
    stream.output = new Uint8Array(PIECE_SIZE);
    for (let last = false; !last; ) {
      stream.next_in = 0;
      stream.avail_in = yield* fill(stream.input, queue);
      last = stream.avail_in < PIECE_SIZE;
      do {
        stream.next_out = 0;
        stream.avail_out = PIECE_SIZE;
        zlibDeflate(stream, last ? Z_FINISH : Z_NO_FLUSH);
        if (stream.next_out > 0) yield stream.output.slice(0, stream.next_out);
      } while (stream.avail_out === 0);
    }
  };
}
