/** `write` may overwrite this many bytes after a phrase. */
export const OVERRUN = 3;

/** A decoder's dictionary. It spells an entry from its end, four letters at a time. */
export class PhraseBook {
  /** For each entry: its length, its last 1 to 4 letters, and the entry that is the rest of it. */
  readonly #entries: Int32Array;

  /** Every entry is empty at first. */
  constructor(capacity: number) {
    this.#entries = new Int32Array(3 * capacity);
  }

  lengthOf(entry: number): number {
    return this.#entries[3 * entry];
  }

  defineLetter(entry: number, letter: number): void {
    this.#entries[3 * entry] = 1;
    this.#entries[3 * entry + 1] = letter;
  }

  /** Makes `entry` stand for `parent` and then `letter`. */
  define(entry: number, parent: number, letter: number): void {
    const entries = this.#entries;
    const length = entries[3 * parent];
    const used = length & 3;
    entries[3 * entry] = length + 1;
    entries[3 * entry + 1] = used === 0 ? letter : entries[3 * parent + 1] | (letter << (8 * used));
    entries[3 * entry + 2] = used === 0 ? parent : entries[3 * parent + 2];
  }

  write(entry: number, output: DataView, position: number): void {
    const entries = this.#entries;
    for (let offset = (entries[3 * entry] - 1) & ~3, part = entry; offset >= 0; offset -= 4) {
      output.setInt32(position + offset, entries[3 * part + 1], true);
      part = entries[3 * part + 2];
    }
  }
}
