import { assertBytes, BadInputError, BadOptionsError, checkInteger, checkOptions } from "@bitloom/core";
import { checkBytes, toErasures } from "../checks.js";
import { type Decoded, type DecodeSettings, success } from "../decoded.js";
import { type ColumnReport, decodeColumns, encodeColumns } from "./columns.js";
import { checkedParameters, isBytewise, type ReedSolomonSettings } from "./parameters.js";
import { type ReedSolomonSteps, type SymbolCoder, type Symbols, symbolCoder } from "./symbols.js";
import { buildTables, type CodeTables, translate } from "./tables.js";
import { correctWord, encodeWord } from "./words.js";

/** Which columns to decode, and which rows they have all lost. */
export interface ColumnSettings extends DecodeSettings {
  /** The first column; 0 if absent. */
  readonly from?: number;
  /** The column after the last; the width if absent. */
  readonly to?: number;
}

/** What became of a message of many codewords. `failed` numbers those that were beyond repair, from 0. */
export type DecodedAll<Symbols = Uint8Array> = Decoded<Symbols> & { readonly failed: readonly number[] };

function byteCoder(tables: CodeTables): SymbolCoder {
  return {
    encode: (message: Uint8Array, output: Uint8Array, offset) => encodeWord(tables, message, output, offset),
    correct: (word: Uint8Array, erasures) => correctWord(tables, word, erasures, word),
  };
}

/**
 * A systematic Reed-Solomon code over GF(2^m), by default on bytes: a codeword is the message followed by its parity.
 *
 * @example
 * const code = new ReedSolomon({ parity: 4 });
 * const word = code.encode(Uint8Array.of(1, 2, 3));
 * word[1] = 99;
 * code.decode(word); // { ok: true, message: [1, 2, 3], corrected: 1, positions: [1], ... }
 */
export class ReedSolomon {
  /** The symbols of a whole codeword. */
  readonly n: number;
  /** The most symbols in a message. */
  readonly k: number;
  readonly parity: number;
  /** The bits of a symbol. Above 8, words are Uint16Arrays. */
  readonly m: number;
  readonly #tables: CodeTables | undefined;
  readonly #coder: SymbolCoder;

  constructor(settings: ReedSolomonSettings = {}) {
    checkOptions(settings, [
      "parity",
      "n",
      "polynomial",
      "firstRoot",
      "rootStep",
      "dualBasis",
      "standard",
      "m",
      "element",
    ]);
    const parameters = checkedParameters(settings);
    this.#tables = isBytewise(parameters) ? buildTables(parameters) : undefined;
    this.#coder = this.#tables ? byteCoder(this.#tables) : symbolCoder(parameters);
    this.n = parameters.n;
    this.parity = parameters.parity;
    this.k = this.n - this.parity;
    this.m = parameters.m ?? 8;
  }

  /**
   * The codeword of a message. One of fewer than `k` symbols gives a shortened codeword.
   *
   * @param output where to write it, since allocating an array takes longer than encoding does
   */
  encode(message: Uint16Array, output?: Uint16Array): Uint16Array;
  encode(message: Uint8Array, output?: Uint8Array): Uint8Array;
  encode(message: Symbols, output?: Symbols): Symbols {
    this.#checkWord("the message", message, 0, this.k);
    const length = message.length + this.parity;
    const codeword = output ?? this.#allocate(length);
    this.#checkArray("the output", codeword, length, length);
    this.#coder.encode(message, codeword, 0);
    return codeword;
  }

  /** Corrects e erasures and t errors whenever e + 2t is at most the parity. The message is a view of the codeword. */
  decode(word: Uint16Array, settings?: DecodeSettings): Decoded<Uint16Array>;
  decode(word: Uint8Array, settings?: DecodeSettings): Decoded;
  decode(word: Symbols, settings: DecodeSettings = {}): Decoded<Symbols> {
    this.#checkWord("the word", word, this.parity, this.n);
    const codeword = this.#copy(word);
    const changed = this.#coder.correct(codeword, toErasures(settings, word.length));
    const message = codeword.subarray(0, word.length - this.parity);
    if (changed < 0) return { ok: false, guess: message };
    return changed > 0
      ? success(word, codeword, message)
      : { ok: true, message, codeword, corrected: 0, positions: [] };
  }

  /** The syndromes of a word and the growth of its error locator, which lead to what `decode` gives. */
  steps(word: Uint8Array | Uint16Array, settings: DecodeSettings = {}): ReedSolomonSteps {
    this.#checkWord("the word", word, this.parity, this.n);
    const symbols = this.#copy(word);
    translate(symbols as Uint8Array, 0, symbols.length, this.#tables?.basis?.toField);
    // The decoder for bytes works inside its kernel, so the one for any field takes the same steps here.
    const coder = this.#tables ? symbolCoder(this.#tables) : this.#coder;
    const steps: ReedSolomonSteps = { syndromes: [], locators: [] };
    coder.correct(symbols, toErasures(settings, word.length), steps);
    return steps;
  }

  /** Encodes a message of any length: whole codewords, and then a shortened one for what is left. */
  encodeAll(message: Uint16Array): Uint16Array;
  encodeAll(message: Uint8Array): Uint8Array;
  encodeAll(message: Symbols): Symbols {
    this.#checkWord("the message", message, 0, Number.MAX_SAFE_INTEGER);
    const { n, k, parity } = this;
    const words = this.#allocate(message.length + parity * Math.ceil(message.length / k));
    for (let position = 0, offset = 0; position < message.length; position += k, offset += n)
      this.#coder.encode(message.subarray(position, position + k), words, offset);
    return words;
  }

  /** The inverse of `encodeAll`. Erasures and corrections are positions in all the words together. */
  decodeAll(words: Uint16Array, settings?: DecodeSettings): DecodedAll<Uint16Array>;
  decodeAll(words: Uint8Array, settings?: DecodeSettings): DecodedAll;
  decodeAll(words: Symbols, settings: DecodeSettings = {}): DecodedAll<Symbols> {
    this.#checkWord("the words", words, 0, Number.MAX_SAFE_INTEGER);
    const { n, k, parity } = this;
    const rest = words.length % n;
    if (rest > 0 && rest <= parity)
      throw new BadInputError(
        `the last word has only ${rest} symbols, with ${parity} of parity: some are missing.`,
      );
    const erased = Array.from({ length: Math.ceil(words.length / n) }, (): number[] => []);
    for (const position of toErasures(settings, words.length))
      erased[Math.floor(position / n)].push(position % n);
    const codewords = this.#copy(words);
    const message = this.#allocate(words.length - parity * erased.length);
    const failed: number[] = [];
    for (const [index, erasures] of erased.entries()) {
      const word = codewords.subarray(index * n, (index + 1) * n);
      if (this.#coder.correct(word, erasures) < 0) failed.push(index);
      message.set(word.subarray(0, -parity), index * k);
    }
    return {
      ...(failed.length > 0 ? { ok: false, guess: message } : success(words, codewords, message)),
      failed,
    };
  }

  /**
   * Fills the last `parity` rows of a block so that each column is a codeword.
   *
   * @param block at most `n` rows of `width` bytes, one after another
   */
  encodeColumns(block: Uint8Array, width: number): void {
    this.#countRows(block, width);
    encodeColumns(this.#byteTables(), block, width);
  }

  /** Corrects columns of such a block in place. One that is beyond repair is left as it was. */
  decodeColumns(block: Uint8Array, width: number, settings: ColumnSettings = {}): ColumnReport {
    const rows = this.#countRows(block, width);
    const erasures = toErasures(settings, rows, ["erasures", "from", "to"]);
    const { from = 0, to = width } = settings;
    checkInteger("the end of the range of columns", to, 0, width);
    checkInteger("the start of the range of columns", from, 0, to);
    return decodeColumns(this.#byteTables(), block, width, from, to, erasures);
  }

  #byteTables(): CodeTables {
    if (this.#tables) return this.#tables;
    throw new BadOptionsError("columns are coded only with m=8 and the element 2.");
  }

  #allocate(length: number): Symbols {
    return this.m > 8 ? new Uint16Array(length) : new Uint8Array(length);
  }

  #copy(word: Symbols): Symbols {
    return this.m > 8 ? new Uint16Array(word) : new Uint8Array(word);
  }

  #checkArray(name: string, array: Symbols, least: number, most: number): void {
    if (this.m <= 8) checkBytes(name, array as Uint8Array, least, most);
    else if (!(array instanceof Uint16Array))
      throw new BadInputError(`with m=${this.m}, ${name} must be a Uint16Array.`);
    else if (array.length < least || array.length > most)
      throw new BadInputError(`${name} must have from ${least} to ${most} symbols, not ${array.length}.`);
  }

  #checkWord(name: string, word: Symbols, least: number, most: number): void {
    this.#checkArray(name, word, least, most);
    const { m } = this;
    const position = m % 8 === 0 ? -1 : word.findIndex((symbol) => symbol >> m > 0);
    if (position < 0) return;
    throw new BadInputError(
      `${name} has ${word[position]} at position ${position}, where a symbol below ${2 ** m} belongs.`,
    );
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
