import type { Arena } from "../arena.js";

/** A slab is at most four pages, and all that are in use at once are at most this share of the arena. */
const MAX_WORDS = 4096;
const SHARE = 16;

/**
 * Keeps the nodes of each length of context together. Those of short contexts are used all the time: strewn
 * among the others, each would take a cache line and a page of its own.
 */
export class Slabs {
  /** The words to reserve in the arena before each symbol. */
  readonly wordsPerSymbol: number;
  readonly #arena: Arena;
  readonly #size: number;
  // For each length, the free part of its slab.
  readonly #free: Int32Array;
  readonly #end: Int32Array;

  /** @param least the most words that one symbol takes for one length */
  constructor(arena: Arena, lengths: number, least: number) {
    this.#arena = arena;
    this.#size = Math.max(least, Math.min(MAX_WORDS, 4 * Math.floor(arena.limit / (4 * SHARE * lengths))));
    this.wordsPerSymbol = lengths * this.#size;
    this.#free = new Int32Array(lengths);
    this.#end = new Int32Array(lengths);
  }

  /** The address of `count` zero words. */
  take(length: number, count: number): number {
    let address = this.#free[length];
    if (address + count > this.#end[length]) {
      address = this.#arena.reuse(this.#size);
      this.#end[length] = address + this.#size;
    }
    this.#free[length] = address + count;
    return address;
  }

  clear(): void {
    this.#end.fill(0);
  }
}
