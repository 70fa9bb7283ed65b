// What the two codes of the Burrows-Wheeler transform share: the row, and the letters in the order of their coming.
import { type CodecContext, CorruptDataError } from "@bitloom/core";
import { burrowsWheeler, inverseBurrowsWheeler } from "@bitloom/transforms";
import { bitsFor, type PayloadReader, type PayloadWriter } from "../lempel-ziv/payload.js";

/** Transforms a text, writes the row, and gives the last column. */
export function sortText(input: Uint8Array, writer: PayloadWriter, { trace }: CodecContext): Uint8Array {
  const { column, row } = burrowsWheeler(input, {}, { trace });
  writer.bits.writeBits(row, bitsFor(input.length));
  writer.note(`the row, ${row}`);
  return column;
}

/** Reverses `sortText`, given a way to read what follows the row. */
export function restoreText(reader: PayloadReader, readColumn: () => Uint8Array): Uint8Array {
  const row = reader.bits.readBits(bitsFor(reader.length));
  const column = reader.length > 0 ? readColumn() : new Uint8Array(0);
  reader.finish();
  if (row >= Math.max(1, reader.length)) throw new CorruptDataError(`row ${row} is past the last.`);
  return inverseBurrowsWheeler({ column, row });
}

export function writeLetters(writer: PayloadWriter, letters: readonly number[]): void {
  for (const letter of letters) writer.writeLetter(letter);
  writer.note(`the ${letters.length} new letters`);
}

export function readLetters(reader: PayloadReader, count: number): number[] {
  if (count > reader.alphabetSize) throw new CorruptDataError(`the alphabet has no ${count} letters.`);
  const letters = Array.from({ length: count }, () => reader.readLetter());
  if (new Set(letters).size === count) return letters;
  throw new CorruptDataError("a new letter is sent twice.");
}
