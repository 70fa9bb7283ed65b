import {
  CorruptDataError,
  checkChoice,
  checkInteger,
  type IntervalDecoder,
  type IntervalEncoder,
  type Model,
} from "@bitloom/core";
import { Arena, History } from "../arena.js";
import { ContextTable } from "../context-table.js";
import { Intervals, UNKNOWN } from "../intervals.js";
import { checkMemory, type ModelSettings } from "../settings.js";
import { COUNT, CountTrees, DISTINCT, NODE_WORDS, type Weights, weigh } from "./count-tree.js";

/** How counts become probabilities. */
export type CountingRule = "laplace" | "kt" | "escape-a" | "escape-d";

/** What a `CountingModel` may be told. Its decoder needs the same. */
export interface CountingSettings extends ModelSettings {
  /** How many earlier symbols select the counts, from 0 to 16. 0 if absent. */
  readonly order?: number;
  /** Counts only this many of the latest symbols, 2^22 at most. All of them if absent or 0. */
  readonly window?: number;
}

export const MAX_COUNTING_ORDER: number = 16;
export const MAX_WINDOW: number = 4_194_304;
/** Counts are halved when a context has this many, so that 2n + M stays within a coder's 2^24. */
const MAX_TOTAL = 8_000_000;

const WEIGHTS: Readonly<Record<CountingRule, Weights>> = {
  laplace: { perCount: 1, ifSeen: 0, always: 1 },
  kt: { perCount: 2, ifSeen: 0, always: 1 },
  "escape-a": { perCount: 1, ifSeen: 0, always: 0 },
  "escape-d": { perCount: 2, ifSeen: -1, always: 0 },
};
const UNSEEN_LETTERS: Weights = { perCount: 0, ifSeen: -1, always: 1 };

/** The bytes that hold a window, with as much again so that it need not slide at every symbol. */
export function windowBytes(order: number, window: number): number {
  return 4 * (window + order) + 4096;
}

/**
 * Predicts a letter from how often it has followed the same context. Of n letters seen there, m are
 * distinct and c are this one; the alphabet has M.
 *
 * - `laplace`: (c + 1) / (n + M).
 * - `kt`, Krichevsky and Trofimov's: (2c + 1) / (2n + M).
 * - `escape-a`: c / (n + 1). A new letter is an escape, 1 / (n + 1), then one of the M - m unseen.
 * - `escape-d`: (2c - 1) / 2n, and m / 2n for the escape.
 *
 * @example new CountingModel("kt", { alphabetSize: 2, order: 3 })
 */
export class CountingModel implements Model {
  readonly #rule: CountingRule;
  readonly #weights: Weights;
  readonly #order: number;
  readonly #window: number;
  readonly #intervals: Intervals;
  readonly #arena: Arena;
  readonly #contexts: ContextTable;
  readonly #history: History;
  readonly #trees: CountTrees;
  /** The most words that one symbol can take. */
  readonly #wordsPerSymbol: number;

  constructor(rule: CountingRule, settings: CountingSettings = {}) {
    this.#rule = checkChoice("the rule", rule, Object.keys(WEIGHTS) as CountingRule[]);
    this.#weights = WEIGHTS[rule];
    this.#order = checkInteger("order", settings.order ?? 0, 0, MAX_COUNTING_ORDER);
    this.#window = checkInteger("window", settings.window ?? 0, 0, MAX_WINDOW);
    this.#intervals = new Intervals(settings);
    this.#arena = new Arena(checkMemory(settings));
    this.#contexts = new ContextTable(this.#arena, this.#intervals.alphabetSize, this.#order);
    this.#history = new History(windowBytes(this.#order, this.#window));
    this.#trees = new CountTrees(this.#arena, this.#intervals);
    this.#wordsPerSymbol = (this.#trees.height + 1) * NODE_WORDS;
  }

  encode(symbol: number, coder: IntervalEncoder): void {
    this.#intervals.startEncoding(symbol, coder);
    this.#code(symbol);
  }

  decode(coder: IntervalDecoder): number {
    this.#intervals.startDecoding(coder);
    return this.#code(UNKNOWN);
  }

  #restart(): void {
    this.#arena.clear();
    this.#history.keep(0);
    this.#contexts.start();
    this.#arena.reserve(this.#wordsPerSymbol);
  }

  /** The counts for the context that ends before `position`. The first symbols have shorter contexts. */
  #countsAt(position: number): number {
    const { words } = this.#arena;
    let slot = this.#contexts.empty;
    for (let length = 0; length < this.#order && length < position; length++) {
      slot = this.#contexts.longer(words, length, slot, this.#history.symbols[position - length - 1]);
    }
    words[slot] ||= this.#arena.take(NODE_WORDS);
    return words[slot];
  }

  #code(known: number): number {
    if (!this.#contexts.reserve() || !this.#arena.reserve(this.#wordsPerSymbol)) this.#restart();
    const intervals = this.#intervals;
    const { words } = this.#arena;
    const root = this.#countsAt(this.#history.length);
    const letters = weigh(words, root, intervals.alphabetSize, this.#weights);
    const total = letters + this.#escapeWeight(words[root + DISTINCT]);
    const target = intervals.target(total);
    const escapes =
      letters < total && (known === UNKNOWN ? target >= letters : this.#trees.countOf(root, known) === 0);
    const context = intervals.tracing && this.#order > 0 ? this.#history.last(this.#order) : undefined;
    let symbol: number;
    if (escapes) {
      intervals.commit(letters, total - letters, total);
      if (intervals.tracing) intervals.report(known, context, true);
      const unseen = intervals.alphabetSize - words[root + DISTINCT];
      if (unseen === 0) throw new CorruptDataError("the data escapes to a new letter, but none is left.");
      symbol = this.#trees.code(root, known, intervals.target(unseen), unseen, UNSEEN_LETTERS);
    } else {
      symbol = this.#trees.code(root, known, target, total, this.#weights);
    }
    if (intervals.tracing) intervals.report(symbol, context, false);
    this.#learn(root, symbol);
    return symbol;
  }

  #escapeWeight(distinct: number): number {
    if (this.#rule === "escape-a") return 1;
    return this.#rule === "escape-d" ? Math.max(1, distinct) : 0;
  }

  #learn(root: number, symbol: number): void {
    const history = this.#history;
    this.#trees.add(root, symbol, 1);
    if (this.#arena.words[root + COUNT] === MAX_TOTAL) this.#trees.halve(root);
    if (history.full) history.keep(this.#window + this.#order);
    history.push(symbol);
    const leaving = history.length - 1 - this.#window;
    if (this.#window > 0 && leaving >= 0)
      this.#trees.add(this.#countsAt(leaving), history.symbols[leaving], -1);
  }
}
