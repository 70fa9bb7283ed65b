import type { Arena } from "../arena.js";
import { type Intervals, UNKNOWN } from "../intervals.js";

// The counts of one context, as a binary tree over the alphabet with nodes only where letters have been seen.
// A dense table for each context would take the size of the alphabet, however few letters follow it.
// A missing node has the address 0, whose words are all zero.
export const COUNT: number = 0;
export const DISTINCT: number = 1;
const HALVES = 2;
export const NODE_WORDS: number = 4;

/** A letter's weight is `perCount` times its count, plus `ifSeen` if that is not zero, plus `always`. */
export interface Weights {
  readonly perCount: number;
  readonly ifSeen: number;
  readonly always: number;
}

/** The weight of the `width` letters under a node. */
export function weigh(words: Int32Array, node: number, width: number, weights: Weights): number {
  return (
    weights.perCount * words[node + COUNT] + weights.ifSeen * words[node + DISTINCT] + weights.always * width
  );
}

/** Codes and counts letters in trees that share an arena. */
export class CountTrees {
  /** The levels below a root. */
  readonly height: number;
  readonly #arena: Arena;
  readonly #intervals: Intervals;
  readonly #path: Int32Array;

  constructor(arena: Arena, intervals: Intervals) {
    this.height = 32 - Math.clz32(intervals.alphabetSize - 1);
    this.#arena = arena;
    this.#intervals = intervals;
    this.#path = new Int32Array(this.height);
  }

  /** Codes a letter by its weight. The intervals are in the order of the alphabet. */
  code(root: number, symbol: number, target: number, total: number, weights: Weights): number {
    const { words } = this.#arena;
    const { alphabetSize } = this.#intervals;
    const decoding = symbol === UNKNOWN;
    let node = root;
    let letter = 0;
    let start = 0;
    for (let half = (1 << this.height) >> 1; half > 0; half >>= 1) {
      const lower = weigh(words, words[node + HALVES], Math.min(half, alphabetSize - letter), weights);
      // 1 for the upper half. Arithmetic in place of a branch, which could not be predicted.
      const side = (decoding ? start + lower - 1 - target : letter + half - 1 - symbol) >>> 31;
      start += lower & -side;
      letter += half & -side;
      node = words[node + HALVES + side];
    }
    this.#intervals.commit(start, weigh(words, node, 1, weights), total);
    return letter;
  }

  countOf(root: number, symbol: number): number {
    const { words } = this.#arena;
    let node = root;
    for (let shift = this.height - 1; shift >= 0; shift--)
      node = words[node + HALVES + ((symbol >> shift) & 1)];
    return words[node + COUNT];
  }

  /** Adds 1 or -1 to a letter's count. A new letter takes reserved words. */
  add(root: number, symbol: number, change: number): void {
    const { words } = this.#arena;
    const path = this.#path;
    let node = root;
    for (let shift = this.height - 1; shift >= 0; shift--) {
      path[shift] = node;
      words[node + COUNT] += change;
      const link = node + HALVES + ((symbol >> shift) & 1);
      if (words[link] === 0) words[link] = this.#arena.take(NODE_WORDS);
      node = words[link];
    }
    const before = words[node + COUNT];
    words[node + COUNT] = before + change;
    if (before !== 0 && before + change !== 0) return;
    words[node + DISTINCT] += change;
    for (const above of path) words[above + DISTINCT] += change;
  }

  /** Halves every count under a node, rounding up, and returns their new sum. */
  halve(node: number, height: number = this.height): number {
    const { words } = this.#arena;
    if (node === 0) return 0;
    words[node + COUNT] =
      height === 0
        ? (words[node + COUNT] + 1) >> 1
        : this.halve(words[node + HALVES], height - 1) + this.halve(words[node + HALVES + 1], height - 1);
    return words[node + COUNT];
  }
}
