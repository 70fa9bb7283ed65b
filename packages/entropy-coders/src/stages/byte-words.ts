// Writes and reads bytes with any binary prefix code. Words are listed by byte, with "" for none.
import type { BitReader, BitWriter } from "@bitloom/bitio";
import { CorruptDataError, formatCount, type TraceSink } from "@bitloom/core";
import type { ByteCounts } from "./byte-counts.js";

const MAX_PIECE_BITS = 30;
const TABLE_BITS = 8;

export function writeWords(writer: BitWriter, input: Uint8Array, words: readonly string[]): void {
  const lengths = Int32Array.from(words, (word) => word.length);
  const heads = Int32Array.from(words, (word) => Number.parseInt(word.slice(0, MAX_PIECE_BITS), 2));
  for (let index = 0; index < input.length; index++) {
    const byte = input[index];
    const length = lengths[byte];
    writer.writeBits(heads[byte], Math.min(length, MAX_PIECE_BITS));
    for (let bit = MAX_PIECE_BITS; bit < length; bit++) writer.writeBits(words[byte].charCodeAt(bit) & 1, 1);
  }
}

/** For each node's two branches: the next node's place in the list, a byte's complement, or 0 for nothing. */
function branchesOf(words: readonly string[]): Int32Array {
  const branches = [0, 0];
  for (const [byte, word] of words.entries()) {
    if (word === "") continue;
    let branch = Number(word[0]);
    for (let bit = 1; bit < word.length; bit++) {
      branches[branch] ||= branches.push(0, 0) - 2;
      branch = branches[branch] + Number(word[bit]);
    }
    branches[branch] = ~byte;
  }
  return Int32Array.from(branches);
}

export function readWords(reader: BitReader, length: number, words: readonly string[]): Uint8Array {
  reader.require(length);
  const branches = branchesOf(words);
  // Where each value of the next bits leads, and how many of them that takes.
  const table = new Int32Array(1 << TABLE_BITS).map((_, bits) => {
    let node = 0;
    let used = 0;
    do node = branches[node + ((bits >> (TABLE_BITS - ++used)) & 1)];
    while (node > 0 && used < TABLE_BITS);
    return (node << 4) | used;
  });
  const output = new Uint8Array(length);
  for (let index = 0; index < length; index++) {
    const entry = table[reader.peekBits(TABLE_BITS)];
    reader.skip(entry & 15);
    let node = entry >> 4;
    while (node > 0) node = branches[node + reader.readBits(1)];
    if (node === 0)
      throw new CorruptDataError(`the bits before bit ${formatCount(reader.position)} are no codeword.`);
    output[index] = ~node;
  }
  return output;
}

/** Spreads the words of the bytes that occur over the whole alphabet. */
export function wordsByByte(
  { symbols }: ByteCounts,
  words: readonly string[],
  alphabetSize: number = 256,
): string[] {
  const all = new Array<string>(alphabetSize).fill("");
  for (const [index, symbol] of symbols.entries()) all[symbol] = words[index];
  return all;
}

/** Tells the table of the code, and then each symbol with its word. */
export function traceWords(
  input: Uint8Array,
  { symbols, counts }: ByteCounts,
  words: readonly string[],
  trace: TraceSink,
): void {
  for (const [index, symbol] of symbols.entries()) {
    trace({ kind: "codeword", symbols: [symbol], weight: counts[index], word: words[symbol] });
  }
  for (const [position, symbol] of input.entries()) {
    trace({ kind: "symbol", position, symbol, word: words[symbol], bits: words[symbol].length });
  }
}
