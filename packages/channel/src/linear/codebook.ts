import { BadOptionsError, checkInteger, checkOptions } from "@bitloom/core";
import { toErasures, toSymbols, type Word } from "../checks.js";
import type { DecodeSettings } from "../decoded.js";
import { errorProbabilityOf } from "./error-probability.js";
import { type Rows, toRows } from "./matrix.js";
import { checkSearch } from "./search-limit.js";
import { isEarlier, settlesTies, type TieSettings } from "./ties.js";

/** The result of nearest-word decoding. Codewords are named by their index in the list. */
export type Nearest =
  | {
      readonly ok: true;
      readonly index: number;
      readonly codeword: Uint8Array;
      readonly corrected: number;
      readonly positions: readonly number[];
    }
  | { readonly ok: false; readonly index?: undefined; readonly candidates: readonly number[] };

/** Every word of the space, as a string of digits, under the codeword that it decodes to. */
export interface DecisionRegions {
  readonly regions: readonly (readonly string[])[];
  /** The words that are equally near to several codewords. */
  readonly ties: readonly string[];
}

export const MAX_RADIX: number = 36;
const MAX_LISTED_WORDS = 2 ** 20;

/** The number of places where two words differ, or anything above `limit` if it is above that. */
function distance(left: Uint8Array, right: Uint8Array, limit: number): number {
  let count = 0;
  for (let index = 0; index < left.length && count <= limit; index++)
    count += Number(left[index] !== right[index]);
  return count;
}

/** The indexes of the words nearest to `word`. */
export function nearestWords(words: Rows, word: Uint8Array): number[] {
  let nearest: number[] = [];
  let least = word.length;
  for (let index = 0; index < words.length; index++) {
    const count = distance(words[index], word, least);
    if (count < least) nearest = [index];
    else if (count === least) nearest.push(index);
    least = Math.min(least, count);
  }
  return nearest;
}

export function toDigits(word: Uint8Array): string {
  return word.reduce((text, symbol) => text + symbol.toString(MAX_RADIX), "");
}

/**
 * Any code, given as the list of its words.
 *
 * @example new Codebook(["00000", "10110", "01011", "11101"]).decode("10111").index // 1
 */
export class Codebook {
  /** The symbols of a codeword. */
  readonly n: number;
  /** The number of codewords. */
  readonly size: number;
  readonly radix: number;
  readonly #words: Rows;

  constructor(words: readonly Word[], settings: { readonly radix?: number } = {}) {
    checkOptions(settings, ["radix"]);
    const { radix = 2 } = settings;
    checkInteger("the radix", radix, 2, MAX_RADIX);
    this.#words = toRows("the list of words", words, radix);
    this.n = this.#words[0].length;
    this.size = words.length;
    this.radix = radix;
    const seen = new Set<string>();
    for (const word of this.words) {
      if (seen.has(word)) throw new BadOptionsError(`the word ${word} is listed twice.`);
      seen.add(word);
    }
  }

  /** The codewords, as strings of digits. */
  get words(): string[] {
    return this.#words.map(toDigits);
  }

  /** The codeword at a place in the list, from 0. */
  encode(index: number): Uint8Array {
    checkInteger("the index of a codeword", index, 0, this.size - 1);
    return this.#words[index].slice();
  }

  /** Finds the nearest codeword, however far it is. It fails if several are equally near, unless `ties` has a rule. */
  decode(word: Word, settings: DecodeSettings & TieSettings = {}): Nearest {
    const received = toSymbols("the word", word, this.radix, this.n);
    const masked = received.slice();
    // No codeword has this symbol, so an erasure is equally far from all.
    for (const position of toErasures(settings, this.n, ["erasures", "ties"])) masked[position] = MAX_RADIX;
    const candidates = this.#nearest(masked, settlesTies(settings));
    if (candidates.length > 1) return { ok: false, candidates };
    const codeword = this.encode(candidates[0]);
    const positions = [...codeword.keys()].filter((position) => codeword[position] !== received[position]);
    return { ok: true, index: candidates[0], codeword, corrected: positions.length, positions };
  }

  /** The least distance between two codewords; infinite if there is only one. */
  minimumDistance(): number {
    checkSearch("comparing every pair of codewords", (this.size ** 2 * this.n) / 2);
    const words = this.#words;
    let least = Number.POSITIVE_INFINITY;
    for (let first = 1; first < words.length; first++) {
      for (let second = 0; second < first; second++)
        least = Math.min(least, distance(words[first], words[second], least));
    }
    return least;
  }

  /** How many codewords have each weight, from 0 to n. */
  weightDistribution(): bigint[] {
    const counts = new Array<bigint>(this.n + 1).fill(0n);
    for (const word of this.#words) counts[word.filter(Boolean).length]++;
    return counts;
  }

  /** Decodes every word of the space, which may have up to 2^20. */
  decisionRegions(settings: TieSettings = {}): DecisionRegions {
    const regions: string[][] = this.#words.map(() => []);
    const ties: string[] = [];
    this.#decodeAll(settings, (word, nearest) =>
      (nearest.length > 1 ? ties : regions[nearest[0]]).push(toDigits(word)),
    );
    return { regions, ties };
  }

  /** How far a word can be from every codeword. */
  coveringRadius(): number {
    let radius = 0;
    this.#decodeAll({}, (word, [nearest]) => {
      radius = Math.max(radius, distance(word, this.#words[nearest], this.n));
    });
    return radius;
  }

  /**
   * The exact chance that decoding does not give the codeword that was sent, when all are equally likely and each
   * symbol is changed with probability p, to any other alike.
   */
  errorProbability(p: number, settings: TieSettings = {}): number {
    const decoded = new Float64Array(this.n + 1);
    this.#decodeAll(settings, (word, nearest) => {
      if (nearest.length === 1) decoded[distance(word, this.#words[nearest[0]], this.n)]++;
    });
    return errorProbabilityOf(decoded, this.n, this.radix, this.size, p);
  }

  #nearest(word: Uint8Array, settle: boolean): number[] {
    const candidates = nearestWords(this.#words, word);
    if (!settle || candidates.length === 1) return candidates;
    const { radix } = this;
    const errors = candidates.map((index) =>
      word.map((symbol, at) => (symbol < radix ? (symbol + radix - this.#words[index][at]) % radix : 0)),
    );
    return [candidates[errors.reduce((best, error, at) => (isEarlier(error, errors[best]) ? at : best), 0)]];
  }

  /** Shows `visit` each word in dictionary order, in one array that it must not keep. */
  #decodeAll(settings: TieSettings, visit: (word: Uint8Array, nearest: readonly number[]) => void): void {
    const settle = settlesTies(checkOptions(settings, ["ties"]));
    const total = this.radix ** this.n;
    checkSearch("listing every word", total, MAX_LISTED_WORDS);
    checkSearch("decoding every word", total * this.size * this.n);
    const word = new Uint8Array(this.n);
    for (let value = 0; value < total; value++) {
      visit(word, this.#nearest(word, settle));
      for (let at = this.n - 1; at >= 0 && ++word[at] === this.radix; at--) word[at] = 0;
    }
  }
}
