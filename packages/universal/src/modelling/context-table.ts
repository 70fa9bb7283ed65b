import type { Arena } from "./arena.js";

// A slot's first word belongs to the model, and starts at 0. In a hash table it has three more. Its id is its
// number among those of its length, from 1, so 0 marks a free slot.
const ID = 1;
const PARENT = 2;
const SYMBOL = 3;
const SLOT_WORDS = 4;
/** A slot in a list has two words: the model's, and ~symbol in place of an id. */
const LISTED_WORDS = 2;
const FIRST_WORDS = 64;
/** How many contexts of each length `reserve` makes room for. */
const RESERVED = 2;
/** A length with at most this many possible contexts has a word for each, if that is a small share of the arena. */
const MAX_DIRECT = 65_536;
const DIRECT_SHARE = 16;

/** The slot that has this key, or the free one where it belongs. */
function probe(words: Int32Array, table: number, size: number, parent: number, symbol: number): number {
  const mask = size - SLOT_WORDS;
  const key = Math.imul(parent, 0x2545f491) + symbol;
  for (let offset = Math.imul(key ^ (key >>> 15), 0x61c88647) >>> Math.clz32(mask); ; offset += SLOT_WORDS) {
    const slot = table + (offset & mask);
    if (words[slot + ID] === 0 || (words[slot + PARENT] === parent && words[slot + SYMBOL] === symbol))
      return slot;
  }
}

/** The words of a list for the first `count` extensions of one context. */
export function listWords(count: number): number {
  return count * LISTED_WORDS;
}

/** The slot for an older symbol in a list that a model keeps beside a context. It is 0 if others fill the list. */
export function findListed(words: Int32Array, list: number, end: number, symbol: number): number {
  for (let slot = list; slot < end; slot += LISTED_WORDS) {
    if (words[slot + ID] === 0) words[slot + ID] = ~symbol;
    if (words[slot + ID] === ~symbol) return slot;
  }
  return 0;
}

/**
 * A trie of contexts, read backwards from the latest symbol. Each length has a table in the arena: a plain
 * array for short contexts, which then stay in the cache, and a hash table for longer ones. A step down the
 * trie costs at most one cache miss, however many children a context has. No two contexts are ever confused.
 */
export class ContextTable {
  /** The slot of the empty context. */
  empty = 0;
  /** The length of the longest contexts that are found without hashing. */
  readonly direct: number;
  readonly #arena: Arena;
  readonly #alphabetSize: number;
  // For each length: the address of its table, the words in it, and the contexts in it if it is hashed.
  readonly #tables: Int32Array;
  readonly #sizes: Int32Array;
  readonly #counts: Int32Array;
  /** Whether some table must grow before it takes more contexts. */
  #crowded = false;

  constructor(arena: Arena, alphabetSize: number, longest: number) {
    this.#arena = arena;
    this.#alphabetSize = alphabetSize;
    const most = Math.min(MAX_DIRECT, arena.limit / DIRECT_SHARE);
    let direct = 0;
    for (let size = alphabetSize; direct < longest && size <= most; size *= alphabetSize) direct++;
    this.direct = direct;
    this.#tables = new Int32Array(longest + 1);
    this.#sizes = new Int32Array(longest + 1);
    this.#counts = new Int32Array(longest + 1);
    this.start();
  }

  /** Makes the tables afresh, in an arena that is empty. */
  start(): void {
    for (
      let length = 0, possible = 1;
      length < this.#tables.length;
      length++, possible *= this.#alphabetSize
    ) {
      const size = length <= this.direct ? SLOT_WORDS * Math.ceil(possible / SLOT_WORDS) : FIRST_WORDS;
      this.#arena.reserve(size);
      this.#tables[length] = this.#arena.take(size);
      this.#sizes[length] = size;
    }
    this.empty = this.#tables[0];
    this.#counts.fill(0);
    this.#crowded = false;
  }

  /** Makes room for two more contexts of each length, unless the arena is full. It may move any slot. */
  reserve(): boolean {
    return !this.#crowded || this.#grow();
  }

  /** The slot of the context that is this one with an older symbol before it. A new one takes a reserved slot. */
  longer(words: Int32Array, length: number, slot: number, symbol: number): number {
    const table = this.#tables[length + 1];
    if (length < this.direct) return table + (slot - this.#tables[length]) * this.#alphabetSize + symbol;
    // A slot outside the hash tables never moves, so its address names it.
    const parent = length === this.direct || words[slot + ID] < 0 ? -slot : words[slot + ID];
    const child = probe(words, table, this.#sizes[length + 1], parent, symbol);
    if (words[child + ID] === 0) {
      words[child + ID] = ++this.#counts[length + 1];
      words[child + PARENT] = parent;
      words[child + SYMBOL] = symbol;
      this.#crowded ||= this.#isCrowded(length + 1);
    }
    return child;
  }

  /** A hash table is kept at most three quarters full. */
  #isCrowded(length: number): boolean {
    return 4 * SLOT_WORDS * (this.#counts[length] + RESERVED) > 3 * this.#sizes[length];
  }

  #grow(): boolean {
    const arena = this.#arena;
    for (let length = this.direct + 1; length < this.#tables.length; length++) {
      if (!this.#isCrowded(length)) continue;
      const [old, size] = [this.#tables[length], this.#sizes[length]];
      if (!arena.reserve(2 * size)) return false;
      this.#tables[length] = arena.take(2 * size);
      this.#sizes[length] = 2 * size;
      moveSlots(arena.words, old, size, this.#tables[length]);
      arena.giveBack(old, size);
    }
    this.#crowded = false;
    return true;
  }
}

/** Copies the slots of a table into one of twice its size. */
function moveSlots(words: Int32Array, old: number, size: number, table: number): void {
  for (let from = old; from < old + size; from += SLOT_WORDS) {
    if (words[from + ID] === 0) continue;
    const to = probe(words, table, 2 * size, words[from + PARENT], words[from + SYMBOL]);
    words[to] = words[from];
    words[to + ID] = words[from + ID];
    words[to + PARENT] = words[from + PARENT];
    words[to + SYMBOL] = words[from + SYMBOL];
  }
}
