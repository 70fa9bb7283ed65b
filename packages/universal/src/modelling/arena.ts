/** Storage grows by this factor, in steps that end exactly on its limit. */
const GROWTH = 8;
const SMALLEST = 2048;

/** The smallest step towards `limit` that holds `needed` items. */
function capacityFor(needed: number, limit: number): number {
  let capacity = limit;
  while (capacity / GROWTH >= Math.max(needed, SMALLEST)) capacity = Math.ceil(capacity / GROWTH);
  return capacity;
}

/** The nodes of a model, as runs of 32-bit words in one array of bounded size. Address 0 means "none". */
export class Arena {
  /** Take it again after `reserve`, which may replace it. */
  words: Int32Array;
  readonly #limit: number;
  #used = 4;

  constructor(bytes: number) {
    this.#limit = Math.floor(bytes / 4);
    this.words = new Int32Array(capacityFor(0, this.#limit));
  }

  /** Makes room for `count` more words, unless that would pass the limit. */
  reserve(count: number): boolean {
    const needed = this.#used + count;
    if (needed <= this.words.length) return true;
    if (needed > this.#limit) return false;
    const grown = new Int32Array(capacityFor(needed, this.#limit));
    grown.set(this.words);
    this.words = grown;
    return true;
  }

  /** The address of `count` zero words, out of those reserved. */
  take(count: number): number {
    this.#used += count;
    return this.#used - count;
  }

  clear(): void {
    this.words.fill(0, 0, this.#used);
    this.#used = 4;
  }
}

/** The symbols that a model has seen, in bounded memory. */
export class History {
  symbols: Uint16Array;
  length = 0;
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
    if (this.length === this.symbols.length) {
      const grown = new Uint16Array(capacityFor(this.length + 1, this.#limit));
      grown.set(this.symbols);
      this.symbols = grown;
    }
    this.symbols[this.length++] = symbol;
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
