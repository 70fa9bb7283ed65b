import { BadInputError, CorruptDataError, checkOptions, TruncatedDataError } from "@bitloom/core";
import { symbolsOf } from "../checks.js";
import { divideToNumber } from "../fraction.js";
import { readWeights, showSymbol, type Weights } from "../weights.js";
import { checkWords, digitsOf, lengthOf } from "./digits.js";
import { type CodeSettings, entropyOf } from "./prefix-code.js";
import { findAmbiguity } from "./properties.js";
import { type CodeNode, codeTree } from "./tree.js";

/** Codewords by position, by key or by name. */
export type Codewords = readonly string[] | ReadonlyMap<unknown, string> | Readonly<Record<string, string>>;

type LetterOf<Given> =
  Given extends ReadonlyMap<infer Key, string> ? Key : Given extends readonly string[] ? number : string;

/** A uniquely decodable code, which need not be a prefix code. */
export interface GivenCode<Letter> {
  readonly symbols: readonly Letter[];
  readonly words: readonly string[];
  encode(symbols: Iterable<Letter>): string;
  decode(digits: string): Letter[];
  /** What it costs on a source, in digits a symbol. A list of weights follows the order of the words. */
  cost(weights: Weights): { averageLength: number; entropy: number; redundancy: number };
}

/**
 * The positions of the words that some digits spell. Without the prefix property a word may be told only at the
 * very end, so every place that some words reach is kept, with the word that ends there.
 */
function parse(root: CodeNode, words: readonly string[], text: string): number[] {
  const digits = [...text];
  const endingAt = new Int32Array(digits.length + 1).fill(-1);
  let [reached, cut] = [0, false];
  for (let start = 0; start < digits.length; start++) {
    if (start > 0 && endingAt[start] < 0) continue;
    reached = start;
    let end = start;
    for (let node = root.children[digits[end]]; node; node = node.children[digits[end]]) {
      end++;
      if (node.index !== undefined) endingAt[end] = node.index;
    }
    cut ||= end === digits.length;
  }
  if (digits.length > 0 && endingAt[digits.length] < 0) {
    if (cut) throw new TruncatedDataError("the digits end inside a codeword.");
    const rest = digits.slice(reached, reached + 20).join("");
    throw new CorruptDataError(`no codeword fits at digit ${reached + 1}, where "${rest}" follows.`);
  }
  const indices: number[] = [];
  for (let end = digits.length; end > 0; end -= lengthOf(words[endingAt[end]])) indices.push(endingAt[end]);
  return indices.reverse();
}

/**
 * The code with these words. It refuses one in which some digits have two readings.
 *
 * @example codeFromWords({ a: "1", b: "10", c: "100" }).decode("101100") // ["b", "a", "c"]
 */
export function codeFromWords<Given extends Codewords>(
  given: Given,
  settings: CodeSettings = {},
): GivenCode<LetterOf<Given>> {
  const digits = digitsOf(checkOptions(settings, ["radix"]).radix ?? 2);
  if (typeof given !== "object" || given === null)
    throw new BadInputError(`codewords are an array, a Map or an object, not ${given}.`);
  const wordOf = new Map<unknown, string>(
    given instanceof Map || Array.isArray(given) ? given.entries() : Object.entries(given),
  );
  const [symbols, words] = [[...wordOf.keys()] as LetterOf<Given>[], [...wordOf.values()]];
  if (words.length === 0) throw new BadInputError("there are no codewords.");
  checkWords(words, digits);
  if (words.includes(""))
    throw new BadInputError(`the word of ${showSymbol(symbols[words.indexOf("")])} is empty.`);
  const ambiguity = findAmbiguity(words);
  if (ambiguity) {
    const [first, second] = ambiguity.parses.map((reading) =>
      reading.map((index) => showSymbol(symbols[index])).join(" "),
    );
    throw new BadInputError(
      `the code is not uniquely decodable: ${ambiguity.text} reads as ${first} or as ${second}.`,
    );
  }
  function wordFor(symbol: unknown): string {
    const word = wordOf.get(symbol);
    if (word === undefined) throw new BadInputError(`the symbol ${showSymbol(symbol)} has no codeword.`);
    return word;
  }
  let root: CodeNode | undefined;
  return {
    symbols,
    words,
    encode: (message) => symbolsOf(message).map(wordFor).join(""),
    decode(text) {
      if (typeof text !== "string")
        throw new BadInputError(`digits come in a string, not as ${String(text)}.`);
      root ??= codeTree(words);
      return parse(root, words, text).map((index) => symbols[index]);
    },
    cost(weights) {
      const { symbols: letters, counts, total } = readWeights(weights);
      const listed = Array.isArray(weights) || ArrayBuffer.isView(weights);
      if (listed && counts.length !== words.length)
        throw new BadInputError(`there are ${counts.length} weights for ${words.length} words.`);
      const lengthAt = (index: number): number => lengthOf(listed ? words[index] : wordFor(letters[index]));
      const length = counts.reduce(
        (sum, count, index) => (count > 0n ? sum + count * BigInt(lengthAt(index)) : sum),
        0n,
      );
      const averageLength = divideToNumber(length, total);
      const entropy = entropyOf(
        counts.map((count) => divideToNumber(count, total)),
        digits.length,
      );
      return { averageLength, entropy, redundancy: Math.max(0, averageLength - entropy) };
    },
  };
}
