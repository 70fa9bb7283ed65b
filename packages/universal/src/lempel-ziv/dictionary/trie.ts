const GOLDEN_RATIO = 0x9e37_79b1 | 0;

/** An encoder's dictionary: finds the entry that extends a given one by a letter. Entries are 1 to 2^24 - 1. */
export class Trie {
  /** An open hash table, at most half full, of pairs: the parent and the letter, then the entry or 0. */
  readonly #slots: Int32Array;
  readonly #shift: number;
  #vacancy = 0;

  constructor(capacity: number) {
    this.#shift = Math.clz32(Math.max(capacity, 2) - 1) - 1;
    this.#slots = new Int32Array(2 << (32 - this.#shift));
  }

  /** The entry that is `parent` and then `letter`, or 0. */
  find(parent: number, letter: number): number {
    const slots = this.#slots;
    const key = (parent << 8) | letter;
    for (
      let slot = (Math.imul(key, GOLDEN_RATIO) >>> this.#shift) << 1;
      ;
      slot = (slot + 2) & (slots.length - 1)
    ) {
      const entry = slots[slot + 1];
      if (entry === 0) this.#vacancy = slot;
      if (entry === 0 || slots[slot] === key) return entry;
    }
  }

  /** Adds the entry that the last `find` did not find. */
  add(parent: number, letter: number, entry: number): void {
    this.#slots[this.#vacancy] = (parent << 8) | letter;
    this.#slots[this.#vacancy + 1] = entry;
  }

  clear(): void {
    this.#slots.fill(0);
  }
}
