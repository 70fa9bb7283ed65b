// What both ends of an `lzlive` session know. Each method codes a value and returns it, so that one walk through the
// model serves the encoder, which passes the value in, and the decoder, which gets it out.

/** Codes a bit whose chance of being 1 is `ones` in `TOTAL`, and returns it. */
export type BitCoder = (bit: number, ones: number) => number;

export const TOTAL: number = 4096;
export const WINDOW: number = 131_072;
export const SHORTEST_MATCH: number = 2;

/** A state has a 12-bit probability above a count of the bits seen, which slows its learning down to this. */
const MOST_SEEN = 15;
const SEEN_BITS = 4;
/** Even odds, and nothing seen. */
const FIRST_STATE = 0x8000;
/** Each kind of number has a tree for its bit length, and for each length one for its top bits. */
const WIDTH_BITS = 5;
const LEARNT_BITS = 6;
const NUMBER_STATES = 2 ** (WIDTH_BITS + LEARNT_BITS + 1);

// Where each family of states starts.
const IS_MATCH = 0;
const IS_REPEAT = 512;
const LITERALS = 1024;
/** A literal's context is the byte before it, without this many low bits. */
const IGNORED_BITS = 4;
const NUMBERS = LITERALS + (256 >> IGNORED_BITS) * 256;

export const DISTANCE: number = 0;
export const LENGTH: number = 1;
export const REPEAT_LENGTH: number = 2;

export class LiveModel {
  /** The latest bytes, each at its position modulo `WINDOW`. */
  readonly text: Uint8Array = new Uint8Array(WINDOW);
  /** The distance of the last match. */
  distance = 1;
  /** Whether the last phrase was a match. */
  matched = 0;
  readonly #states = new Uint16Array(NUMBERS + 3 * NUMBER_STATES).fill(FIRST_STATE);
  readonly #code: BitCoder;

  constructor(code: BitCoder) {
    this.#code = code;
  }

  isMatch(bit: number, previous: number): number {
    this.matched = this.#bit(IS_MATCH + 256 * this.matched + previous, bit);
    return this.matched;
  }

  isRepeat(bit: number, previous: number): number {
    return this.#bit(IS_REPEAT + previous, bit);
  }

  literal(byte: number, previous: number): number {
    return this.#tree(LITERALS + 256 * (previous >> IGNORED_BITS), 8, byte);
  }

  /** A number of 1 or more: its bit length, its top bits, and the rest as they are. */
  number(kind: number, value: number): number {
    const states = NUMBERS + kind * NUMBER_STATES;
    const width = this.#tree(states, WIDTH_BITS, 31 - Math.clz32(value));
    let rest = Math.max(width - LEARNT_BITS, 0);
    const learnt = width - rest;
    let result = 2 ** learnt + this.#tree(states + ((width + 1) << LEARNT_BITS), learnt, value >> rest);
    while (rest-- > 0) result = 2 * result + this.#code((value >> rest) & 1, TOTAL / 2);
    return result;
  }

  #tree(states: number, width: number, value: number): number {
    let node = 1;
    for (let place = width - 1; place >= 0; place--)
      node = 2 * node + this.#bit(states + node, (value >> place) & 1);
    return node - (1 << width);
  }

  #bit(index: number, given: number): number {
    const state = this.#states[index];
    const ones = state >> SEEN_BITS;
    const seen = state & MOST_SEEN;
    const bit = this.#code(given, ones);
    // The step is rounded towards zero, so the probability never reaches 0 or `TOTAL`.
    this.#states[index] =
      ((ones + (((bit * TOTAL - ones) / (seen + 2)) | 0)) << SEEN_BITS) | Math.min(seen + 1, MOST_SEEN);
    return bit;
  }
}
