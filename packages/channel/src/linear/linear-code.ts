import { checkOptions } from "@bitloom/core";
import { resultOf } from "../block/block-code.js";
import { toSymbols, type Word } from "../checks.js";
import type { Decoded } from "../decoded.js";
import { errorProbabilityOf } from "./error-probability.js";
import { type LinearCoder, type LinearSettings, linearCoder } from "./linear-coder.js";
import { dot } from "./matrix.js";
import { type CosetTable, cosetTable, leaderOf } from "./nearest.js";
import { checkSearch } from "./search-limit.js";
import { settlesTies, type TieSettings } from "./ties.js";
import { weightDistribution } from "./weights.js";

const MAX_LISTED_LEADERS = 2 ** 20;

/**
 * A linear code over a prime field. A codeword is the message times the generator matrix.
 *
 * @example new LinearCode({ generator: ["10110", "01011"] }).minimumDistance() // 3
 */
export class LinearCode {
  /** The symbols of a codeword. */
  readonly n: number;
  /** The symbols of a message. */
  readonly k: number;
  readonly radix: number;
  readonly #coder: LinearCoder;
  #weights: readonly bigint[] | undefined;
  #table: CosetTable | undefined;

  constructor(settings: LinearSettings) {
    checkOptions(settings, ["generator", "check", "radix"]);
    this.#coder = linearCoder(settings);
    this.n = this.#coder.n;
    this.k = this.#coder.k;
    this.radix = this.#coder.radix;
  }

  /** The generator matrix: as given, or else a systematic one. */
  get generator(): number[][] {
    return this.#coder.generator.map((row) => [...row]);
  }

  /** The check matrix: as given, or else a systematic one. */
  get check(): number[][] {
    return this.#coder.check.map((row) => [...row]);
  }

  /** The codeword of `k` symbols. */
  encode(message: Word): Uint8Array {
    const word = new Uint8Array(this.n);
    this.#coder.encode(toSymbols("the message", message, this.radix, this.k), word);
    return word;
  }

  /** The check matrix times the word: all zeros for a codeword. */
  syndrome(word: Word): Uint8Array {
    const symbols = toSymbols("the word", word, this.radix, this.n);
    return Uint8Array.from(this.#coder.check, (row) => dot(row, symbols, this.radix));
  }

  /** Finds the nearest codeword, however far it is. It fails if several are equally near, unless `ties` has a rule. */
  decode(word: Word, settings: TieSettings = {}): Decoded {
    // It may be a callback of `map`, which passes an index.
    const settle = typeof settings === "object" && settlesTies(settings);
    const received = toSymbols("the word", word, this.radix, this.n);
    const codeword = received.slice();
    return resultOf(this.#coder, received, codeword, this.#coder.correct(codeword, this.k) || settle);
  }

  /** How many codewords have each weight, from 0 to n. */
  weightDistribution(): bigint[] {
    this.#weights ??= weightDistribution(this.#coder.generator, this.#coder.check, this.radix);
    return [...this.#weights];
  }

  /** The least weight of a codeword other than 0. */
  minimumDistance(): number {
    return this.weightDistribution().findIndex((count, weight) => weight > 0 && count > 0n);
  }

  /** The lightest word with each syndrome, in the dictionary order of the syndromes. Of several, it has the earliest errors. */
  cosetLeaders(): Uint8Array[] {
    checkSearch("listing the leaders", this.radix ** (this.n - this.k), MAX_LISTED_LEADERS);
    return Array.from(this.#cosets().weights, (_, syndrome) =>
      leaderOf(this.#cosets(), syndrome, this.n, this.radix),
    );
  }

  /** How far a word can be from every codeword: the weight of the heaviest coset leader. */
  coveringRadius(): number {
    return this.#cosets().weights.reduce((most, weight) => Math.max(most, weight));
  }

  /** The exact chance that decoding does not give the codeword that was sent, when each symbol is changed with probability p, to any other alike. */
  errorProbability(p: number, settings: TieSettings = {}): number {
    const settle = settlesTies(checkOptions(settings, ["ties"]));
    const { weights, ways } = this.#cosets();
    const decoded = new Float64Array(this.n + 1);
    for (let coset = 0; coset < weights.length; coset++)
      if (settle || ways[coset] === weights[coset]) decoded[weights[coset]]++;
    return errorProbabilityOf(decoded, this.n, this.radix, 1, p);
  }

  #cosets(): CosetTable {
    this.#table ??= cosetTable(this.#coder.check, this.n, this.radix);
    return this.#table;
  }
}
