// Of all the suffixes in a set, the two that sort next to a given one include one that shares the most with it.
// So the finder sorts the suffixes of a stretch of the text, and keeps the ranks of those in the window.
// The match is exactly the longest, and the time is linear whatever the text and the window.

import { suffixArray } from "@bitloom/transforms";
import { RankSet } from "./rank-set.js";

export const MAX_WINDOW = 16_777_216;
/** A stretch reaches at least this far ahead, so that small windows do not sort too often. */
const MIN_LOOKAHEAD = 32_768;

/** Finds the longest earlier match of each position, going forwards. A match may overlap its copy. */
export class MatchFinder {
  /** How far back the last match found starts. Of equally long matches, it need not be the nearest. */
  distance = 0;
  readonly #text: Uint8Array;
  readonly #window: number;
  /** 1 at each position where a match may start. */
  readonly #admitted: Uint8Array;
  /** The sorted stretch, and the position that it was sorted for. */
  #start = 0;
  #end = 0;
  #origin = -1;
  #suffixes: Int32Array = new Int32Array(0);
  #ranks = new Int32Array(0);
  #active = new RankSet(0);
  /** `#active` has the admitted positions from `#oldest` up to `#newest`. */
  #oldest = 0;
  #newest = 0;

  /** @param starts whether a match may start anywhere, or only at the positions given to `admit` */
  constructor(text: Uint8Array, window: number, starts: "anywhere" | "admitted" = "anywhere") {
    this.#text = text;
    this.#window = window;
    this.#admitted = new Uint8Array(text.length).fill(starts === "anywhere" ? 1 : 0);
  }

  /** Lets matches start at a position, which is not before the last one searched. */
  admit(position: number): void {
    this.#admitted[position] = 1;
  }

  /** The length of the longest match at a position, which is not before the last one searched. */
  find(position: number): number {
    if (position >= this.#end) this.#sort(position);
    const length = this.#search(position);
    if (position + length < this.#end || this.#end === this.#text.length || position === this.#origin)
      return length;
    // The sort could not tell apart the matches that reach its end. Those that reach the end of a fresh
    // stretch are over two windows long, and then they all stop at one place (Fine and Wilf's theorem).
    this.#sort(position);
    return this.#search(position);
  }

  #sort(position: number): void {
    this.#origin = position;
    this.#start = Math.max(0, position - this.#window);
    this.#end = Math.min(this.#text.length, position + Math.max(MIN_LOOKAHEAD, 3 * this.#window));
    const suffixes = suffixArray(this.#text.subarray(this.#start, this.#end));
    if (this.#ranks.length < suffixes.length) this.#ranks = new Int32Array(suffixes.length);
    const ranks = this.#ranks;
    for (let rank = 0; rank < suffixes.length; rank++) ranks[suffixes[rank]] = rank;
    this.#suffixes = suffixes;
    this.#active = new RankSet(suffixes.length);
    this.#oldest = this.#start;
    this.#newest = this.#start;
  }

  #search(position: number): number {
    const active = this.#active;
    const ranks = this.#ranks;
    const start = this.#start;
    const admitted = this.#admitted;
    const oldest = Math.max(start, position - this.#window);
    for (let old = this.#oldest, end = Math.min(oldest, this.#newest); old < end; old++) {
      if (admitted[old]) active.delete(ranks[old - start]);
    }
    for (let fresh = Math.max(oldest, this.#newest); fresh < position; fresh++) {
      if (admitted[fresh]) active.add(ranks[fresh - start]);
    }
    this.#oldest = oldest;
    this.#newest = position;

    const rank = ranks[position - start];
    const lower = this.#distanceTo(active.below(rank), position);
    const upper = this.#distanceTo(active.above(rank), position);
    const lowerLength = this.#measure(position, lower);
    const upperLength = this.#measure(position, upper);
    const length = Math.max(lowerLength, upperLength);
    if (lowerLength !== upperLength) this.distance = lowerLength > upperLength ? lower : upper;
    else this.distance = length === 0 ? 0 : Math.min(lower, upper);
    return length;
  }

  #distanceTo(rank: number, position: number): number {
    return rank < 0 ? 0 : position - this.#start - this.#suffixes[rank];
  }

  #measure(position: number, distance: number): number {
    if (distance === 0) return 0;
    const text = this.#text;
    let end = position;
    while (end < text.length && text[end] === text[end - distance]) end++;
    return end - position;
  }
}
