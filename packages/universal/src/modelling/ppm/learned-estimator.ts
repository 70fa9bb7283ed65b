import type { Arena, History } from "../arena.js";
import { type Intervals, UNKNOWN } from "../intervals.js";
import {
  type ContextTree,
  ENTRIES,
  ENTRY_WORDS,
  findEntry,
  orderOf,
  raiseCount,
  SUFFIX,
  sizeOf,
  TOTAL,
  totalOf,
} from "./context-tree.js";
import type { Estimator, Exclusions } from "./estimator.js";
import { LearnedOdds } from "./learned-odds.js";

/** What one occurrence adds to a count. Inherited counts are fractions of it. */
const STEP = 16;
const HALF_STEP = 8;
const MAX_COUNT = 2000;
/** The most that a letter inherits from a shorter context. */
const MAX_INHERITED = 24;

/** Sorts a number into 16 classes: 0 to 3 apart, then two classes to each doubling. */
function classOf(value: number): number {
  const shift = 30 - Math.clz32(value | 2);
  return Math.min(15, 2 * shift + (value >> shift));
}

/** `part` out of `whole`, as a fraction of 4,096. */
function shareOf(part: number, whole: number): number {
  return ((part * 4096) / whole) | 0;
}

/**
 * Asks up to three questions in a context: is it an escape; if not, is it the latest letter seen here; if
 * not, which of the others, by their counts. The odds of the first two are learned across all contexts,
 * which knows far more than the few counts of one. A letter that is new to a context inherits a count from
 * the shorter context that has it, as in Shkarin's PPMII.
 */
export class LearnedEstimator implements Estimator {
  readonly #arena: Arena;
  readonly #history: History;
  readonly #exclusions: Exclusions;
  readonly #intervals: Intervals;
  // A context with one letter, the first context of a symbol, and one that is reached by an escape all
  // behave differently, so each learns apart.
  readonly #loneEscape = new LearnedOdds();
  readonly #firstEscape = new LearnedOdds();
  readonly #laterEscape = new LearnedOdds();
  readonly #firstLatest = new LearnedOdds();
  readonly #laterLatest = new LearnedOdds();
  /** Two bits for each of the last four steps: 0 a lone letter, 1 the latest, 2 another, 3 an escape. */
  #outcomes = 0;

  constructor(tree: ContextTree, exclusions: Exclusions, intervals: Intervals) {
    this.#arena = tree.arena;
    this.#history = tree.history;
    this.#exclusions = exclusions;
    this.#intervals = intervals;
  }

  code(context: number, symbol: number): number {
    const { words } = this.#arena;
    const { symbols, length } = this.#history;
    const previous = symbols[length - 1] & 255;
    if (sizeOf(words, context) > 1) return this.#codeAmong(words, context, symbol, previous);

    const entry = context + TOTAL;
    if (this.#intervals.alphabetSize === 1) return entry;
    const letter = words[entry] & 0xffff;
    const count = words[entry] >> 16;
    const strength = 16 * classOf(count >> 2);
    const escapes = this.#loneEscape.decide(
      this.#intervals,
      symbol !== letter,
      shareOf(HALF_STEP, count + STEP),
      strength + Math.min(15, orderOf(words, context)),
      strength + classOf(sizeOf(words, words[context + SUFFIX])),
      this.#outcomes,
      letter & 255,
      previous,
    );
    this.#outcomes = ((this.#outcomes << 2) | (escapes ? 3 : 0)) & 255;
    return escapes ? 0 : entry;
  }

  #codeAmong(words: Int32Array, context: number, symbol: number, previous: number): number {
    const intervals = this.#intervals;
    const { marks, omitted, count: excluded } = this.#exclusions;
    const size = sizeOf(words, context);
    const suffix = words[context + SUFFIX];
    // Read before the entries are, so that the two cache misses overlap.
    const shorterSize = suffix === 0 ? intervals.alphabetSize : sizeOf(words, suffix);
    let latest = words[context + ENTRIES];
    const end = latest + size * ENTRY_WORDS;
    let total = words[context + TOTAL];
    for (let entry = latest, left = excluded; left > 0; entry += ENTRY_WORDS) {
      const mask = -Number(marks[words[entry] & 0xffff] === omitted);
      total -= (words[entry] >> 16) & mask;
      left += mask;
    }
    while (marks[words[latest] & 0xffff] === omitted) latest += ENTRY_WORDS;
    const letter = words[latest] & 0xffff;
    const count = words[latest] >> 16;
    // The encoder looks for its symbol now, and the decoder once it has a target.
    let found = latest;
    let start = -count;
    if (symbol !== UNKNOWN) {
      for (; found < end && (words[found] & 0xffff) !== symbol; found += ENTRY_WORDS) {
        start += (words[found] >> 16) & -Number(marks[words[found] & 0xffff] !== omitted);
      }
    }

    const distinct = size - excluded;
    const variety = classOf(distinct);
    const experience = classOf(total >> 3);
    const outcomes = this.#outcomes;
    if (size < intervals.alphabetSize) {
      const escapes = (excluded === 0 ? this.#firstEscape : this.#laterEscape).decide(
        intervals,
        found === end,
        shareOf(HALF_STEP * distinct, total + STEP * distinct),
        16 * variety + experience,
        16 * variety + classOf(shorterSize - size),
        outcomes,
        excluded === 0 ? letter & 255 : 16 * variety + classOf(excluded),
        previous,
      );
      this.#outcomes = ((outcomes << 2) | 3) & 255;
      if (escapes) return 0;
    }

    this.#outcomes = ((outcomes << 2) | 1) & 255;
    if (distinct === 1) return latest;
    const share = shareOf(count, total);
    const isLatest = (excluded === 0 ? this.#firstLatest : this.#laterLatest).decide(
      intervals,
      found === latest,
      share,
      16 * (share >> 8) + experience,
      16 * Math.min(15, orderOf(words, context)) + variety,
      outcomes,
      letter & 255,
      previous,
    );
    if (isLatest) return latest;

    this.#outcomes++;
    if (distinct === 2) {
      for (found = latest + ENTRY_WORDS; marks[words[found] & 0xffff] === omitted; ) found += ENTRY_WORDS;
      return found;
    }
    if (symbol === UNKNOWN) {
      const target = intervals.target(total - count);
      for (start = 0; start <= target; ) {
        found += ENTRY_WORDS;
        start += (words[found] >> 16) & -Number(marks[words[found] & 0xffff] !== omitted);
      }
      start -= words[found] >> 16;
    }
    intervals.commit(start, words[found] >> 16, total - count);
    return found;
  }

  firstCount(suffix: number, symbol: number): number {
    const { words } = this.#arena;
    if (sizeOf(words, suffix) === 1) return Math.min(words[suffix + TOTAL] >> 16, 2 * STEP);
    const count = words[findEntry(words, suffix, symbol)] >> 16;
    return 6 + (((MAX_INHERITED * count) / (words[suffix + TOTAL] + STEP)) | 0);
  }

  newCount(escaped: number, context: number, entry: number): number {
    if (entry === 0) return HALF_STEP;
    const { words } = this.#arena;
    const own = totalOf(words, escaped) + 2 * STEP;
    const count = words[entry] >> 16;
    return (
      HALF_STEP +
      Math.min(MAX_INHERITED, ((Math.min(own, 65_535) * count) / (totalOf(words, context) - count + own)) | 0)
    );
  }

  count(context: number, entry: number, shorter: boolean): void {
    raiseCount(this.#arena.words, context, entry, shorter ? HALF_STEP : STEP, MAX_COUNT);
  }
}
