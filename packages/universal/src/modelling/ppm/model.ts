import {
  CorruptDataError,
  checkChoice,
  checkInteger,
  type IntervalDecoder,
  type IntervalEncoder,
  type Model,
} from "@bitloom/core";
import { lendArena } from "../arena.js";
import { Intervals, UNKNOWN } from "../intervals.js";
import { checkMemory, type ModelSettings } from "../settings.js";
import { findEntry, LAYOUT, latestEntry, makeLatest, orderOf, raiseCount, sizeOf } from "./context.js";
import { ContextTree } from "./context-tree.js";
import { type Estimator, Exclusions } from "./estimator.js";
import { LearnedEstimator } from "./learned-estimator.js";
import { TextbookEstimator } from "./textbook-estimator.js";

const { SUFFIX } = LAYOUT;

export const ESCAPE_METHODS = ["a", "c", "d", "learned"] as const;
export const UPDATE_RULES = ["full", "visited"] as const;
export const DEFAULT_PPM_ORDER: number = 5;
export const MAX_PPM_ORDER: number = 32;

/** What a `PpmModel` may be told. Its decoder needs the same. */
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
        ? new LearnedEstimator(this.#tree.history, this.#exclusions, this.#intervals)
        : new TextbookEstimator(method, this.#exclusions, this.#intervals);
    lendArena(this, this.#tree.arena);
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
    const tree = this.#tree;
    const { words } = tree.arena;
    const context = tree.current;
    const entry = sizeOf(words, context) > 0 ? this.#estimator.code(words, context, known) : 0;
    if (entry === 0) return this.#escape(words, known);
    const symbol = words[entry] & 0xffff;
    if (this.#intervals.tracing) this.#report(symbol, context, false);
    tree.history.push(symbol);
    this.#count(words, context, entry);
    return symbol;
  }

  /** Codes a symbol that the longest context lacks, and adds it to each context that escapes. */
  #escape(words: Int32Array, known: number): number {
    const tree = this.#tree;
    const estimator = this.#estimator;
    const exclusions = this.#exclusions;
    let context = tree.current;
    let entry = 0;
    for (let tried = true; entry === 0; ) {
      if (tried) exclusions.add(words, context);
      if (this.#intervals.tracing) this.#report(known, context, true);
      context = words[context + SUFFIX];
      if (context === 0) break;
      // A context has all the letters of a longer one, so if it has no more, none is left and it costs nothing.
      tried = sizeOf(words, context) > exclusions.count;
      if (tried) entry = estimator.code(words, context, known);
    }
    const symbol = entry === 0 ? this.#codeNewLetter(known) : words[entry] & 0xffff;
    if (exclusions.marks[symbol] === exclusions.stamp) {
      throw new CorruptDataError("the data escapes from a context, then names one of its letters.");
    }
    exclusions.clear();
    if (this.#intervals.tracing) this.#report(symbol, context, false);

    const { arena } = tree;
    tree.history.push(symbol);
    for (let escaped = tree.current; escaped !== context; escaped = arena.words[escaped + SUFFIX]) {
      tree.addEntry(escaped, symbol, estimator.newCount(arena.words, escaped, context, entry));
    }
    if (entry === 0) tree.advance(0, 0, estimator);
    else this.#count(arena.words, context, entry);
    return symbol;
  }

  /** Below order 0, the letters that are left are equally likely. */
  #codeNewLetter(known: number): number {
    const { marks, threshold, count } = this.#exclusions;
    const left = marks.length - count;
    if (left === 0) throw new CorruptDataError("the data escapes to a new letter, but none is left.");
    const target = this.#intervals.target(left);
    for (let letter = 0, rank = 0; ; letter++) {
      if (marks[letter] > threshold) continue;
      if (letter === known || rank === target) {
        this.#intervals.commit(rank, 1, left);
        return letter;
      }
      rank++;
    }
  }

  /** Counts a symbol where it was found, and moves on past it. */
  #count(words: Int32Array, context: number, entry: number): void {
    const estimator = this.#estimator;
    raiseCount(words, context, entry, estimator.step, estimator.maxCount);
    if (this.#updatesAll) {
      for (let shorter = words[context + SUFFIX]; shorter !== 0; shorter = words[shorter + SUFFIX]) {
        const below = findEntry(words, shorter, words[entry] & 0xffff);
        raiseCount(words, shorter, below, estimator.shorterStep, estimator.maxCount);
      }
    }
    const latest = latestEntry(words, context);
    if (entry !== latest) makeLatest(words, entry, latest);
    this.#tree.advance(context, latest, estimator);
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
