import { assertBytes, BadInputError } from "@bitloom/core";
import { assertCodes, firstEntryOf, type LzwLayout } from "./lzw-layout.js";
import { Trie } from "./trie.js";

const NONE = -1;

/**
 * Turns bytes into LZW codes, a piece at a time, and leaves their packing to the format. Each code adds one
 * entry until the dictionary is full. A letter that has no entry is given as `~letter`.
 *
 * @example
 * const parser = new LzwParser({ letters: 256, reserved: 1, capacity: 4096 });
 * const codes = new Int32Array(16);
 * parser.parse(Uint8Array.of(7, 7, 7, 7), codes); // { read: 4, written: 2 }: codes 7 and 257
 * parser.finish(); // 7
 */
export class LzwParser {
  readonly #layout: LzwLayout;
  readonly #trie: Trie;
  /** The entry of each letter. */
  readonly #roots = new Int32Array(256);
  #size = 0;
  /** The entry that matches the bytes read since the last code. */
  #match = NONE;
  /** The entry that this step may not use. */
  #barred = NONE;
  /** Whether `finish` has cut a phrase short. Its entry is missing, so later codes would not decode. */
  #finished = false;

  constructor(layout: LzwLayout) {
    firstEntryOf(layout);
    this.#layout = { ...layout };
    this.#trie = new Trie(layout.capacity);
    this.#start();
  }

  /** The number of codes in use, the reserved ones included. The next code is below it. */
  get size(): number {
    return this.#size;
  }

  /** Goes on until the input ends or `codes` is full. In the second case it stops between two phrases. */
  parse(input: Uint8Array, codes: Int32Array): { read: number; written: number } {
    assertBytes(input);
    assertCodes(codes);
    if (this.#finished) throw new BadInputError("the parser has finished. Clear it before parsing more.");
    const trie = this.#trie;
    const { capacity, letters, delayed } = this.#layout;
    let size = this.#size;
    let match = this.#match;
    let barred = this.#barred;
    let read = 0;
    let written = 0;
    while (read < input.length && written < codes.length) {
      if (match === NONE) {
        const letter = input[read++];
        match = this.#roots[letter];
        if (match === NONE || match === barred) {
          if (letters > 0)
            throw new BadInputError(`${letter} is outside the alphabet of ${letters} letters.`);
          codes[written++] = ~letter;
          barred = NONE;
          if (size < capacity) {
            if (match === NONE) this.#roots[letter] = size;
            // The next index has ceil(log(size)) bits, in which a power of two does not fit.
            if ((size & (size - 1)) === 0) barred = size;
            size++;
          }
          match = NONE;
          continue;
        }
      }
      for (; read < input.length; read++) {
        const letter = input[read];
        const longer = trie.find(match, letter);
        if (longer !== 0 && longer !== barred) {
          match = longer;
          continue;
        }
        codes[written++] = match;
        barred = NONE;
        if (size < capacity) {
          if (longer === 0) trie.add(match, letter, size);
          if (letters === 0 || delayed) barred = size;
          size++;
        }
        match = NONE;
        break;
      }
    }
    this.#size = size;
    this.#match = match;
    this.#barred = barred;
    return { read, written };
  }

  /** Ends the phrase in hand and returns its code, if there is one. Only `clear` may follow that code. */
  finish(): number | undefined {
    const match = this.#match;
    if (match === NONE) return undefined;
    this.#match = NONE;
    this.#finished = true;
    return match;
  }

  /** Empties the dictionary. Call it between phrases: when `parse` has filled its codes, or after `finish`. */
  clear(): void {
    if (this.#match !== NONE) throw new BadInputError("the dictionary cannot be cleared within a phrase.");
    this.#trie.clear();
    this.#start();
  }

  #start(): void {
    const { letters, reserved } = this.#layout;
    for (let letter = 0; letter < 256; letter++) this.#roots[letter] = letter < letters ? letter : NONE;
    this.#size = letters + reserved;
    this.#finished = false;
    this.#barred = NONE;
  }
}
