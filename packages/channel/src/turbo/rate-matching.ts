import type { SoftCoder } from "../soft/soft-code.js";
import { gatherCopies } from "../soft/values.js";

const COLUMNS = 32;
const STREAMS = 3;
/** Redundancy version 0 skips this many columns of the systematic stream. */
const SKIPPED_COLUMNS = 2;

function reverseFiveBits(value: number): number {
  return ((value & 1) << 4) | ((value & 2) << 2) | (value & 4) | ((value & 8) >> 2) | (value >> 4);
}

/** The circular buffer of 3GPP TS 36.212, section 5.1.4.1, as positions in the codeword, from where sending starts. */
function circularBuffer(length: number): number[] {
  const rows = Math.ceil(length / STREAMS / COLUMNS);
  const cells = rows * COLUMNS;
  // Each stream is written by rows after some blanks, which come out negative here, and read by columns.
  const read = (stream: number, index: number): number => {
    const cell = reverseFiveBits(Math.floor(index / rows)) + COLUMNS * (index % rows) + Number(stream === 2);
    return STREAMS * ((cell % cells) - cells) + length + stream;
  };
  const indexes = Array.from(Array(cells).keys());
  const buffer = [
    ...indexes.map((index) => read(0, index)),
    ...indexes.flatMap((index) => [read(1, index), read(2, index)]),
  ];
  const start = SKIPPED_COLUMNS * rows;
  return [...buffer.slice(start), ...buffer.slice(0, start)].filter((position) => position >= 0);
}

/** Punctures or repeats a turbo code to n bits, as LTE does. */
export function rateMatched(coder: SoftCoder, n: number): SoftCoder {
  const buffer = circularBuffer(coder.n);
  const sent = Uint16Array.from({ length: n }, (_, index) => buffer[index % buffer.length]);
  const [whole, received] = [new Uint8Array(coder.n), new Float32Array(coder.n)];
  function encode(message: Uint8Array, word: Uint8Array): void {
    coder.encode(message, whole);
    for (let index = 0; index < n; index++) word[index] = whole[sent[index]];
  }
  return {
    n,
    k: coder.k,
    encode,
    decode(soft, message, word) {
      const ok = coder.decode(gatherCopies(soft, sent, received.fill(0)), message);
      if (ok && word) encode(message, word);
      return ok;
    },
  };
}
