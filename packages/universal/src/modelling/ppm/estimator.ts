import { ENTRY_WORDS, firstEntry, type Inheritance, sizeOf } from "./context-tree.js";

/** The letters that an escape has ruled out for the symbol at hand. */
export class Exclusions {
  /** A letter is ruled out if its mark equals `stamp`, so that a new stamp clears them all. */
  readonly marks: Int32Array;
  stamp = 1;
  /** How many of them to leave out of shorter contexts: all, or none if exclusions are off. */
  count = 0;
  readonly #enabled: boolean;

  constructor(alphabetSize: number, enabled: boolean) {
    this.marks = new Int32Array(alphabetSize);
    this.#enabled = enabled;
  }

  /** The mark of the letters to leave out. No letter has it while there are none. */
  get omitted(): number {
    return this.count > 0 ? this.stamp : -1;
  }

  add(words: Int32Array, context: number): void {
    const { marks, stamp } = this;
    const size = sizeOf(words, context);
    const first = firstEntry(words, context);
    const end = first + size * ENTRY_WORDS;
    for (let entry = first; entry < end; entry += ENTRY_WORDS) marks[words[entry] & 0xffff] = stamp;
    if (this.#enabled) this.count = size;
  }

  clear(): void {
    this.count = 0;
    if (++this.stamp < 2 ** 30) return;
    this.marks.fill(0);
    this.stamp = 1;
  }
}

/** Turns the counts of a context into intervals, and decides how the counts grow. */
export interface Estimator extends Inheritance {
  /** Codes a symbol in a context that has letters left. Returns its entry, or 0 for an escape. */
  code(context: number, symbol: number): number;
  /** The count that a symbol starts with in a context that escaped, given where it was found, if anywhere. */
  newCount(escaped: number, context: number, entry: number): number;
  /** Counts a symbol in the context that coded it, or with `shorter` in one below that. */
  count(context: number, entry: number, shorter: boolean): void;
}
