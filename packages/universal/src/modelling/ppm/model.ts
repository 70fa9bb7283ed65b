import { CorruptDataError, type IntervalDecoder, type IntervalEncoder, type Model } from "@bitloom/core";
import { checkChoice, checkInteger } from "../../checks.js";
import { Intervals, UNKNOWN } from "../intervals.js";
import { checkMemory, type ModelSettings } from "../settings.js";
import { ContextTree, findEntry, moveToFront, orderOf, SUFFIX, sizeOf } from "./context-tree.js";
import { type Estimator, Exclusions } from "./estimator.js";
import { LearnedEstimator } from "./learned-estimator.js";
import { TextbookEstimator } from "./textbook-estimator.js";

export const ESCAPE_METHODS = ["a", "c", "d", "learned"] as const;
export const UPDATE_RULES = ["full", "visited"] as const;
export const DEFAULT_PPM_ORDER: number = 5;
export const MAX_PPM_ORDER: number = 32;

export interface PpmSettings extends ModelSettings {
  /** The longest context, from 0 to 32. 5 if absent. */
  readonly order?: number;
  /** How likely an escape is: by method A, C or D, or by default as learned from the escapes so far. */
  readonly escape?: (typeof ESCAPE_METHODS)[number];
  /** Counts a symbol in every order, or by default only in those that were visited to code it. */
  readonly update?: (typeof UPDATE_RULES)[number];
  /** Whether the letters of a context that escaped are left out of shorter ones. True if absent. */
  readonly exclusions?: boolean;
}

/**
 * Prediction by partial matching (Cleary and Witten). It starts at the longest context that has occurred
 * before, and escapes to shorter ones until one has seen the symbol.
 *
 * @example new PpmModel({ order: 5, escape: "d", update: "full" })
 */
export class PpmModel implements Model {
  readonly #intervals: Intervals;
  readonly #tree: ContextTree;
  readonly #exclusions: Exclusions;
  readonly #estimator: Estimator;
  readonly #updatesAll: boolean;

  constructor(settings: PpmSettings = {}) {
    const {
      order = DEFAULT_PPM_ORDER,
      escape: method = "learned",
      update = "visited",
      exclusions = true,
    } = settings;
    checkChoice("escape", method, ESCAPE_METHODS);
    checkChoice("exclusions", exclusions, [true, false]);
    this.#updatesAll = checkChoice("update", update, UPDATE_RULES) === "full";
    this.#intervals = new Intervals(settings);
    this.#tree = new ContextTree(checkInteger("order", order, 0, MAX_PPM_ORDER), checkMemory(settings));
    this.#exclusions = new Exclusions(this.#intervals.alphabetSize, exclusions);
    this.#estimator =
      method === "learned"
        ? new LearnedEstimator(this.#tree, this.#exclusions, this.#intervals)
        : new TextbookEstimator(method, this.#tree.arena, this.#exclusions, this.#intervals);
  }

  encode(symbol: number, coder: IntervalEncoder): void {
    this.#intervals.startEncoding(symbol, coder);
    this.#code(symbol);
  }

  decode(coder: IntervalDecoder): number {
    this.#intervals.startDecoding(coder);
    return this.#code(UNKNOWN);
  }

  #code(known: number): number {
    const exclusions = this.#exclusions;
    const { words } = this.#tree.arena;
    let context = this.#tree.current;
    let entry = 0;
    exclusions.clear();
    for (; context !== 0; context = words[context + SUFFIX]) {
      // A context has all the letters of a longer one, so if it has no more, none is left and it costs nothing.
      if (sizeOf(words, context) > exclusions.count) {
        entry = this.#estimator.code(context, known);
        if (entry !== 0) break;
        exclusions.add(words, context);
      }
      if (this.#intervals.tracing) this.#report(known, context, true);
    }
    const symbol = entry === 0 ? this.#codeNewLetter(known) : words[entry] & 0xffff;
    if (exclusions.marks[symbol] === exclusions.stamp) {
      throw new CorruptDataError("the data escapes from a context, then names one of its letters.");
    }
    if (this.#intervals.tracing) this.#report(symbol, context, false);
    this.#learn(symbol, context, entry);
    return symbol;
  }

  /** Below order 0, the letters that are left are equally likely. */
  #codeNewLetter(known: number): number {
    const { marks, omitted, count } = this.#exclusions;
    const left = marks.length - count;
    if (left === 0) throw new CorruptDataError("the data escapes to a new letter, but none is left.");
    const target = this.#intervals.target(left);
    for (let letter = 0, rank = 0; ; letter++) {
      if (marks[letter] === omitted) continue;
      if (letter === known || rank === target) {
        this.#intervals.commit(rank, 1, left);
        return letter;
      }
      rank++;
    }
  }

  #learn(symbol: number, context: number, entry: number): void {
    const tree = this.#tree;
    const estimator = this.#estimator;
    tree.history.push(symbol);
    for (let escaped = tree.current; escaped !== context; escaped = tree.arena.words[escaped + SUFFIX]) {
      tree.addEntry(escaped, symbol, estimator.newCount(escaped, context, entry));
    }
    if (entry === 0) {
      tree.advance(0, 0, estimator);
      return;
    }
    const { words } = tree.arena;
    estimator.count(context, entry, false);
    if (this.#updatesAll) {
      for (let shorter = words[context + SUFFIX]; shorter !== 0; shorter = words[shorter + SUFFIX]) {
        estimator.count(shorter, findEntry(words, shorter, symbol), true);
      }
    }
    tree.advance(context, moveToFront(words, context, entry), estimator);
  }

  #report(symbol: number, context: number, escapes: boolean): void {
    const { arena, history } = this.#tree;
    this.#intervals.report(
      symbol,
      context === 0 ? undefined : history.last(orderOf(arena.words, context)),
      escapes,
    );
  }
}
