import { LAYOUT, oldestEntry, sizeOf } from "./context.js";
import type { Inheritance } from "./context-tree.js";

const { ENTRY_WORDS } = LAYOUT;
/** Stamps stay below this. */
const MAX_STAMP = 1_073_741_823;

/** The letters that an escape has ruled out for the symbol at hand. */
export class Exclusions {
  /** A letter is ruled out if its mark equals `stamp`, so that a new stamp clears them all. */
  readonly marks: Int32Array;
  stamp = 1;
  /** How many of them to leave out of shorter contexts: all, or none if exclusions are off. */
  count = 0;
  /** The letters to leave out are those with a mark above this. */
  threshold = MAX_STAMP;
  readonly #enabled: boolean;

  constructor(alphabetSize: number, enabled: boolean) {
    this.marks = new Int32Array(alphabetSize);
    this.#enabled = enabled;
  }

  add(words: Int32Array, context: number): void {
    const { marks, stamp } = this;
    const size = sizeOf(words, context);
    const first = oldestEntry(words, context);
    const end = first + size * ENTRY_WORDS;
    for (let entry = first; entry < end; entry += ENTRY_WORDS) marks[words[entry] & 0xffff] = stamp;
    if (!this.#enabled) return;
    this.count = size;
    this.threshold = stamp - 1;
  }

  clear(): void {
    this.count = 0;
    this.threshold = MAX_STAMP;
    if (++this.stamp < MAX_STAMP) return;
    this.marks.fill(0);
    this.stamp = 1;
  }
}

/** Turns the counts of a context into intervals, and decides how the counts grow. */
export interface Estimator extends Inheritance {
  /** What a symbol adds to its count in the context that coded it, and in each shorter one. */
  readonly step: number;
  readonly shorterStep: number;
  /** A context's counts are halved when one passes this. */
  readonly maxCount: number;
  /** Codes a symbol in a context that has letters left. Returns its entry, or 0 for an escape. */
  code(words: Int32Array, context: number, symbol: number): number;
  /** The count that a symbol starts with in a context that escaped, given where it was found, if anywhere. */
  newCount(words: Int32Array, escaped: number, context: number, entry: number): number;
}
