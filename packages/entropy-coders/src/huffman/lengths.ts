import { assertList, BadInputError, BadOptionsError, checkInteger } from "@bitloom/core";
import { packageMerge } from "./package-merge.js";

/** Alphabets up to this size share one workspace: on a small block, allocating would take most of the time. */
const SHARED_SIZE = 1024;
/** Beyond this a sum of weights could overflow. */
const MAX_COUNT = 1e290;

interface Workspace {
  readonly symbols: Uint32Array;
  /** The leaves' weights by rising weight, then a sentinel, then the merged nodes in the order made. */
  readonly weights: Float64Array;
  /** For a merged node, its parent and later its depth. */
  readonly links: Int32Array;
}

let shared: Workspace | undefined;

function createWorkspace(size: number): Workspace {
  return {
    symbols: new Uint32Array(size),
    weights: new Float64Array(2 * size + 2),
    links: new Int32Array(size),
  };
}

/**
 * The codeword lengths of an optimal binary prefix code with no word longer than `maxLength`. A symbol that
 * never occurs gets 0, and a lone symbol gets 1. Of two equal counts, the later symbol's word is never longer.
 *
 * @example huffmanLengths([5, 1, 1, 2], 15) // [1, 3, 3, 2]
 */
export function huffmanLengths(counts: ArrayLike<number>, maxLength: number = 32): Uint8Array {
  checkInteger("the longest codeword", maxLength, 1, 255);
  assertList(counts, "the counts");
  let used = 0;
  for (let symbol = 0; symbol < counts.length; symbol++) {
    const count = counts[symbol];
    if (typeof count !== "number" || !(count >= 0 && count < MAX_COUNT)) {
      throw new BadInputError(
        `symbol ${symbol} cannot have the count ${count}: a count is a number from 0 up.`,
      );
    }
    if (count > 0) used++;
  }
  if (used <= 2 ** maxLength) return optimalLengths(counts, maxLength);
  throw new BadOptionsError(`${used} symbols do not fit in codewords of ${maxLength} bits.`);
}

/** `huffmanLengths` without its checks, which a bundle of the byte coder can then leave out. */
export function optimalLengths(counts: ArrayLike<number>, maxLength: number): Uint8Array {
  shared ??= createWorkspace(SHARED_SIZE);
  const workspace = counts.length > SHARED_SIZE ? createWorkspace(counts.length) : shared;
  const { symbols, weights } = workspace;
  const used = sortSymbols(counts, symbols);
  const lengths = new Uint8Array(counts.length);
  if (used === 1) lengths[symbols[0]] = 1;
  if (used < 2) return lengths;

  for (let leaf = 0; leaf < used; leaf++) weights[leaf] = counts[symbols[leaf]];
  if (!buildTree(workspace, used, maxLength, lengths))
    packageMerge(weights, symbols, used, maxLength, lengths);
  return lengths;
}

/** Lists the symbols that occur by rising count, then rising symbol, and returns how many there are. */
function sortSymbols(counts: ArrayLike<number>, symbols: Uint32Array): number {
  // If count and symbol fit in one word, sorting words needs no comparison function.
  const symbolBits = 32 - Math.clz32(counts.length);
  const countMask = 0x7fffffff >> symbolBits;
  let packable = true;
  let used = 0;
  for (let symbol = 0; symbol < counts.length; symbol++) {
    const count = counts[symbol];
    if (count === 0) continue;
    if ((count & countMask) !== count) packable = false;
    symbols[used++] = (count << symbolBits) | symbol;
  }
  const list = symbols.subarray(0, used);
  if (packable) list.sort();
  for (let index = 0; index < used; index++) list[index] &= (1 << symbolBits) - 1;
  if (!packable) list.sort((left, right) => counts[left] - counts[right] || left - right);
  return used;
}

/**
 * Huffman's algorithm with two queues. A leaf wins a tie, which keeps the tree shallow. Returns false, and
 * leaves `lengths` alone, if the tree is deeper than `maxLength`.
 */
function buildTree(
  { symbols, weights, links }: Workspace,
  used: number,
  maxLength: number,
  lengths: Uint8Array,
): boolean {
  const merged = used + 1;
  weights[used] = Number.POSITIVE_INFINITY;
  for (let node = 0, leaf = 0, waiting = 0; node < used - 1; node++) {
    weights[merged + node] = Number.POSITIVE_INFINITY;
    let sum = 0;
    for (let child = 0; child < 2; child++) {
      if (weights[leaf] <= weights[merged + waiting]) sum += weights[leaf++];
      else {
        sum += weights[merged + waiting];
        links[waiting++] = node;
      }
    }
    weights[merged + node] = sum;
  }
  links[used - 2] = 0;
  for (let node = used - 3; node >= 0; node--) links[node] = links[links[node]] + 1;
  if (links[0] >= maxLength) return false;

  // At each depth, the places that merged nodes leave free go to the heaviest leaves that remain.
  for (let depth = 0, places = 1, node = used - 2, leaf = used - 1; places > 0; depth++) {
    let inner = 0;
    for (; node >= 0 && links[node] === depth; node--) inner++;
    for (; places > inner; places--) lengths[symbols[leaf--]] = depth;
    places = 2 * inner;
  }
  return true;
}
