/** Two symbols, with the part of the pool that lists where they stood side by side when last looked at. */
interface Pair {
  readonly left: number;
  readonly right: number;
  readonly start: number;
  end: number;
}

const GONE = -1;
/** A pair that has kept this share of its places still counts as the commonest. That bounds the recounting. */
const STILL_COMMONEST = 15 / 16;

/** A word that is being rewritten, as a linked list at places 1 to its length, between two that are gone. */
class Rewriting {
  readonly byCount = new Map<number, Pair[]>();
  readonly #symbols: Int32Array;
  readonly #next: Int32Array;
  readonly #previous: Int32Array;
  /** Lists of places, each from left to right. A replacement removes one symbol and lists two places at most. */
  readonly #pool: Int32Array;
  #poolEnd = 0;
  /** The places in hand, and a key for each that tells their pairs apart. */
  readonly #places: Int32Array;
  readonly #keys: Int32Array;
  /** By key, and 0 between uses: first its count, then minus the next free slot of its list, less 1. */
  readonly #slots: Int32Array;

  constructor(word: Uint8Array) {
    const { length } = word;
    this.#symbols = new Int32Array(length + 2).fill(GONE);
    this.#symbols.set(word, 1);
    this.#next = this.#symbols.map((_, place) => place + 1);
    this.#previous = this.#symbols.map((_, place) => place - 1);
    this.#pool = new Int32Array(3 * length);
    this.#places = this.#next.slice(0, length);
    this.#keys = new Int32Array(length);
    this.#slots = new Int32Array(65_536 + (length >> 1));
    for (let index = 0; index + 1 < length; index++) this.#keys[index] = 256 * word[index] + word[index + 1];
    this.#collect(length - 1);
  }

  enqueue(pair: Pair, count: number): void {
    if (count < 2) return;
    const pairs = this.byCount.get(count);
    if (pairs) pairs.push(pair);
    else this.byCount.set(count, [pair]);
  }

  /** Takes in hand the places where a pair can still be replaced: of the two in `aaa`, only the first. */
  take(pair: Pair): number {
    const [symbols, pool, places] = [this.#symbols, this.#pool, this.#places];
    let [count, kept] = [0, pair.start];
    for (let slot = pair.start; slot < pair.end; slot++) {
      const place = pool[slot];
      if (symbols[place] !== pair.left || symbols[this.#next[place]] !== pair.right) continue;
      pool[kept++] = place;
      if (count === 0 || this.#next[places[count - 1]] !== place) places[count++] = place;
    }
    pair.end = kept;
    return count;
  }

  /** Puts a new symbol at the places in hand, and queues the pairs that it forms with its neighbours. */
  replace(count: number, symbol: number): void {
    const [symbols, next, previous, places] = [this.#symbols, this.#next, this.#previous, this.#places];
    for (let index = 0; index < count; index++) {
      const place = places[index];
      symbols[place] = symbol;
      symbols[next[place]] = GONE;
      next[place] = next[next[place]];
      previous[next[place]] = place;
    }
    for (let index = 0; index < count; index++) this.#keys[index] = symbols[next[places[index]]];
    this.#collect(count);
    for (let index = 0; index < count; index++) {
      places[index] = previous[places[index]];
      this.#keys[index] = symbols[places[index]] === symbol ? GONE : symbols[places[index]];
    }
    this.#collect(count);
  }

  /** Sorts the places in hand into a list for each pair that occurs twice or more. */
  #collect(count: number): void {
    const [keys, slots] = [this.#keys, this.#slots];
    for (let index = 0; index < count; index++) if (keys[index] !== GONE) slots[keys[index]]++;
    for (let index = 0; index < count; index++) {
      const key = keys[index];
      if (key === GONE || slots[key] === 1) continue;
      const place = this.#places[index];
      if (slots[key] > 0) {
        const start = this.#poolEnd;
        this.#poolEnd += slots[key];
        const pair = {
          left: this.#symbols[place],
          right: this.#symbols[this.#next[place]],
          start,
          end: this.#poolEnd,
        };
        this.enqueue(pair, slots[key]);
        slots[key] = -start - 1;
      }
      this.#pool[-slots[key]-- - 1] = place;
    }
    for (let index = 0; index < count; index++) if (keys[index] !== GONE) slots[keys[index]] = 0;
  }
}

/**
 * The joins in Larsson and Moffat's Re-Pair grammar of a word: it names the commonest pair of neighbours, again
 * and again, and what is left is joined from end to end. It takes linear time.
 */
export function rePairJoins(word: Uint8Array): number {
  const rewriting = new Rewriting(word);
  let [rules, remaining] = [0, word.length];
  for (let count = word.length; count >= 2; count--) {
    const pairs = rewriting.byCount.get(count);
    for (let pair = pairs?.pop(); pair; pair = pairs?.pop()) {
      const usable = rewriting.take(pair);
      if (usable < STILL_COMMONEST * count) rewriting.enqueue(pair, usable);
      else {
        rewriting.replace(usable, 256 + rules++);
        remaining -= usable;
      }
    }
  }
  return rules + Math.max(0, remaining - 1);
}
