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

/** One merge. A child is a symbol's position, or the number of symbols plus an earlier merge's position. */
export interface Merge {
  readonly weight: bigint;
  readonly children: readonly number[];
}

/** How many symbols of weight zero would let every merge take `radix` nodes. */
function vacancies(symbols: number, radix: number): number {
  return (radix - 1 - ((symbols - 1) % (radix - 1))) % (radix - 1);
}

/** Merges the lightest nodes until one is left. A leaf wins a tie, which keeps the tree shallow. */
export function huffmanMerges(counts: readonly bigint[], radix: number): Merge[] {
  const leaves = sortedByCount(counts, 1);
  const merges: Merge[] = [];
  let size = counts.length === 1 ? 1 : radix - vacancies(counts.length, radix);
  for (let leaf = 0, waiting = 0; leaf < leaves.length || waiting < merges.length - 1; size = radix) {
    const children: number[] = [];
    let weight = 0n;
    while (children.length < size) {
      const takeLeaf =
        leaf < leaves.length && (waiting === merges.length || counts[leaves[leaf]] <= merges[waiting].weight);
      weight += takeLeaf ? counts[leaves[leaf]] : merges[waiting].weight;
      children.push(takeLeaf ? leaves[leaf++] : counts.length + waiting++);
    }
    merges.push({ weight, children });
  }
  return merges;
}

function pathsOf(merges: readonly Merge[], symbols: number, digits: readonly string[]): string[] {
  const paths = new Array<string>(symbols + merges.length).fill("");
  for (let merge = merges.length - 1; merge >= 0; merge--) {
    for (const [digit, child] of merges[merge].children.entries())
      paths[child] = paths[symbols + merge] + digits[digit];
  }
  return paths.slice(0, symbols);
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
  const levels: boolean[][] = [];
  for (let packages: bigint[] = []; levels.length < maxLength; ) {
    const isLeaf: boolean[] = [];
    const next: bigint[] = [];
    for (let leaf = 0, taken = 0, sum = 0n; leaf < leaves.length || taken < packages.length; ) {
      const takeLeaf = taken === packages.length || leaves[leaf] <= packages[taken];
      sum += takeLeaf ? leaves[leaf++] : packages[taken++];
      if (isLeaf.push(takeLeaf) % radix > 0) continue;
      next.push(sum);
      sum = 0n;
    }
    levels.push(isLeaf);
    packages = next;
  }
  const lengths = counts.map(() => 0);
  let items = (radix * (leaves.length - 1)) / (radix - 1);
  for (const isLeaf of levels.reverse()) {
    const leafCount = isLeaf.slice(0, items).filter(Boolean).length;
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
  let words = pathsOf(huffmanMerges(source.counts, digits.length), source.counts.length, digits);
  const lengths = words.map((word) => [...word].length);
  if (lengths.some((length) => length > maxLength)) {
    words = codeFromLengths(limitedLengths(source.counts, digits.length, maxLength), radix);
  } else if (canonical) words = codeFromLengths(lengths, radix);
  return createPrefixCode(source, words, digits.length);
}
