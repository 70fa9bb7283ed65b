import type { History } from "../arena.js";
import type { Intervals } from "../intervals.js";
import { findEntry, LAYOUT, orderOf, sizeOf, totalOf } from "./context.js";
import type { Estimator, Exclusions } from "./estimator.js";
import { LearnedOdds } from "./learned-odds.js";

const { SUFFIX, TOTAL, ENTRIES, ENTRY_WORDS } = LAYOUT;

/** What one occurrence adds to a count. Inherited counts are fractions of it. */
const STEP = 16;
const HALF_STEP = 8;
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
  readonly step: number = STEP;
  readonly shorterStep: number = HALF_STEP;
  readonly maxCount = 2000;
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

  constructor(history: History, exclusions: Exclusions, intervals: Intervals) {
    this.#history = history;
    this.#exclusions = exclusions;
    this.#intervals = intervals;
  }

  code(words: Int32Array, context: number, symbol: number): number {
    return sizeOf(words, context) > 1
      ? this.#codeAmong(words, context, symbol)
      : this.#codeLone(words, context, symbol);
  }

  #codeLone(words: Int32Array, context: number, symbol: number): number {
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
      this.#history.latest & 255,
    );
    this.#outcomes = ((this.#outcomes << 2) | (escapes ? 3 : 0)) & 255;
    return escapes ? 0 : entry;
  }

  #codeAmong(words: Int32Array, context: number, symbol: number): number {
    const intervals = this.#intervals;
    const { marks, threshold, count: excluded } = this.#exclusions;
    const size = sizeOf(words, context);
    const suffix = words[context + SUFFIX];
    // Read before the entries are, so that the two cache misses overlap.
    const shorterSize = suffix === 0 ? intervals.alphabetSize : sizeOf(words, suffix);
    const oldest = words[context + ENTRIES];
    let latest = oldest + (size - 1) * ENTRY_WORDS;
    let total = words[context + TOTAL];
    // The encoder looks for its symbol now, and the decoder once it has a target.
    let found = latest;
    let start = 0;
    if (excluded === 0) {
      for (; symbol >= 0 && found >= oldest; found -= ENTRY_WORDS) {
        const word = words[found];
        if ((word & 0xffff) === symbol) break;
        start += word >> 16;
      }
    } else {
      // `omit` is -1 for a letter to leave out, and else 0: a branch could not be predicted.
      let left = excluded;
      for (; symbol >= 0 && found >= oldest; found -= ENTRY_WORDS) {
        const word = words[found];
        if ((word & 0xffff) === symbol) break;
        const omit = (threshold - marks[word & 0xffff]) >> 31;
        start = (start + ((word >> 16) & ~omit)) | 0;
        total = (total - ((word >> 16) & omit)) | 0;
        left = (left + omit) | 0;
      }
      for (let entry = found; left > 0; entry -= ENTRY_WORDS) {
        const word = words[entry];
        const omit = (threshold - marks[word & 0xffff]) >> 31;
        total = (total - ((word >> 16) & omit)) | 0;
        left = (left + omit) | 0;
      }
      while (marks[words[latest] & 0xffff] > threshold) latest -= ENTRY_WORDS;
    }
    const letter = words[latest] & 0xffff;
    const count = words[latest] >> 16;

    const distinct = size - excluded;
    const variety = classOf(distinct);
    const experience = classOf(total >> 3);
    const outcomes = this.#outcomes;
    if (size < intervals.alphabetSize) {
      const escapes = (excluded === 0 ? this.#firstEscape : this.#laterEscape).decide(
        intervals,
        found < oldest,
        shareOf(HALF_STEP * distinct, total + STEP * distinct),
        16 * variety + experience,
        16 * variety + classOf(shorterSize - size),
        outcomes,
        excluded === 0 ? letter & 255 : 16 * variety + classOf(excluded),
        this.#history.latest & 255,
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
      this.#history.latest & 255,
    );
    if (isLatest) return latest;

    this.#outcomes++;
    if (symbol < 0) return this.#decodeOther(words, latest, distinct === 2 ? 0 : total - count);
    if (distinct > 2) intervals.commit(start - count, words[found] >> 16, total - count);
    return found;
  }

  /** Decodes one of the letters before the latest, whose counts add up to `total`. That is 0 if there is no choice. */
  #decodeOther(words: Int32Array, latest: number, total: number): number {
    const { marks, threshold } = this.#exclusions;
    const target = total === 0 ? 0 : this.#intervals.target(total);
    let entry = latest;
    let end = 0;
    while (end <= target) {
      entry -= ENTRY_WORDS;
      const word = words[entry];
      end = (end + ((word >> 16) & ~((threshold - marks[word & 0xffff]) >> 31))) | 0;
    }
    const count = words[entry] >> 16;
    if (total > 0) this.#intervals.commit(end - count, count, total);
    return entry;
  }

  firstCount(words: Int32Array, suffix: number, symbol: number): number {
    if (sizeOf(words, suffix) === 1) return Math.min(words[suffix + TOTAL] >> 16, 2 * STEP);
    const count = words[findEntry(words, suffix, symbol)] >> 16;
    return 6 + (((MAX_INHERITED * count) / (words[suffix + TOTAL] + STEP)) | 0);
  }

  newCount(words: Int32Array, escaped: number, context: number, entry: number): number {
    if (entry === 0) return HALF_STEP;
    const own = totalOf(words, escaped) + 2 * STEP;
    const count = words[entry] >> 16;
    return (
      HALF_STEP +
      Math.min(MAX_INHERITED, ((Math.min(own, 65_535) * count) / (totalOf(words, context) - count + own)) | 0)
    );
  }
}
