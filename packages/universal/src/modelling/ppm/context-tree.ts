import { type Arena, type History, splitMemory } from "../arena.js";
import { findEntry, LAYOUT, orderOf, sizeOf } from "./context.js";

const { SUFFIX, SHAPE, TOTAL, ENTRIES, CONTEXT_WORDS, SUCCESSOR, ENTRY_WORDS } = LAYOUT;

/** Gives the count that a new context starts its one symbol with. */
export interface Inheritance {
  firstCount(words: Int32Array, suffix: number, symbol: number): number;
}

/**
 * The contexts that have occurred, each with the letters that followed it. A context gets its node only when
 * it occurs again, since until then one position in the history says all that is known of it.
 */
export class ContextTree {
  readonly arena: Arena;
  readonly history: History;
  /** The longest context of the next symbol that has occurred before. */
  current = 0;
  root = 0;
  readonly #order: number;
  /** Lists of the blocks of entries that were outgrown, by the logarithm of their size. */
  readonly #free = new Int32Array(18);
  #exhausted = false;

  constructor(order: number, memory: number) {
    [this.arena, this.history] = splitMemory(memory);
    this.#order = order;
    this.#restart();
  }

  /** Adds the latest symbol of the history to a context that lacks it. */
  addEntry(context: number, symbol: number, count: number): void {
    let { words } = this.arena;
    const size = sizeOf(words, context);
    let entry = context + TOTAL;
    if (size > 0) {
      // A block holds a power of two of entries, so these are the sizes at which it is full.
      if ((size & (size - 1)) === 0) {
        if (!this.#enlarge(context, size)) return;
        words = this.arena.words;
      }
      words[context + TOTAL] += count;
      entry = words[context + ENTRIES] + size * ENTRY_WORDS;
    }
    words[context + SHAPE] += 256;
    words[entry] = (count << 16) | symbol;
    words[entry + SUCCESSOR] = -this.history.length;
  }

  /** Moves on past the latest symbol, which was found at `entry` of `context`, or was new if that is 0. */
  advance(context: number, entry: number, inheritance: Inheritance): void {
    const successor = entry === 0 || this.#order === 0 ? this.root : this.arena.words[entry + SUCCESSOR];
    if (this.#exhausted || this.history.full) this.#restart();
    else if (successor > 0) this.current = successor;
    else if (this.arena.reserve(this.#order * CONTEXT_WORDS))
      this.current = this.#grow(this.arena.words, context, entry, inheritance);
    else this.#restart();
  }

  /** Makes the node that an entry leads to, after those of its suffixes. */
  #grow(words: Int32Array, context: number, entry: number, inheritance: Inheritance): number {
    const successor = words[entry + SUCCESSOR];
    const shorter = words[context + SUFFIX];
    let suffix = context;
    if (shorter !== 0) {
      const below = findEntry(words, shorter, words[entry] & 0xffff);
      suffix = words[below + SUCCESSOR];
      if (suffix <= 0) suffix = this.#grow(words, shorter, below, inheritance);
    }
    const order = orderOf(words, context) + 1;
    let next = suffix;
    if (order <= this.#order) {
      const symbol = this.history.symbols[-successor];
      next = this.arena.take(CONTEXT_WORDS);
      words[next + SUFFIX] = suffix;
      words[next + SHAPE] = 256 + order;
      words[next + TOTAL] = (inheritance.firstCount(words, suffix, symbol) << 16) | symbol;
      words[next + TOTAL + SUCCESSOR] = successor - 1;
    }
    words[entry + SUCCESSOR] = next;
    return next;
  }

  /** Moves a context's entries to a block of twice the size, if there is room. */
  #enlarge(context: number, size: number): boolean {
    const level = 32 - Math.clz32(size);
    const length = size * ENTRY_WORDS;
    let block = this.#free[level];
    if (block !== 0) this.#free[level] = this.arena.words[block];
    else if (this.arena.reserve(2 * length)) block = this.arena.take(2 * length);
    else {
      this.#exhausted = true;
      return false;
    }
    const { words } = this.arena;
    if (size === 1) {
      const lone = words[context + TOTAL];
      words[block] = lone;
      words[block + SUCCESSOR] = words[context + TOTAL + SUCCESSOR];
      words[context + TOTAL] = lone >> 16;
    } else {
      const old = words[context + ENTRIES];
      for (let word = 0; word < length; word++) words[block + word] = words[old + word];
      words[old] = this.#free[level - 1];
      this.#free[level - 1] = old;
    }
    words[context + ENTRIES] = block;
    return true;
  }

  #restart(): void {
    this.arena.clear();
    this.history.keep(0);
    this.#free.fill(0);
    this.#exhausted = false;
    this.root = this.arena.take(CONTEXT_WORDS);
    this.current = this.root;
  }
}
