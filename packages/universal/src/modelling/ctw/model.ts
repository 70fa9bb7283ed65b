import type { IntervalDecoder, IntervalEncoder, Model } from "@bitloom/core";
import { checkInteger } from "../../checks.js";
import { type Arena, type History, splitMemory } from "../arena.js";
import { CONTENT, ContextTable } from "../context-table.js";
import { Intervals, UNKNOWN } from "../intervals.js";
import { checkMemory, type ModelSettings } from "../settings.js";

export const DEFAULT_DEPTH: number = 6;
export const MAX_DEPTH: number = 32;
export const DEFAULT_PRIOR: number = 16;
export const MAX_PRIOR: number = 64;

export interface CtwSettings extends ModelSettings {
  /** The longest context, in symbols, from 0 to 32. 6 if absent. */
  readonly depth?: number;
  /** Every count starts at 1 / `prior`, from 1 to 64: 2 is Krichevsky and Trofimov's rule. 16 if absent. */
  readonly prior?: number;
}

// A symbol is a path of binary decisions, from its top bit down. A context has a node for each decision that
// it has met. Its CONTENT is the first of them or, while it has occurred only once, ~position.
/** The zeros in the low half of the word, and the ones in the high half. */
const COUNTS = 0;
/** The weight of the node's own estimate against that of the longer contexts, less a half. */
const WEIGHT = 1;
const NEXT = 2;
const NODE_WORDS = 4;
const MAX_COUNT = 32_767;

const CERTAIN = 16_777_216;
const EVEN = CERTAIN / 2;
const FULL_WEIGHT = 268_435_456;
const HALF_WEIGHT = FULL_WEIGHT / 2;
/** Neither side's weight falls below 2^-10, so that a context can win back its place when the data changes. */
const MIN_WEIGHT = 262_144;

/**
 * Context-tree weighting (Willems, Shtarkov and Tjalkens): the Bayesian mixture of all tree sources up to a
 * depth. Each context gives half of its weight to its own counts and half to the contexts that extend it.
 * The symbols before the first count as zeros.
 *
 * @example new CtwModel({ alphabetSize: 2, depth: 8, prior: 2 }) // the original binary method
 */
export class CtwModel implements Model {
  readonly #depth: number;
  readonly #prior: number;
  readonly #intervals: Intervals;
  readonly #arena: Arena;
  readonly #contexts: ContextTable;
  readonly #history: History;
  /** The bits of a symbol. */
  readonly #height: number;
  // For each context of the symbol at hand, by its length: the word that links to its node for the
  // decision at hand, its own probability of a one, and its weighted probability of a one.
  readonly #links: Int32Array;
  readonly #own: Int32Array;
  readonly #weighted: Int32Array;
  /** Words of the arena that link to the first node of each of those contexts. */
  readonly #heads: number;

  constructor(settings: CtwSettings = {}) {
    this.#depth = checkInteger("depth", settings.depth ?? DEFAULT_DEPTH, 0, MAX_DEPTH);
    this.#prior = checkInteger("prior", settings.prior ?? DEFAULT_PRIOR, 1, MAX_PRIOR);
    this.#intervals = new Intervals(settings);
    const memory = checkMemory(settings);
    this.#contexts = new ContextTable(memory / 4);
    [this.#arena, this.#history] = splitMemory((3 * memory) / 4);
    this.#height = 32 - Math.clz32(this.#intervals.alphabetSize - 1);
    this.#links = new Int32Array(this.#depth + 1);
    this.#own = new Int32Array(this.#depth + 1);
    this.#weighted = new Int32Array(this.#depth + 1);
    this.#heads = this.#arena.take(this.#depth + 1);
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
    const intervals = this.#intervals;
    if (this.#height === 0) {
      if (intervals.tracing) intervals.report(0, [], false);
      return 0;
    }
    const most = 2 * (this.#depth + 1);
    if (
      this.#history.full ||
      !this.#arena.reserve(most * this.#height * NODE_WORDS) ||
      !this.#contexts.reserve(most)
    ) {
      this.#history.keep(0);
      this.#contexts.clear();
      this.#arena.clear();
      this.#arena.take(this.#depth + 1);
    }
    const contexts = this.#findContexts();
    let symbol = 0;
    for (let shift = this.#height - 1; shift >= 0; shift--) {
      // A bit that would leave the alphabet is a zero, and is not sent.
      if ((symbol | (1 << shift)) >= intervals.alphabetSize) continue;
      const one = intervals.decide(((known >> shift) & 1) === 1, this.#predict(contexts), CERTAIN);
      this.#learn(contexts, one ? 1 : 0);
      if (one) symbol |= 1 << shift;
    }
    if (intervals.tracing) intervals.report(symbol, this.#history.last(Math.max(0, contexts - 1)), false);
    this.#history.push(symbol);
    return symbol;
  }

  /** Finds the contexts of the next symbol that have occurred before, and returns how many there are. */
  #findContexts(): number {
    const table = this.#contexts.words;
    const position = this.#history.length;
    for (let length = 0, context = this.#contexts.empty(); ; length++) {
      const content = table[context + CONTENT];
      if (content === 0) {
        table[context + CONTENT] = ~position;
        return length;
      }
      const head = this.#heads + length;
      if (content < 0) this.#unfold(context, length, ~content);
      else this.#arena.words[head] = content;
      this.#links[length] = head;
      if (length === this.#depth) return length + 1;
      context = this.#longer(context, length, position);
    }
  }

  #longer(context: number, length: number, position: number): number {
    return this.#contexts.longer(
      context,
      position > length ? this.#history.symbols[position - length - 1] : 0,
    );
  }

  /** Builds what the one earlier occurrence of a context, at `position`, would have built. */
  #unfold(context: number, length: number, position: number): void {
    const { words } = this.#arena;
    const symbol = this.#history.symbols[position];
    let link = this.#heads + length;
    for (let shift = this.#height - 1; shift >= 0; shift--) {
      if (((symbol >> shift) | 1) << shift >= this.#intervals.alphabetSize) continue;
      const bit = (symbol >> shift) & 1;
      const node = this.#arena.take(NODE_WORDS);
      words[link] = node;
      words[node + COUNTS] = 1 << (16 * bit);
      link = node + NEXT + bit;
    }
    const table = this.#contexts.words;
    table[context + CONTENT] = words[this.#heads + length];
    if (length < this.#depth) table[this.#longer(context, length, position) + CONTENT] = ~position;
  }

  /** The probability of a one, weighted from the longest context down to the empty one. */
  #predict(contexts: number): number {
    const { words } = this.#arena;
    const prior = this.#prior;
    // A context that has not met the decision has no opinion, and neither has any longer one.
    let probability = EVEN;
    for (let length = contexts - 1; length >= 0; length--) {
      const node = words[this.#links[length]];
      if (node === 0) continue;
      const ones = words[node + COUNTS] >> 16;
      const zeros = words[node + COUNTS] & 0xffff;
      const own = (((prior * ones + 1) * CERTAIN) / (prior * (ones + zeros) + 2)) | 0;
      if (length === this.#depth) probability = own;
      else probability += (((own - probability) * (HALF_WEIGHT + words[node + WEIGHT])) / FULL_WEIGHT) | 0;
      this.#own[length] = own;
      this.#weighted[length] = probability;
    }
    return probability;
  }

  #learn(contexts: number, bit: number): void {
    const { words } = this.#arena;
    const links = this.#links;
    for (let length = 0; length < contexts; length++) {
      let node = words[links[length]];
      if (node === 0) {
        node = this.#arena.take(NODE_WORDS);
        words[links[length]] = node;
      } else {
        // Bayes' rule: the weight grows by the ratio of the node's own probability to the mixture's.
        const own = bit === 1 ? this.#own[length] : CERTAIN - this.#own[length];
        const mixed = bit === 1 ? this.#weighted[length] : CERTAIN - this.#weighted[length];
        const weight = (((HALF_WEIGHT + words[node + WEIGHT]) * own) / mixed) | 0;
        words[node + WEIGHT] = Math.max(MIN_WEIGHT, Math.min(FULL_WEIGHT - MIN_WEIGHT, weight)) - HALF_WEIGHT;
      }
      let counts = words[node + COUNTS];
      if (((counts >> (16 * bit)) & 0xffff) === MAX_COUNT) counts -= (counts >> 1) & 0x3fff3fff;
      words[node + COUNTS] = counts + (1 << (16 * bit));
      links[length] = node + NEXT + bit;
    }
  }
}
