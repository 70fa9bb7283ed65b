import { ByteReader, LsbBitReader } from "@bitloom/bitio";
import type { TraceSink } from "@bitloom/core";
import { STREAMS } from "./kernel.js";

/**
 * Reports the phrases, as read from the streams that the kernel made. The bits belong to whole streams.
 *
 * @param streams those of every chunk, in order, before Huffman coding
 */
export function traceChunks(
  input: Uint8Array,
  streams: readonly { readonly stream: Uint8Array; readonly bits: number }[],
  trace: TraceSink,
): void {
  let position = 0;
  let [latest, former] = [1, 1];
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
      return field + (excess === 255 ? excesses.readUint(4) : excess);
    };
    let rest = literals.length;
    for (const [index, token] of tokens.entries()) {
      const run = withExcess(token >> 5, 7);
      phrase(run, { literals: run });
      rest -= run;
      const code = codes[index] - 2;
      if (code === -1) [latest, former] = [former, latest];
      if (code >= 0) {
        const width = code >> 2;
        [latest, former] = [4 * (2 ** width + offsetBits.readBits(width)) + (code & 3) - 3, latest];
      }
      phrase(withExcess(token & 31, 31) + 2, { distance: latest });
    }
    phrase(rest, { literals: rest });
    for (const [index, { stream, bits }] of chunk.entries()) {
      trace({ kind: "note", text: `the ${STREAMS[index]}: ${stream.length} bytes before coding`, bits });
    }
  }
}
