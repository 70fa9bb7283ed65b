import type { Arena } from "../arena.js";
import { type Intervals, UNKNOWN } from "../intervals.js";
import { ENTRY_WORDS, firstEntry, raiseCount, sizeOf, totalOf } from "./context-tree.js";
import type { Estimator, Exclusions } from "./estimator.js";

const MAX_COUNT = 32_766;

/**
 * The classic rules. A context has n letters left, m of them distinct, and c are the one to code:
 * A gives it c / (n + 1), C gives it c / (n + m), and D gives it (2c - 1) / 2n. The escape gets the rest.
 */
export class TextbookEstimator implements Estimator {
  readonly #method: "a" | "c" | "d";
  readonly #arena: Arena;
  readonly #exclusions: Exclusions;
  readonly #intervals: Intervals;

  constructor(method: "a" | "c" | "d", arena: Arena, exclusions: Exclusions, intervals: Intervals) {
    this.#method = method;
    this.#arena = arena;
    this.#exclusions = exclusions;
    this.#intervals = intervals;
  }

  code(context: number, symbol: number): number {
    const { words } = this.#arena;
    const { marks, omitted, count: excluded } = this.#exclusions;
    const distinct = sizeOf(words, context) - excluded;
    const first = firstEntry(words, context);
    const end = first + sizeOf(words, context) * ENTRY_WORDS;
    let seen = totalOf(words, context);
    for (let entry = first, left = excluded; left > 0; entry += ENTRY_WORDS) {
      if (marks[words[entry] & 0xffff] !== omitted) continue;
      seen -= words[entry] >> 16;
      left--;
    }
    const doubling = this.#method === "d" ? 1 : 0;
    const letters = (seen << doubling) - doubling * distinct;
    const total = letters + (this.#method === "a" ? 1 : distinct);
    const target = this.#intervals.target(total);
    if (symbol !== UNKNOWN || target < letters) {
      for (let entry = first, start = 0; entry < end; entry += ENTRY_WORDS) {
        const letter = words[entry] & 0xffff;
        if (marks[letter] === omitted) continue;
        const size = ((words[entry] >> 16) << doubling) - doubling;
        if (letter === symbol || start + size > target) {
          this.#intervals.commit(start, size, total);
          return entry;
        }
        start += size;
      }
    }
    this.#intervals.commit(letters, total - letters, total);
    return 0;
  }

  firstCount(): number {
    return 1;
  }

  newCount(): number {
    return 1;
  }

  count(context: number, entry: number): void {
    raiseCount(this.#arena.words, context, entry, 1, MAX_COUNT);
  }
}
