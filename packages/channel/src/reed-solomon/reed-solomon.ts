import { assertBytes, BadInputError, checkInteger, checkOptions } from "@bitloom/core";
import { checkBytes, toErasures } from "../checks.js";
import { type Decoded, type DecodeSettings, success } from "../decoded.js";
import { type ColumnReport, decodeColumns, encodeColumns } from "./columns.js";
import type { ReedSolomonSettings } from "./parameters.js";
import { buildTables, type CodeTables } from "./tables.js";
import { correctWord, encodeWord } from "./words.js";

/** Which columns to decode, and which rows they have all lost. */
export interface ColumnSettings extends DecodeSettings {
  /** The first column; 0 if absent. */
  readonly from?: number;
  /** The column after the last; the width if absent. */
  readonly to?: number;
}

/**
 * A systematic Reed-Solomon code over GF(256): a codeword is the message followed by its parity.
 *
 * @example
 * const code = new ReedSolomon({ parity: 4 });
 * const word = code.encode(Uint8Array.of(1, 2, 3));
 * word[1] = 99;
 * code.decode(word); // { ok: true, message: [1, 2, 3], corrected: 1, positions: [1], ... }
 */
export class ReedSolomon {
  /** The bytes of a whole codeword. */
  readonly n: number;
  /** The most bytes in a message. */
  readonly k: number;
  readonly parity: number;
  readonly #tables: CodeTables;

  constructor(settings: ReedSolomonSettings = {}) {
    checkOptions(settings, ["parity", "n", "polynomial", "firstRoot", "rootStep", "dualBasis", "standard"]);
    this.#tables = buildTables(settings);
    this.n = this.#tables.n;
    this.parity = this.#tables.parity;
    this.k = this.n - this.parity;
  }

  /**
   * The codeword of a message. One of fewer than `k` bytes gives a shortened codeword.
   *
   * @param output where to write it, since allocating an array takes longer than encoding does
   */
  encode(message: Uint8Array, output?: Uint8Array): Uint8Array {
    checkBytes("the message", message, 0, this.k);
    const length = message.length + this.parity;
    const codeword = output ?? new Uint8Array(length);
    checkBytes("the output", codeword, length, length);
    encodeWord(this.#tables, message, codeword, 0);
    return codeword;
  }

  /** Corrects e erasures and t errors whenever e + 2t is at most the parity. The message is a view of the codeword. */
  decode(word: Uint8Array, settings: DecodeSettings = {}): Decoded {
    checkBytes("the word", word, this.parity, this.n);
    const codeword = new Uint8Array(word);
    const changed = correctWord(this.#tables, word, toErasures(settings, word.length), codeword);
    const message = codeword.subarray(0, word.length - this.parity);
    if (changed < 0) return { ok: false, guess: message };
    return changed > 0
      ? success(word, codeword, message)
      : { ok: true, message, codeword, corrected: 0, positions: [] };
  }

  /**
   * Fills the last `parity` rows of a block so that each column is a codeword.
   *
   * @param block at most `n` rows of `width` bytes, one after another
   */
  encodeColumns(block: Uint8Array, width: number): void {
    this.#countRows(block, width);
    encodeColumns(this.#tables, block, width);
  }

  /** Corrects columns of such a block in place. One that is beyond repair is left as it was. */
  decodeColumns(block: Uint8Array, width: number, settings: ColumnSettings = {}): ColumnReport {
    const rows = this.#countRows(block, width);
    const erasures = toErasures(settings, rows, ["erasures", "from", "to"]);
    const { from = 0, to = width } = settings;
    checkInteger("the end of the range of columns", to, 0, width);
    checkInteger("the start of the range of columns", from, 0, to);
    return decodeColumns(this.#tables, block, width, from, to, erasures);
  }

  #countRows(block: Uint8Array, width: number): number {
    assertBytes(block, "the block");
    const rows = block.length / width;
    if (Number.isInteger(width) && Number.isInteger(rows) && rows > this.parity && rows <= this.n)
      return rows;
    throw new BadInputError(
      `a block must be ${this.parity + 1} to ${this.n} whole rows, not ${block.length} bytes in rows of ${width}.`,
    );
  }
}
