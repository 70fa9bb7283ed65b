import { equalBytes } from "@bitloom/core";
import type { Contender } from "../contenders.js";
import type { Corpus } from "../suite.js";
import { race, time } from "../timing.js";

/** Each file's size, and the MB/s over all of them. */
export interface Pass {
  readonly sizes: readonly number[];
  readonly total: number;
  readonly encode: number;
  /** Decodes every file, and fails unless they come back. */
  readonly verify: () => void;
  readonly decodeAll: () => void;
}

export function bytesOf(files: Corpus["files"]): number {
  return files.reduce((sum, { bytes }) => sum + bytes.length, 0);
}

/** Encodes each file on its own, once: for contenders that take too long to repeat. */
export function encodeOnce({ name, codec }: Required<Contender>, files: Corpus["files"]): Pass {
  let encoded: Uint8Array[] = [];
  const seconds = time(() => {
    encoded = files.map(({ bytes }) => codec.encode(bytes));
  });
  const decode = (index: number): Uint8Array => codec.decode(encoded[index], files[index].bytes.length);
  const sizes = encoded.map(({ length }) => length);
  return {
    sizes,
    total: sizes.reduce((sum, size) => sum + size, 0),
    encode: bytesOf(files) / 1e6 / seconds,
    verify() {
      const lost = files.find(({ bytes }, index) => !equalBytes(decode(index), bytes));
      if (lost) throw new Error(`${name} did not restore ${lost.name}.`);
    },
    decodeAll() {
      for (const index of files.keys()) decode(index);
    },
  };
}

/** The MB/s of decoding, the best of some rounds taken in turn. */
export function decodingSpeeds(passes: readonly Pass[], files: Corpus["files"], rounds: number): number[] {
  const tasks = passes.map(({ decodeAll }) => decodeAll);
  return race(tasks, rounds).map((seconds) => bytesOf(files) / 1e6 / seconds);
}
