import { checkInteger, type IntervalDecoder, type IntervalEncoder, type Model } from "@bitloom/core";
import { type Arena, type History, lendArena, splitMemory } from "../arena.js";
import { ContextTable, findListed, listWords } from "../context-table.js";
import { Intervals, UNKNOWN } from "../intervals.js";
import { checkMemory, type ModelSettings } from "../settings.js";
import { Slabs } from "./slabs.js";

export const DEFAULT_DEPTH: number = 6;
export const MAX_DEPTH: number = 32;
export const DEFAULT_PRIOR: number = 16;
export const MAX_PRIOR: number = 64;

/** What a `CtwModel` may be told. Its decoder needs the same. */
export interface CtwSettings extends ModelSettings {
  /** The longest context, in symbols, from 0 to 32. 6 if absent. */
  readonly depth?: number;
  /** Every count starts at 1 / `prior`, from 1 to 64: 2 is Krichevsky and Trofimov's rule. 16 if absent. */
  readonly prior?: number;
}

// A symbol is a path of binary decisions, from its top bit down. Nothing is built for what has happened only
// once. A slot has ~position for a context that has occurred once, and else the address of its header. A
// link is 0 for a decision that the context has not met, ~symbol for one that it has met once, and else a node.
/** A header has the link to the first decision, and a run of words for new nodes, which keeps them together. */
const ROOT = 0;
const FREE = 1;
const FREE_END = 2;
const HEADER_WORDS = 3;
/** The first run follows the header and holds a whole path. Each later one is a cache line. */
const RUN_WORDS = 16;
/** Contexts that are short enough to need no hashing are few and varied, so theirs holds this many paths. */
const SHORT_PATHS = 3;
/** The longest of them also list their first extensions between header and run, which spares most a hash slot. */
const LISTED = 24;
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

/** Reads each cache line of a block, so that their misses overlap. The result is kept only so that the reads are. */
function touch(words: Int32Array, block: number, size: number): number {
  let mixed = 0;
  for (let word = block + RUN_WORDS; word < block + size; word += RUN_WORDS) mixed ^= words[word];
  return mixed;
}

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
  readonly #slabs: Slabs;
  readonly #history: History;
  /** The bits of a symbol. */
  readonly #height: number;
  readonly #listWords: number;
  // For each context of the symbol at hand, by its length: its header, the address of its link to the
  // decision at hand, that link, its own probability of a one, and its weighted probability of a one.
  readonly #headers: Int32Array;
  readonly #links: Int32Array;
  readonly #nodes: Int32Array;
  readonly #own: Int32Array;
  readonly #weighted: Int32Array;

  constructor(settings: CtwSettings = {}) {
    this.#depth = checkInteger("depth", settings.depth ?? DEFAULT_DEPTH, 0, MAX_DEPTH);
    this.#prior = checkInteger("prior", settings.prior ?? DEFAULT_PRIOR, 1, MAX_PRIOR);
    this.#intervals = new Intervals(settings);
    this.#height = 32 - Math.clz32(this.#intervals.alphabetSize - 1);
    [this.#arena, this.#history] = splitMemory(checkMemory(settings));
    lendArena(this, this.#arena);
    this.#contexts = new ContextTable(this.#arena, this.#intervals.alphabetSize, this.#depth);
    const { direct } = this.#contexts;
    this.#listWords = direct < this.#depth ? listWords(Math.min(LISTED, this.#intervals.alphabetSize)) : 0;
    this.#slabs = new Slabs(this.#arena, this.#depth + 1, this.#firstWords(direct) + RUN_WORDS);
    this.#headers = new Int32Array(this.#depth + 1);
    this.#links = new Int32Array(this.#depth + 1);
    this.#nodes = new Int32Array(this.#depth + 1);
    this.#own = new Int32Array(this.#depth + 1);
    this.#weighted = new Int32Array(this.#depth + 1);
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
    if (this.#history.full || !this.#contexts.reserve() || !this.#arena.reserve(this.#slabs.wordsPerSymbol)) {
      this.#history.keep(0);
      this.#arena.clear();
      this.#slabs.clear();
      this.#contexts.start();
    }
    const { words } = this.#arena;
    const contexts = this.#findContexts(words);
    let active = contexts;
    let symbol = 0;
    for (let shift = this.#height - 1; shift >= 0; shift--) {
      // A bit that would leave the alphabet is a zero, and is not sent.
      if ((symbol | (1 << shift)) >= intervals.alphabetSize) continue;
      // A context that has not met the decision has no opinion, and neither has any longer one.
      while (active > 0 && this.#nodes[active - 1] === 0) active--;
      const chance = this.#predict(words, active, shift);
      const bit = intervals.decide(((known >> shift) & 1) === 1, chance, CERTAIN) ? 1 : 0;
      this.#learn(words, active, bit);
      symbol |= bit << shift;
    }
    for (let length = active; length < contexts; length++) words[this.#links[length]] = ~symbol;
    if (intervals.tracing) intervals.report(symbol, this.#history.last(Math.max(0, contexts - 1)), false);
    this.#history.push(symbol);
    return symbol;
  }

  /** Finds the contexts of the next symbol that have occurred before, and returns how many there are. */
  #findContexts(words: Int32Array): number {
    const position = this.#history.length;
    for (let length = 0, slot = this.#contexts.empty; ; length++) {
      let header = words[slot];
      if (header === 0) {
        words[slot] = ~position;
        return length;
      }
      if (header < 0) header = this.#unfoldContext(words, length, slot, ~header);
      this.#headers[length] = header;
      this.#links[length] = header + ROOT;
      this.#nodes[length] = words[header + ROOT];
      if (length >= this.#contexts.direct) this.#own[length] = touch(words, header, this.#firstWords(length));
      if (length === this.#depth) return length + 1;
      slot = this.#longer(words, length, slot, position);
    }
  }

  #longer(words: Int32Array, length: number, slot: number, position: number): number {
    const older = position > length ? this.#history.symbols[position - length - 1] : 0;
    const list = words[slot] + HEADER_WORDS;
    const listed = findListed(words, list, list + this.#listWordsAt(length), older);
    return listed || this.#contexts.longer(words, length, slot, older);
  }

  #listWordsAt(length: number): number {
    return length === this.#contexts.direct ? this.#listWords : 0;
  }

  /** The words of a header, its list and its first run. */
  #firstWords(length: number): number {
    const nodes = length <= this.#contexts.direct ? SHORT_PATHS * this.#height : this.#height;
    return (
      HEADER_WORDS +
      this.#listWordsAt(length) +
      NODE_WORDS * Math.min(nodes, this.#intervals.alphabetSize - 1)
    );
  }

  /** Makes the header of a context that has occurred once before, at `position`. */
  #unfoldContext(words: Int32Array, length: number, slot: number, position: number): number {
    const size = this.#firstWords(length);
    const header = this.#slabs.take(length, size);
    words[header + ROOT] = ~this.#history.symbols[position];
    words[header + FREE] = header + HEADER_WORDS + this.#listWordsAt(length);
    words[header + FREE_END] = header + size;
    words[slot] = header;
    if (length < this.#depth) words[this.#longer(words, length, slot, position)] = ~position;
    return header;
  }

  /** Makes the node of a decision that a context has met once before, on the way to `symbol`. */
  #unfoldDecision(words: Int32Array, length: number, symbol: number, shift: number): number {
    const header = this.#headers[length];
    let node = words[header + FREE];
    if (node === words[header + FREE_END]) {
      node = this.#slabs.take(length, RUN_WORDS);
      words[header + FREE_END] = node + RUN_WORDS;
    }
    words[header + FREE] = node + NODE_WORDS;
    const bit = (symbol >> shift) & 1;
    words[node + COUNTS] = 1 << (16 * bit);
    words[node + NEXT + bit] = ~symbol;
    words[this.#links[length]] = node;
    this.#nodes[length] = node;
    return node;
  }

  /** The probability of a one, weighted from the longest context down to the empty one. */
  #predict(words: Int32Array, contexts: number, shift: number): number {
    const prior = this.#prior;
    let probability = EVEN;
    for (let length = contexts - 1; length >= 0; length--) {
      let node = this.#nodes[length];
      if (node < 0) node = this.#unfoldDecision(words, length, ~node, shift);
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

  #learn(words: Int32Array, contexts: number, bit: number): void {
    for (let length = contexts - 1; length >= 0; length--) {
      const node = this.#nodes[length];
      this.#links[length] = node + NEXT + bit;
      this.#nodes[length] = words[node + NEXT + bit];
      // Bayes' rule: the weight grows by the ratio of the node's own probability to the mixture's.
      const own = bit === 1 ? this.#own[length] : CERTAIN - this.#own[length];
      const mixed = bit === 1 ? this.#weighted[length] : CERTAIN - this.#weighted[length];
      const weight = (((HALF_WEIGHT + words[node + WEIGHT]) * own) / mixed) | 0;
      words[node + WEIGHT] = Math.max(MIN_WEIGHT, Math.min(FULL_WEIGHT - MIN_WEIGHT, weight)) - HALF_WEIGHT;
      let counts = words[node + COUNTS];
      if (((counts >> (16 * bit)) & 0xffff) === MAX_COUNT) counts -= (counts >> 1) & 0x3fff3fff;
      words[node + COUNTS] = counts + (1 << (16 * bit));
    }
  }
}
