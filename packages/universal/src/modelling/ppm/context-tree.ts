import { type Arena, type History, splitMemory } from "../arena.js";

// A context is four words. An entry, one letter that has followed it, is two. A context with one entry holds
// it in place of TOTAL and ENTRIES, and most contexts are of that kind.
/** The context without its oldest symbol, or 0 for the empty context. */
export const SUFFIX = 0;
/** The number of entries, times 256, plus the order. */
export const SHAPE = 1;
export const TOTAL = 2;
export const ENTRIES = 3;
const CONTEXT_WORDS = 4;
/**
 * An entry's first word is its count times 2^16, plus its symbol. Its second is the context that the symbol
 * leads to or, while that has occurred only once, minus the position in the history that came next.
 */
const SUCCESSOR = 1;
export const ENTRY_WORDS = 2;

export function sizeOf(words: Int32Array, context: number): number {
  return words[context + SHAPE] >> 8;
}

export function orderOf(words: Int32Array, context: number): number {
  return words[context + SHAPE] & 255;
}

export function firstEntry(words: Int32Array, context: number): number {
  return words[context + SHAPE] >> 8 === 1 ? context + TOTAL : words[context + ENTRIES];
}

export function totalOf(words: Int32Array, context: number): number {
  return words[context + SHAPE] >> 8 === 1 ? words[context + TOTAL] >> 16 : words[context + TOTAL];
}

/** The entry of a symbol that the context has. A context has every symbol that a longer one has. */
export function findEntry(words: Int32Array, context: number, symbol: number): number {
  let entry = firstEntry(words, context);
  while ((words[entry] & 0xffff) !== symbol) entry += ENTRY_WORDS;
  return entry;
}

/** A context's counts are halved when their sum passes this, so that twice the sum fits a coder's total. */
const MAX_TOTAL = 4_194_304;

/** Raises an entry's count. If it passes `limit`, all the counts of the context are halved, rounding up. */
export function raiseCount(
  words: Int32Array,
  context: number,
  entry: number,
  step: number,
  limit: number,
): void {
  words[entry] += step << 16;
  const size = sizeOf(words, context);
  if (size === 1) {
    if (words[entry] >> 16 > limit) words[entry] -= step << 16;
    return;
  }
  words[context + TOTAL] += step;
  if (words[entry] >> 16 <= limit && words[context + TOTAL] <= MAX_TOTAL) return;
  const first = words[context + ENTRIES];
  for (let other = first; other < first + size * ENTRY_WORDS; other += ENTRY_WORDS) {
    const half = words[other] >> 17;
    words[other] -= half << 16;
    words[context + TOTAL] -= half;
  }
}

/** Moves an entry to the front of its context, and returns its new address. */
export function moveToFront(words: Int32Array, context: number, entry: number): number {
  const first = firstEntry(words, context);
  const letter = words[entry];
  const successor = words[entry + SUCCESSOR];
  if (entry - first > 32) words.copyWithin(first + ENTRY_WORDS, first, entry);
  else for (let word = entry - 1; word >= first; word--) words[word + ENTRY_WORDS] = words[word];
  words[first] = letter;
  words[first + SUCCESSOR] = successor;
  return first;
}

/** Gives the count that a new context starts its one symbol with. */
export interface Inheritance {
  firstCount(suffix: number, symbol: number): number;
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

  /** Puts the latest symbol of the history at the front of a context that lacks it. */
  addEntry(context: number, symbol: number, count: number): void {
    const size = sizeOf(this.arena.words, context);
    // A block holds a power of two of entries, so these are the sizes at which it is full.
    if (size > 0 && (size & (size - 1)) === 0 && !this.#enlarge(context, size)) return;
    const { words } = this.arena;
    words[context + SHAPE] += 256;
    if (size > 0) words[context + TOTAL] += count;
    const entry = firstEntry(words, context) + size * ENTRY_WORDS;
    words[entry] = (count << 16) | symbol;
    words[entry + SUCCESSOR] = -this.history.length;
    moveToFront(words, context, entry);
  }

  /** Moves on past the latest symbol, which was found at `entry` of `context`, or was new if that is 0. */
  advance(context: number, entry: number, inheritance: Inheritance): void {
    const successor = entry === 0 || this.#order === 0 ? this.root : this.arena.words[entry + SUCCESSOR];
    if (this.#exhausted || this.history.full) this.#restart();
    else if (successor > 0) this.current = successor;
    else if (this.arena.reserve(this.#order * CONTEXT_WORDS))
      this.current = this.#grow(context, entry, inheritance);
    else this.#restart();
  }

  /** Makes the node that an entry leads to, after those of its suffixes. */
  #grow(context: number, entry: number, inheritance: Inheritance): number {
    const { words } = this.arena;
    const successor = words[entry + SUCCESSOR];
    if (successor > 0) return successor;
    const shorter = words[context + SUFFIX];
    const suffix =
      shorter === 0
        ? context
        : this.#grow(shorter, findEntry(words, shorter, words[entry] & 0xffff), inheritance);
    const order = orderOf(words, context) + 1;
    let next = suffix;
    if (order <= this.#order) {
      const symbol = this.history.symbols[-successor];
      next = this.arena.take(CONTEXT_WORDS);
      words[next + SUFFIX] = suffix;
      words[next + SHAPE] = 256 + order;
      words[next + TOTAL] = (inheritance.firstCount(suffix, symbol) << 16) | symbol;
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
    const old = firstEntry(words, context);
    for (let word = 0; word < length; word++) words[block + word] = words[old + word];
    words[context + TOTAL] = totalOf(words, context);
    words[context + ENTRIES] = block;
    if (size > 1) {
      words[old] = this.#free[level - 1];
      this.#free[level - 1] = old;
    }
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
