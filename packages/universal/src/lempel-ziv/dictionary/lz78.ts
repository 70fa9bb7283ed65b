import { type CodecContext, CorruptDataError, checkInteger, checkOptions, formatCount } from "@bitloom/core";
import { bitsFor, PayloadReader, PayloadWriter } from "../payload.js";
import { MAX_INDEX_BITS } from "./lzw-layout.js";
import { OVERRUN, PhraseBook } from "./phrase-book.js";
import { Trie } from "./trie.js";

export const LZ78_BITS = 16;

/** The options of `encodeLz78`, which `decodeLz78` must be given too. */
export interface Lz78Options {
  /** The widest index, 1 to 24. The step after the dictionary fills empties it. By default 16. */
  readonly bits?: number;
}

/** The entries that a text can need, counting the empty phrase, which is entry 0. */
function capacityFor(length: number, options: Lz78Options): number {
  const { bits = LZ78_BITS } = checkOptions(options, ["bits"]);
  checkInteger("the bits of an index", bits, 1, MAX_INDEX_BITS);
  return Math.min(1 << bits, length + 1);
}

/**
 * Ziv and Lempel's method of 1978. A phrase is the longest earlier phrase that matches and one more letter,
 * and is coded as that phrase's index, in just enough bits, and the letter.
 */
export function encodeLz78(
  input: Uint8Array,
  options: Lz78Options = {},
  context: CodecContext = {},
): Uint8Array {
  const writer = new PayloadWriter(input, context);
  const capacity = capacityFor(input.length, options);
  const trie = new Trie(capacity);
  let size = 1;
  for (let position = 0, start = 0, index = 0; position < input.length; position++) {
    const longer = trie.find(index, input[position]);
    // The last phrase needs its letter too, and so may repeat an entry.
    if (longer !== 0 && position + 1 < input.length) {
      index = longer;
      continue;
    }
    writer.bits.writeBits(index, bitsFor(size));
    writer.writeLetter(input[position]);
    const adds = longer === 0 && size < capacity;
    if (writer.tracing) {
      const length = position + 1 - start;
      const entry = { index: size, symbols: writer.symbols(start, length) };
      writer.phrase(start, length, { index, literals: 1, ...(adds && { entry }) });
    }
    if (adds) trie.add(index, input[position], size++);
    else if (longer === 0) {
      trie.clear();
      size = 1;
      if (writer.tracing) writer.note("the dictionary is full, and starts again");
    }
    start = position + 1;
    index = 0;
  }
  return writer.finish();
}

/** Reverses `encodeLz78`, given the same options. */
export function decodeLz78(
  input: Uint8Array,
  options: Lz78Options = {},
  context: CodecContext = {},
): Uint8Array {
  const reader = new PayloadReader(input, context);
  const capacity = capacityFor(reader.length, options);
  const book = new PhraseBook(capacity);
  const output = new Uint8Array(reader.length + OVERRUN);
  const view = new DataView(output.buffer);
  for (let position = 0, size = 1; position < reader.length; ) {
    const index = reader.bits.readBits(bitsFor(size));
    if (index >= size) throw new CorruptDataError(`index ${formatCount(index)} is not in the dictionary.`);
    const letter = reader.readLetter();
    reader.checkFits(position, book.lengthOf(index) + 1);
    book.write(index, view, position);
    position += book.lengthOf(index);
    output[position++] = letter;
    if (size < capacity) book.define(size++, index, letter);
    else size = 1;
  }
  reader.finish();
  return output.slice(0, reader.length);
}
