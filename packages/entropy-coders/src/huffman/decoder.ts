import type { BitSource } from "@bitloom/bitio";
import { CorruptDataError, checkInteger, formatCount } from "@bitloom/core";
import { countLengths, MAX_CODEWORD_BITS } from "./canonical.js";

const TABLE_BITS = 10;

/** Decodes the code that `canonicalCodewords` gives: short words with one look-up, long ones by length. */
export class HuffmanDecoder {
  /** For each value of the next bits, `symbol << 8 | length`. It is 0 where the word is longer or there is none. */
  readonly #table: Int32Array;
  /** The entries in the order of their codewords. */
  readonly #entries: Int32Array;
  /** For each length, its first codeword, how many it has, and where its entries end. */
  readonly #firsts: number[] = [0];
  readonly #counts: number[];
  readonly #ends: number[] = [0];

  /** Lengths that break Kraft's inequality are a `CorruptDataError`. An incomplete code is allowed. */
  constructor(lengths: ArrayLike<number>) {
    const counts = countLengths(lengths);
    checkInteger("the number of symbols", lengths.length, 0, 1 << 23);
    const ends = this.#ends;
    for (let length = 1; length <= MAX_CODEWORD_BITS; length++) {
      this.#firsts.push(2 * (this.#firsts[length - 1] + counts[length - 1]));
      ends.push(ends[length - 1] + counts[length - 1]);
    }
    const entries = new Int32Array(ends[MAX_CODEWORD_BITS] + counts[MAX_CODEWORD_BITS]);
    for (let symbol = 0; symbol < lengths.length; symbol++) {
      const length = lengths[symbol];
      if (length > 0) entries[ends[length]++] = (symbol << 8) | length;
    }
    const table = new Int32Array(1 << TABLE_BITS);
    for (let rank = 0, slot = 0; rank < ends[TABLE_BITS]; rank++) {
      const entry = entries[rank];
      for (const end = slot + (1 << (TABLE_BITS - (entry & 255))); slot < end; slot++) table[slot] = entry;
    }
    this.#table = table;
    this.#entries = entries;
    this.#counts = counts;
  }

  /** `symbol << 8 | length` for the word at the top of 32 bits, or 0 if no word starts so. */
  lookup(window: number): number {
    return this.#table[window >>> (32 - TABLE_BITS)] || this.#lookupLong(window);
  }

  /** Reads one symbol, from a reader of either bit order. */
  read(reader: BitSource): number {
    const entry = this.#table[reader.peekWord(TABLE_BITS)] || this.#lookupLong(reader.peekWord(32));
    if (entry === 0) throw new CorruptDataError(`bit ${formatCount(reader.position)} starts no codeword.`);
    reader.skip(entry & 255);
    return entry >> 8;
  }

  #lookupLong(window: number): number {
    for (let length = TABLE_BITS + 1; length <= MAX_CODEWORD_BITS; length++) {
      const fromEnd = (window >>> (32 - length)) - this.#firsts[length] - this.#counts[length];
      if (fromEnd < 0) return this.#entries[this.#ends[length] + fromEnd];
    }
    return 0;
  }
}
