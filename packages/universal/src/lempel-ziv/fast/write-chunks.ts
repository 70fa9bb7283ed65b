import { ByteWriter } from "@bitloom/bitio";
import { keptUntilRelease, type TraceSink } from "@bitloom/core";
import { STREAM_ROOM, STREAMS } from "./kernel.js";
import { writeStream } from "./streams.js";
import { traceChunks } from "./trace.js";

/** A kernel that has begun to parse a text. */
interface Parser {
  readonly exports: { parseChunk(): number };
  readonly bytes: Uint8Array;
  readonly sizes: Uint32Array;
  readonly streams: number;
}

/** Kept from call to call, as the kernel's memory is: touching fresh pages would take a tenth of the time. */
const keptWriter = /* @__PURE__ */ keptUntilRelease(() => new ByteWriter());

/** Runs a parser to the end of its text, and writes what it finds in the format of `lzfast`. */
export function writeChunks(
  input: Uint8Array,
  { exports, bytes, sizes, streams }: Parser,
  trace?: TraceSink,
): Uint8Array {
  const { length } = input;
  const writer = keptWriter().clear().writeVarint(length);
  const traced: { stream: Uint8Array; bits: number }[] = [];
  for (let parsed = 0; parsed < length; ) {
    parsed = exports.parseChunk();
    for (let index = 0; index < STREAMS.length; index++) {
      const start = streams + index * STREAM_ROOM;
      const stream = bytes.subarray(start, start + sizes[index]);
      const before = writer.length;
      writeStream(writer, stream, index < STREAMS.length - 1);
      if (trace) traced.push({ stream: stream.slice(), bits: 8 * (writer.length - before) });
    }
  }
  // The sink may itself use the writer.
  const output = writer.toBytes();
  if (trace) traceChunks(input, traced, trace);
  return output;
}
