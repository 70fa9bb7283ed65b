// Huffman's construction with exact weights, in any radix. `huffmanLengths` is its fast binary case, and
// breaks ties in the same way.
import { BadOptionsError, checkInteger, checkOptions } from "@bitloom/core";
import { readSource, type SymbolOf, sortedByCount, type Weights } from "../weights.js";
import { digitsOf } from "./digits.js";
import { codeFromLengths } from "./kraft.js";
import { type CodeSettings, createPrefixCode, type PrefixCode } from "./prefix-code.js";

/** What `huffmanCode` takes besides the radix. */
export interface HuffmanSettings extends CodeSettings {
  /** The most digits in a word. The code is then the best of those that obey it. */
  readonly maxLength?: number;
  /** With `false`, the words are the paths of the merges. A code that `maxLength` changes is always canonical. */
  readonly canonical?: boolean;
}

/** The nodes are the symbols, and after them the merges in order. Each but the last has a parent and a digit. */
export interface HuffmanTree {
  readonly parents: Int32Array;
  readonly digits: Uint16Array;
}

/** How many symbols of weight zero would let every merge take `radix` nodes. */
function vacancies(symbols: number, radix: number): number {
  return (radix - 1 - ((symbols - 1) % (radix - 1))) % (radix - 1);
}

/** Merges the lightest nodes until one is left. A leaf wins a tie, which keeps the tree shallow. */
export function huffmanTree(counts: readonly bigint[], radix: number): HuffmanTree {
  const leaves = sortedByCount(counts, 1);
  const merges = Math.max(1, (counts.length + vacancies(counts.length, radix) - 1) / (radix - 1));
  const [parents, digits] = [new Int32Array(counts.length + merges), new Uint16Array(counts.length + merges)];
  const weights = new Array<bigint>(merges);
  let size = counts.length === 1 ? 1 : radix - vacancies(counts.length, radix);
  for (let merge = 0, leaf = 0, waiting = 0; merge < merges; merge++, size = radix) {
    let weight = 0n;
    for (let digit = 0; digit < size; digit++) {
      const takeLeaf =
        leaf < leaves.length && (waiting === merge || counts[leaves[leaf]] <= weights[waiting]);
      weight += takeLeaf ? counts[leaves[leaf]] : weights[waiting];
      const child = takeLeaf ? leaves[leaf++] : counts.length + waiting++;
      parents[child] = counts.length + merge;
      digits[child] = digit;
    }
    weights[merge] = weight;
  }
  return { parents, digits };
}

/** A value for each symbol, made from its parent's, down from the root's. */
function descend<Value>(
  { parents, digits }: HuffmanTree,
  symbols: number,
  root: Value,
  step: (above: Value, digit: number) => Value,
): Value[] {
  const values = new Array<Value>(parents.length).fill(root);
  for (let node = parents.length - 2; node >= 0; node--)
    values[node] = step(values[parents[node]], digits[node]);
  values.length = symbols;
  return values;
}

/** Package-merge with packages of `radix` items. */
function limitedLengths(counts: readonly bigint[], radix: number, maxLength: number): number[] {
  if (radix ** maxLength < counts.length) {
    throw new BadOptionsError(
      `${counts.length} symbols do not fit in words of ${maxLength} digits in radix ${radix}.`,
    );
  }
  const order = sortedByCount(counts, 1);
  const padding = vacancies(counts.length, radix);
  const leaves = new Array<bigint>(padding).fill(0n).concat(order.map((index) => counts[index]));
  const levels: Uint8Array[] = [];
  for (let packages: bigint[] = []; levels.length < maxLength; ) {
    const isLeaf = new Uint8Array(leaves.length + packages.length);
    const next = new Array<bigint>(Math.floor(isLeaf.length / radix));
    for (let item = 0, leaf = 0, taken = 0, sum = 0n; item < isLeaf.length; item++) {
      isLeaf[item] = Number(
        taken === packages.length || (leaf < leaves.length && leaves[leaf] <= packages[taken]),
      );
      sum += isLeaf[item] ? leaves[leaf++] : packages[taken++];
      if ((item + 1) % radix > 0) continue;
      next[(item + 1) / radix - 1] = sum;
      sum = 0n;
    }
    levels.push(isLeaf);
    packages = next;
  }
  const lengths = counts.map(() => 0);
  let items = (radix * (leaves.length - 1)) / (radix - 1);
  for (const isLeaf of levels.reverse()) {
    const leafCount = isLeaf.subarray(0, items).reduce((count, flag) => count + flag, 0);
    for (let leaf = padding; leaf < leafCount; leaf++) lengths[order[leaf - padding]]++;
    items = radix * (items - leafCount);
  }
  return lengths;
}

/**
 * Huffman's code, which has the least average length of all prefix codes.
 *
 * @example huffmanCode({ a: 5, b: 1, c: 1, d: 2 }).encode("abad") // "0110010"
 */
export function huffmanCode<Given extends Weights>(
  weights: Given,
  settings: HuffmanSettings = {},
): PrefixCode<SymbolOf<Given>> {
  const {
    radix = 2,
    maxLength = Number.MAX_SAFE_INTEGER,
    canonical = true,
  } = checkOptions(settings, ["radix", "maxLength", "canonical"]);
  checkInteger("the longest codeword", maxLength, 1, Number.MAX_SAFE_INTEGER);
  const source = readSource(weights);
  const digits = digitsOf(radix);
  const { counts } = source;
  const tree = huffmanTree(counts, digits.length);
  const depths = descend(tree, counts.length, 0, (depth) => depth + 1);
  const limited = depths.some((depth) => depth > maxLength);
  const words =
    limited || canonical
      ? codeFromLengths(limited ? limitedLengths(counts, digits.length, maxLength) : depths, radix)
      : descend(tree, counts.length, "", (path, digit) => path + digits[digit]);
  return createPrefixCode(source, words, digits.length);
}
