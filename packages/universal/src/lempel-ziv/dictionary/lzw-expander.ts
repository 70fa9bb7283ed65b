import { assertBytes, CorruptDataError, formatCount } from "@bitloom/core";
import { assertCodes, firstEntryOf, type LzwLayout } from "./lzw-layout.js";
import { OVERRUN, PhraseBook } from "./phrase-book.js";

const NONE = -1;

/** Turns the codes of an `LzwParser` back into bytes, a piece at a time. */
export class LzwExpander {
  readonly #layout: LzwLayout;
  readonly #first: number;
  readonly #book: PhraseBook;
  #size: number;
  /** The last code, if its entry waits for the first letter of the next phrase. */
  #waiting = NONE;
  #waitingInitial = 0;

  constructor(layout: LzwLayout) {
    this.#first = firstEntryOf(layout);
    this.#layout = { ...layout };
    this.#size = this.#first;
    this.#book = new PhraseBook(layout.capacity);
    for (let letter = 0; letter < layout.letters; letter++) this.#book.defineLetter(letter, letter);
  }

  /** What the parser's `size` was before the next code. */
  get size(): number {
    return this.#size;
  }

  /**
   * Goes on until the codes end or the next phrase does not fit. A phrase needs three bytes to spare after
   * it, and is shorter than the dictionary's capacity. A reserved code is an error: handle it beforehand.
   */
  expand(codes: Int32Array, output: Uint8Array): { read: number; written: number } {
    assertCodes(codes);
    assertBytes(output, "the output");
    const book = this.#book;
    const { capacity, letters, delayed } = this.#layout;
    const view = new DataView(output.buffer, output.byteOffset, output.length);
    const room = output.length - OVERRUN;
    let size = this.#size;
    let waiting = this.#waiting;
    let initial = this.#waitingInitial;
    let read = 0;
    let written = 0;
    for (; read < codes.length; read++) {
      const code = codes[read];
      if (code < 0 && code >= -256 && letters === 0) {
        if (written >= room) break;
        output[written++] = ~code;
        if (waiting !== NONE) book.define(size - 1, waiting, ~code);
        if (size < capacity) book.defineLetter(size++, ~code);
        waiting = NONE;
        continue;
      }
      if (code === size - 1 && waiting !== NONE) {
        if (letters === 0 || delayed) throw unknownEntry(code);
        // The entry is used as soon as it is made, so it ends with its own first letter.
        book.define(code, waiting, initial);
      }
      const length = code >= 0 && code < size ? book.lengthOf(code) : 0;
      if (length === 0) throw unknownEntry(code);
      if (written + length > room) break;
      book.write(code, view, written);
      initial = output[written];
      written += length;
      if (waiting !== NONE) book.define(size - 1, waiting, initial);
      waiting = size < capacity ? code : NONE;
      if (size < capacity) size++;
    }
    this.#size = size;
    this.#waiting = waiting;
    this.#waitingInitial = initial;
    return { read, written };
  }

  /** Empties the dictionary. */
  clear(): void {
    this.#size = this.#first;
    this.#waiting = NONE;
  }
}

function unknownEntry(code: number): CorruptDataError {
  return new CorruptDataError(`index ${formatCount(code)} is not in the dictionary.`);
}
