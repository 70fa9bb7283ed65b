import {
  BadOptionsError,
  checkInteger,
  checkOptions,
  formatCount,
  LimitExceededError,
  TruncatedDataError,
} from "@bitloom/core";
import { symbolsOf } from "../checks.js";
import { divideToNumber } from "../fraction.js";
import { digitsOf, formatWord } from "../prefix/digits.js";
import { type CodeSettings, entropyOf, splitWords, unknownSymbol } from "../prefix/prefix-code.js";
import { type CodeNode, codeTree } from "../prefix/tree.js";
import { readSource, type SymbolOf, type Weights } from "../weights.js";
import { growDictionary, parsePhrases } from "./dictionary.js";

const MAX_CODEWORDS = 65_536;
const MAX_LISTED_SYMBOLS = 16_777_216;

/** What `tunstallCode` takes besides the radix. */
export interface TunstallSettings extends CodeSettings {
  /** The digits in every codeword. There may be up to 65,536 words. */
  readonly wordLength: number;
}

/** A code that gives phrases of different lengths words of one length. */
export interface TunstallCode<Letter> {
  /** In the order of their words. */
  readonly phrases: readonly (readonly Letter[])[];
  readonly probabilities: readonly number[];
  readonly words: readonly string[];
  /** In digits a symbol, as are the next two. */
  readonly averageLength: number;
  readonly entropy: number;
  readonly redundancy: number;
  /** Fills up an unfinished last phrase with the first symbol. */
  encode(symbols: Iterable<Letter>): string;
  /** @param length the number of symbols that were encoded, to drop that filling */
  decode(digits: string, length?: number): Letter[];
}

/**
 * Tunstall's code, whose phrases are the longest on average for the number of codewords.
 *
 * @example tunstallCode({ a: 0.7, b: 0.3 }, { wordLength: 2 }).phrases // aaa, aab, ab, b
 */
export function tunstallCode<Given extends Weights>(
  weights: Given,
  settings: TunstallSettings,
): TunstallCode<SymbolOf<Given>> {
  const { radix = 2, wordLength } = checkOptions(settings, ["radix", "wordLength"]);
  const { symbols, counts, total } = readSource(weights);
  const digits = digitsOf(radix);
  const longest = Math.floor(Math.log2(MAX_CODEWORDS) / Math.log2(digits.length));
  const codewords = digits.length ** checkInteger("wordLength", wordLength, 1, longest);
  if (codewords < symbols.length) {
    throw new BadOptionsError(
      `${symbols.length} symbols need more than the ${codewords} words of ${wordLength} digits.`,
    );
  }
  const letters = counts.map((count) => divideToNumber(count, total));
  // A lone symbol would make one endless phrase. It gets a partner that never occurs, and one phrase: itself.
  const lone = letters.length === 1;
  const dictionary = lone ? growDictionary([1, 0], 2) : growDictionary(letters, codewords);
  const leaves = dictionary.leaves.slice(0, lone ? 1 : undefined);
  if (leaves.reduce((sum, leaf) => sum + dictionary.depths[leaf], 0) > MAX_LISTED_SYMBOLS) {
    throw new LimitExceededError(
      `the phrases would have over ${formatCount(MAX_LISTED_SYMBOLS)} symbols in all. Use shorter words.`,
    );
  }
  const phrases = leaves.map((leaf) => dictionary.phraseOf(leaf).map((letter) => symbols[letter]));
  const probabilities = leaves.map((leaf) => dictionary.probabilities[leaf]);
  const words = leaves.map((_, index) => formatWord(BigInt(index), wordLength, digits));
  const averageLength =
    wordLength / phrases.reduce((sum, { length }, index) => sum + length * probabilities[index], 0);
  const entropy = entropyOf(letters, digits.length);
  const letterOf = new Map(symbols.map((symbol, letter) => [symbol, letter]));
  let root: CodeNode | undefined;
  return {
    phrases,
    probabilities,
    words,
    averageLength,
    entropy,
    redundancy: Math.max(0, averageLength - entropy),
    encode(message) {
      let text = "";
      const positions = symbolsOf(message).map((symbol) => letterOf.get(symbol) ?? unknownSymbol(symbol));
      parsePhrases(dictionary, positions, (codeword) => {
        text += words[codeword];
      });
      return text;
    },
    decode(text, length) {
      root ??= codeTree(words);
      const message = splitWords(root, text).flatMap((index) => phrases[index]);
      if (length === undefined) return message;
      checkInteger("the length of a message", length, 0, Number.MAX_SAFE_INTEGER);
      if (length <= message.length) return message.slice(0, length);
      throw new TruncatedDataError(`the digits hold ${message.length} symbols, not ${length}.`);
    },
  };
}
