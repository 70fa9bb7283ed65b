// The textbook's two ways to send a complete binary code. Its words are listed by symbol, with "" for a
// symbol that has none. A lone symbol is sent as a tree of one node, and is read back with the word "0".

import type { BitSink, BitSource } from "@bitloom/bitio";
import { BadInputError, CorruptDataError } from "@bitloom/core";
import { checkAlphabetSize } from "../checks.js";
import { bigBitLength } from "../fraction.js";
import { checkWords } from "./digits.js";
import { codeFromLengths } from "./kraft.js";
import { isComplete } from "./properties.js";

/** The bits that tell `choices` things apart. */
function widthFor(choices: number | bigint): number {
  return choices > 1 ? bigBitLength(BigInt(choices) - 1n) : 0;
}

/** The symbol of each leaf, by its path. */
function leavesOf(words: readonly string[]): Map<string, number> {
  checkWords(words);
  checkAlphabetSize(words.length);
  const used = [...words.entries()].filter(([, word]) => word !== "");
  if (used.length === 1) return new Map([["", used[0][0]]]);
  if (isComplete(used.map(([, word]) => word))) return new Map(used.map(([symbol, word]) => [word, symbol]));
  throw new BadInputError("only a complete binary prefix code can be sent as a tree, and this is not one.");
}

function badTree(fault: string): CorruptDataError {
  return new CorruptDataError(`the code tree is damaged: it has ${fault}.`);
}

/** Writes a flag for each node, level by level, 1 for a leaf, and then the leaves' symbols in that order. */
export function writeCodeTree(writer: BitSink, words: readonly string[]): void {
  const leaves = leavesOf(words);
  const paths = [""];
  const symbols: number[] = [];
  for (const path of paths) {
    const symbol = leaves.get(path);
    writer.writeBits(symbol === undefined ? 0 : 1, 1);
    if (symbol === undefined) paths.push(`${path}0`, `${path}1`);
    else symbols.push(symbol);
  }
  for (const symbol of symbols) writer.writeWord(symbol, widthFor(words.length));
}

/** Reverses `writeCodeTree`. */
export function readCodeTree(reader: BitSource, alphabetSize: number = 256): string[] {
  const words = new Array<string>(checkAlphabetSize(alphabetSize)).fill("");
  const paths = [""];
  const leaves: string[] = [];
  for (const path of paths) {
    if (reader.readBits(1)) leaves.push(path || "0");
    else if (paths.push(`${path}0`, `${path}1`) >= 2 * alphabetSize)
      throw badTree("more leaves than symbols");
  }
  for (const leaf of leaves) {
    const symbol = reader.readWord(widthFor(alphabetSize));
    if (words[symbol] !== "") throw badTree(`the symbol ${symbol} twice, or outside the alphabet`);
    words[symbol] = leaf;
  }
  return words;
}

/**
 * Walks a row of choices, to take `size` of `count` things. At each thing, `decide` is told how many of the
 * subsets that are still possible leave it out, and says whether it is taken.
 */
function walkSubsets(count: number, size: number, decide: (index: number, without: bigint) => boolean): void {
  let subsets = binomial(count, size);
  for (let index = 0, wanted = size; wanted > 0; index++) {
    const without = (subsets * BigInt(count - index - wanted)) / BigInt(count - index);
    const taken = decide(index, without);
    subsets = taken ? subsets - without : without;
    if (taken) wanted--;
  }
}

function binomial(count: number, size: number): bigint {
  let result = 1n;
  for (let step = 1; step <= size; step++) result = (result * BigInt(count - size + step)) / BigInt(step);
  return result;
}

/**
 * Writes the canonical code with the lengths of these words: for each level, its number of leaves and the
 * rank of its set of symbols among those left. It is shorter than `writeCodeTree`.
 */
export function writeCodeLevels(writer: BitSink, words: readonly string[]): void {
  const depths = new Map([...leavesOf(words)].map(([path, symbol]) => [symbol, path.length]));
  let left = [...words.keys()];
  for (let depth = 0, nodes = 1; nodes > 0; depth++) {
    const here = left.map((symbol) => depths.get(symbol) === depth);
    const leaves = here.filter(Boolean).length;
    let rank = 0n;
    walkSubsets(left.length, leaves, (index, without) => {
      if (here[index]) rank += without;
      return here[index];
    });
    writer.writeBits(leaves, widthFor(nodes + 1));
    writer.writeBigBits(rank, widthFor(binomial(left.length, leaves)));
    left = left.filter((_, index) => !here[index]);
    nodes = 2 * (nodes - leaves);
  }
}

/** Reverses `writeCodeLevels`, and gives the canonical words. */
export function readCodeLevels(reader: BitSource, alphabetSize: number = 256): string[] {
  const lengths = new Array<number>(checkAlphabetSize(alphabetSize)).fill(0);
  for (let depth = 0, nodes = 1; nodes > 0; depth++) {
    const left = [...lengths.keys()].filter((symbol) => lengths[symbol] === 0);
    const leaves = reader.readBits(widthFor(nodes + 1));
    if (leaves > nodes || nodes > left.length) throw badTree("more leaves than nodes or symbols");
    const subsets = binomial(left.length, leaves);
    let rank = reader.readBigBits(widthFor(subsets));
    if (rank >= subsets) throw badTree("a set of symbols that does not exist");
    walkSubsets(left.length, leaves, (index, without) => {
      if (rank < without) return false;
      rank -= without;
      lengths[left[index]] = Math.max(1, depth);
      return true;
    });
    nodes = 2 * (nodes - leaves);
  }
  return codeFromLengths(lengths);
}
