// A slot is four words. Its id is its number in the order of creation, from 1, so 0 marks a free slot.
const ID = 0;
const PARENT = 1;
const SYMBOL = 2;
/** The word of a slot that belongs to the model. It starts at 0. */
export const CONTENT: number = 3;
const SLOT_WORDS = 4;
const FIRST_WORDS = 1024;

/**
 * A trie of contexts, read backwards from the latest symbol, in a hash table of bounded size. A step down the
 * trie then costs one cache miss, however many children a context has. No two contexts are ever confused.
 */
export class ContextTable {
  /** Take it and any slot again after `reserve`, which may move them. */
  words: Int32Array = new Int32Array(FIRST_WORDS);
  readonly #limit: number;
  #count = 0;

  constructor(bytes: number) {
    this.#limit = 2 ** (31 - Math.clz32(bytes / 4));
  }

  /** Makes room for `count` more contexts, 100 at most, unless the table would be over three quarters full. */
  reserve(count: number): boolean {
    const old = this.words;
    if ((this.#count + count) * SLOT_WORDS * 4 <= old.length * 3) return true;
    if (old.length === this.#limit) return false;
    this.words = new Int32Array(2 * old.length);
    for (let from = 0; from < old.length; from += SLOT_WORDS) {
      if (old[from + ID] === 0) continue;
      const to = this.#probe(old[from + PARENT], old[from + SYMBOL]);
      for (let word = 0; word < SLOT_WORDS; word++) this.words[to + word] = old[from + word];
    }
    return true;
  }

  /** The slot of the empty context. Like `longer`, it takes a reserved slot if it is new. */
  empty(): number {
    return this.#claim(0, 0);
  }

  /** The slot of the context that is the one in `slot` with an older symbol before it. */
  longer(slot: number, symbol: number): number {
    return this.#claim(this.words[slot + ID], symbol);
  }

  clear(): void {
    this.words.fill(0);
    this.#count = 0;
  }

  #claim(parent: number, symbol: number): number {
    const { words } = this;
    const slot = this.#probe(parent, symbol);
    if (words[slot + ID] === 0) {
      words[slot + ID] = ++this.#count;
      words[slot + PARENT] = parent;
      words[slot + SYMBOL] = symbol;
    }
    return slot;
  }

  /** The slot that has this key, or the free one where it belongs. */
  #probe(parent: number, symbol: number): number {
    const { words } = this;
    const mask = words.length - SLOT_WORDS;
    const key = Math.imul(parent, 0x2545f491) + symbol;
    let slot = (Math.imul(key ^ (key >>> 15), 0x61c88647) >>> Math.clz32(mask)) & mask;
    while (words[slot + ID] !== 0 && (words[slot + PARENT] !== parent || words[slot + SYMBOL] !== symbol)) {
      slot = (slot + SLOT_WORDS) & mask;
    }
    return slot;
  }
}
