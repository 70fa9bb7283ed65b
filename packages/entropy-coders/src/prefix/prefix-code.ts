import { BadInputError, CorruptDataError, TruncatedDataError } from "@bitloom/core";
import { symbolsOf } from "../checks.js";
import { divideToNumber } from "../fraction.js";
import { type Source, showSymbol } from "../weights.js";
import { lengthOf, type Radix } from "./digits.js";
import { type CodeNode, codeTree } from "./tree.js";

/** What every construction of a code takes. */
export interface CodeSettings {
  /** 2 if absent. */
  readonly radix?: Radix;
}

/** A prefix code made for a source. Its lists follow the order of the weights. */
export interface PrefixCode<Letter> {
  readonly symbols: readonly Letter[];
  readonly probabilities: readonly number[];
  readonly words: readonly string[];
  /** In digits a symbol, as are the next two. For a binary code those are bits. */
  readonly averageLength: number;
  readonly entropy: number;
  /** The average length less the entropy. */
  readonly redundancy: number;
  encode(symbols: Iterable<Letter>): string;
  decode(digits: string): Letter[];
}

export function entropyOf(probabilities: readonly number[], radix: number): number {
  return probabilities.reduce((sum, p) => (p > 0 ? sum - p * Math.log2(p) : sum), 0) / Math.log2(radix);
}

export function createPrefixCode<Letter>(
  { symbols, counts, total }: Source<Letter>,
  words: readonly string[],
  radix: number,
): PrefixCode<Letter> {
  const probabilities = counts.map((count) => divideToNumber(count, total));
  const digitCount = words.reduce((sum, word, index) => sum + counts[index] * BigInt(lengthOf(word)), 0n);
  const averageLength = divideToNumber(digitCount, total);
  const entropy = entropyOf(probabilities, radix);
  let wordOf: Map<Letter, string> | undefined;
  let root: CodeNode | undefined;
  return {
    symbols,
    probabilities,
    words,
    averageLength,
    entropy,
    redundancy: Math.max(0, averageLength - entropy),
    encode(message) {
      wordOf ??= new Map(symbols.map((symbol, index) => [symbol, words[index]]));
      return symbolsOf(message)
        .map((symbol) => wordOf?.get(symbol) ?? unknownSymbol(symbol))
        .join("");
    },
    decode(digits) {
      root ??= codeTree(words);
      return splitWords(root, digits).map((index) => symbols[index]);
    },
  };
}

export function unknownSymbol(symbol: unknown): never {
  throw new BadInputError(`the symbol ${showSymbol(symbol)} has no codeword: it had no weight.`);
}

/** The positions in a prefix code of the words that some digits spell. */
export function splitWords(root: CodeNode, digits: string): number[] {
  if (typeof digits !== "string")
    throw new BadInputError(`digits come in a string, not as ${String(digits)}.`);
  const indices: number[] = [];
  let node = root;
  for (const digit of digits) {
    if (!node.children[digit]) {
      throw new CorruptDataError(
        `no codeword starts with "${node.prefix}${digit}", as word ${indices.length + 1} does.`,
      );
    }
    node = node.children[digit];
    if (node.index === undefined) continue;
    indices.push(node.index);
    node = root;
  }
  if (node !== root)
    throw new TruncatedDataError(`the digits end inside a codeword, after "${node.prefix}".`);
  return indices;
}
