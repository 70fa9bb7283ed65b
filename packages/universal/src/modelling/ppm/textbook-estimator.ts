import { type Intervals, UNKNOWN } from "../intervals.js";
import { LAYOUT, latestEntry, oldestEntry, sizeOf, totalOf } from "./context.js";
import type { Estimator, Exclusions } from "./estimator.js";

const { ENTRY_WORDS } = LAYOUT;

/**
 * The classic rules. A context has n letters left, m of them distinct, and c are the one to code:
 * A gives it c / (n + 1), C gives it c / (n + m), and D gives it (2c - 1) / 2n. The escape gets the rest.
 */
export class TextbookEstimator implements Estimator {
  readonly step = 1;
  readonly shorterStep = 1;
  readonly maxCount = 32_766;
  readonly #method: "a" | "c" | "d";
  readonly #exclusions: Exclusions;
  readonly #intervals: Intervals;

  constructor(method: "a" | "c" | "d", exclusions: Exclusions, intervals: Intervals) {
    this.#method = method;
    this.#exclusions = exclusions;
    this.#intervals = intervals;
  }

  code(words: Int32Array, context: number, symbol: number): number {
    const { marks, threshold, count: excluded } = this.#exclusions;
    const distinct = sizeOf(words, context) - excluded;
    const oldest = oldestEntry(words, context);
    const latest = latestEntry(words, context);
    let seen = totalOf(words, context);
    for (let entry = latest, left = excluded; left > 0; entry -= ENTRY_WORDS) {
      if (marks[words[entry] & 0xffff] <= threshold) continue;
      seen -= words[entry] >> 16;
      left--;
    }
    const doubling = this.#method === "d" ? 1 : 0;
    const letters = (seen << doubling) - doubling * distinct;
    const total = letters + (this.#method === "a" ? 1 : distinct);
    const target = this.#intervals.target(total);
    if (symbol !== UNKNOWN || target < letters) {
      for (let entry = latest, start = 0; entry >= oldest; entry -= ENTRY_WORDS) {
        const letter = words[entry] & 0xffff;
        if (marks[letter] > threshold) continue;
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
}
