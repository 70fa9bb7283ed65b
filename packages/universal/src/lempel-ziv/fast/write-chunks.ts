import { ByteWriter } from "@bitloom/bitio";
import { keptUntilRelease } from "@bitloom/core";
import { STREAM_ROOM, STREAMS } from "./kernel.js";
import { looksLikeNoise, writeStream } from "./streams.js";

/** A kernel that has begun to parse a text. */
interface Parser {
  readonly exports: { parseChunk(): number };
  readonly bytes: Uint8Array;
  readonly sizes: Uint32Array;
  readonly streams: number;
}

/** Kept from call to call, as the kernel's memory is: touching fresh pages would take a tenth of the time. */
const keptWriter = /* @__PURE__ */ keptUntilRelease(() => new ByteWriter());

/** Is shown each stream of each chunk, which it must not keep, and told the bytes that it took. */
export type StreamWatcher = (stream: Uint8Array, size: number) => void;

/** Runs a parser to the end of its text, and writes what it finds in the format of `lzfast`. */
export function writeChunks(
  length: number,
  { exports, bytes, sizes, streams }: Parser,
  watch?: StreamWatcher,
): Uint8Array {
  const writer = keptWriter().clear().writeVarint(length);
  for (let parsed = 0; parsed < length; ) {
    parsed = exports.parseChunk();
    for (let index = 0; index < STREAMS.length; index++) {
      const start = streams + index * STREAM_ROOM;
      const stream = bytes.subarray(start, start + sizes[index]);
      const before = writer.length;
      // The last stream is plain bits, and only the first, of literals, is ever noise.
      writeStream(writer, stream, index < STREAMS.length - 1 && !(index === 0 && looksLikeNoise(stream)));
      watch?.(stream, writer.length - before);
    }
  }
  return writer.toBytes();
}
