import type { Model } from "@bitloom/core";

/** Storage grows by this factor, in steps that end exactly on its limit. */
const GROWTH = 8;
const SMALLEST = 2048;

/** The smallest step towards `limit` that holds `needed` items. */
function capacityFor(needed: number, limit: number): number {
  let capacity = limit;
  while (capacity / GROWTH >= Math.max(needed, SMALLEST)) capacity = Math.ceil(capacity / GROWTH);
  return capacity;
}

/**
 * The zeroed words of the last message, for the next: a page that is touched for the first time costs as much
 * as coding dozens of symbols. The garbage collector takes them when the program is idle.
 */
let spare: WeakRef<{ words?: Int32Array }> | undefined;
let arenas: WeakMap<Model, Arena> | undefined;

function takeSpare(limit: number): Int32Array | undefined {
  const holder = spare?.deref();
  const words = holder?.words;
  if (holder) holder.words = undefined;
  return words && words.length <= limit ? words : undefined;
}

/** Names a model's arena, for `recycleArena`. */
export function lendArena(model: Model, arena: Arena): void {
  arenas ??= new WeakMap();
  arenas.set(model, arena);
}

/** Passes the storage of a model that nothing will use again to the next one. */
export function recycleArena(model: Model): void {
  const arena = arenas?.get(model);
  // workerd has weak references only from the compatibility date 2025-05-05.
  if (!arena || typeof WeakRef === "undefined") return;
  arena.clear();
  // One holder serves all, since whatever a weak reference is made for lives until the running task ends.
  const holder = spare?.deref();
  if (holder) holder.words = arena.words;
  else spare = new WeakRef({ words: arena.words });
}

/** The nodes of a model, as runs of 32-bit words in one array of bounded size. Address 0 means "none". */
export class Arena {
  /** Take it again after `reserve`, which may replace it. */
  words: Int32Array;
  /** The most words that it may have. */
  readonly limit: number;
  #used = 4;
  /** The runs of words that were given back, and have not been used again. */
  #holes: { start: number; readonly end: number }[] = [];

  constructor(bytes: number) {
    this.limit = Math.floor(bytes / 4);
    this.words = takeSpare(this.limit) ?? new Int32Array(capacityFor(0, this.limit));
  }

  /** Makes room for `count` more words, unless that would pass the limit. */
  reserve(count: number): boolean {
    return this.#used + count <= this.words.length || this.#grow(this.#used + count);
  }

  #grow(needed: number): boolean {
    if (needed > this.limit) return false;
    const grown = new Int32Array(capacityFor(needed, this.limit));
    grown.set(this.words);
    this.words = grown;
    return true;
  }

  /** The address of `count` zero words, out of those reserved. */
  take(count: number): number {
    this.#used += count;
    return this.#used - count;
  }

  giveBack(address: number, count: number): void {
    this.#holes.push({ start: address, end: address + count });
  }

  /** Like `take`, but it prefers words that were given back. Holes that are too small for it are dropped. */
  reuse(count: number): number {
    for (let hole = this.#holes.at(-1); hole; hole = this.#holes.at(-1)) {
      if (hole.start + count <= hole.end) {
        this.words.fill(0, hole.start, hole.start + count);
        hole.start += count;
        return hole.start - count;
      }
      this.#holes.pop();
    }
    return this.take(count);
  }

  clear(): void {
    this.#holes = [];
    this.words.fill(0, 0, this.#used);
    this.#used = 4;
  }
}

/** The symbols that a model has seen, in bounded memory. */
export class History {
  symbols: Uint16Array;
  length = 0;
  /** The symbol that was pushed last. */
  latest = 0;
  readonly #limit: number;

  constructor(bytes: number) {
    this.#limit = Math.floor(bytes / 2);
    this.symbols = new Uint16Array(capacityFor(0, this.#limit));
  }

  get full(): boolean {
    return this.length === this.#limit;
  }

  /** Appends a symbol. There must be room. */
  push(symbol: number): void {
    if (this.length === this.symbols.length) this.#grow();
    this.symbols[this.length++] = symbol;
    this.latest = symbol;
  }

  #grow(): void {
    const grown = new Uint16Array(capacityFor(this.length + 1, this.#limit));
    grown.set(this.symbols);
    this.symbols = grown;
  }

  /** The last `count` symbols, or all if there are fewer, oldest first. */
  last(count: number): number[] {
    return Array.from(this.symbols.subarray(Math.max(0, this.length - count), this.length));
  }

  /** Forgets all but the last `count` symbols. */
  keep(count: number): void {
    this.symbols.copyWithin(0, this.length - count, this.length);
    this.length = count;
  }
}

/** Shares a model's memory out: an eighth for the symbols seen, and the rest for nodes. */
export function splitMemory(bytes: number): [Arena, History] {
  const forHistory = Math.floor(bytes / 8);
  return [new Arena(bytes - forHistory), new History(forHistory)];
}
