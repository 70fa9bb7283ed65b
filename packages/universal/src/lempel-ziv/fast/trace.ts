import { ByteReader, LsbBitReader } from "@bitloom/bitio";
import type { TraceSink } from "@bitloom/core";
import { STREAMS } from "./kernel.js";
import type { StreamWatcher } from "./write-chunks.js";

// These mirror kernels/lzfast/format.ts.
const RUN_SHIFT = 5;
const LONG_RUN = 7;
const LONG_MATCH = 31;
const SHORTEST_MATCH = 2;
const WIDE_EXCESS = 255;
const WIDE_EXCESS_SIZE = 4;
const FORMER_CODE = 1;
const REPEATS = 2;
const FIRST_DISTANCE = 1;
const DISTANCE_BIAS = 3;
/** The offset codes for each number of offset bits. */
const CODES_PER_WIDTH = 4;

interface WrittenStream {
  readonly stream: Uint8Array;
  readonly bits: number;
}

/** Runs an encoder of the format, and then reports its phrases to `trace`, which may itself use the encoder. */
export function withTrace(
  input: Uint8Array,
  trace: TraceSink | undefined,
  encode: (watch?: StreamWatcher) => Uint8Array,
): Uint8Array {
  if (!trace) return encode();
  const streams: WrittenStream[] = [];
  const output = encode((stream, size) => streams.push({ stream: stream.slice(), bits: 8 * size }));
  traceChunks(input, streams, trace);
  return output;
}

/** Reads the phrases from the streams of every chunk, before Huffman coding. The bits belong to whole streams. */
function traceChunks(input: Uint8Array, streams: readonly WrittenStream[], trace: TraceSink): void {
  let position = 0;
  let [latest, former] = [FIRST_DISTANCE, FIRST_DISTANCE];
  function phrase(length: number, details: { distance: number } | { literals: number }): void {
    if (length === 0) return;
    const symbols = Array.from(input.subarray(position, position + length));
    trace({ kind: "phrase", position, length, symbols, ...details });
    position += length;
  }

  for (let first = 0; first < streams.length; first += STREAMS.length) {
    const chunk = streams.slice(first, first + STREAMS.length);
    const [literals, tokens, codes, excessBytes, offsetBytes] = chunk.map(({ stream }) => stream);
    const excesses = new ByteReader(excessBytes);
    const offsetBits = new LsbBitReader(offsetBytes);
    const withExcess = (field: number, full: number): number => {
      const excess = field === full ? excesses.readByte() : 0;
      return field + (excess === WIDE_EXCESS ? excesses.readUint(WIDE_EXCESS_SIZE) : excess);
    };
    let rest = literals.length;
    for (const [index, token] of tokens.entries()) {
      const run = withExcess(token >> RUN_SHIFT, LONG_RUN);
      phrase(run, { literals: run });
      rest -= run;
      if (codes[index] === FORMER_CODE) [latest, former] = [former, latest];
      if (codes[index] >= REPEATS) {
        const code = codes[index] - REPEATS;
        const width = Math.floor(code / CODES_PER_WIDTH);
        const high = 2 ** width + offsetBits.readBits(width);
        [latest, former] = [CODES_PER_WIDTH * high + (code % CODES_PER_WIDTH) - DISTANCE_BIAS, latest];
      }
      phrase(withExcess(token & LONG_MATCH, LONG_MATCH) + SHORTEST_MATCH, { distance: latest });
    }
    phrase(rest, { literals: rest });
    for (const [index, { stream, bits }] of chunk.entries()) {
      trace({ kind: "note", text: `the ${STREAMS[index]}: ${stream.length} bytes before coding`, bits });
    }
  }
}
