import { type Codec, CorruptDataError, defineCodec, formatCount, LimitExceededError } from "@bitloom/core";
import { PayloadReader, PayloadWriter } from "../lempel-ziv/payload.js";
import { bitsFor } from "../modelling/enumerative/big-number.js";
import { ENUMERATIVE_BLOCK_LIMIT } from "../modelling/enumerative/enumerative.js";
import { compositionOf, countWords, rankWord, unrankWord } from "../modelling/enumerative/ranking.js";
import { readLetters, restoreText, sortText, writeLetters } from "./sorted-text.js";

/** The depth of a letter that is not in the stack. The others count from 1 at the top. */
const ESCAPE = 0;
/** A count is one of at most 16,385, so 257 of them and the closing bit fit in this. */
const MAX_COMPOSITION_BITS = 3600;

/**
 * The counts, as an arithmetic codeword in which each is equally likely to be any that is still possible: 1 to n
 * escapes, then 0 to all that is left of each depth, until nothing is.
 */
function writeComposition(writer: PayloadWriter, counts: readonly number[], length: number): void {
  let [value, range] = [BigInt(counts[ESCAPE] - 1), BigInt(length)];
  let sent = 1;
  for (let left = length - counts[ESCAPE]; left > 0; left -= counts[sent++]) {
    value = value * BigInt(left + 1) + BigInt(counts[sent]);
    range *= BigInt(left + 1);
  }
  const bits = bitsFor(range) + 1;
  writer.bits.writeBigBits(((2n * value + 1n) << BigInt(bits - 1)) / range, bits);
  writer.note(
    `the composition: ${counts[ESCAPE]} escapes, and depths from 0 with the counts ${counts.slice(1, sent).join(" ")}`,
  );
}

function readComposition({ bits, length }: PayloadReader): number[] {
  const start = bits.position;
  const width = Math.min(bits.remaining, MAX_COMPOSITION_BITS);
  let [point, range] = [bits.readBigBits(width), 1n];
  function take(choices: number): number {
    const scaled = point * BigInt(choices);
    [point, range] = [BigInt.asUintN(width, scaled), range * BigInt(choices)];
    return Number(scaled >> BigInt(width));
  }
  const counts = [1 + take(length)];
  for (let left = length - counts[ESCAPE]; left > 0; left -= counts[counts.length - 1]) {
    if (counts.length > Math.min(counts[ESCAPE], 256))
      throw new CorruptDataError("the composition has a depth below the stack.");
    counts.push(take(left + 1));
  }
  bits.seek(start);
  bits.skip(bitsFor(range) + 1);
  return counts;
}

function readColumn(reader: PayloadReader): Uint8Array {
  const counts = readComposition(reader);
  const letters = readLetters(reader, counts[ESCAPE]).reverse();
  const words = countWords(counts);
  const rank = reader.bits.readBigBits(bitsFor(words));
  if (rank >= words) throw new CorruptDataError("the rank of the depths does not fit their composition.");
  const stack: number[] = [];
  return Uint8Array.from(unrankWord(rank, counts), (depth) => {
    const letter = depth === ESCAPE ? letters.pop() : stack.splice(depth - 1, 1)[0];
    if (letter === undefined) throw new CorruptDataError("a depth is below the stack.");
    stack.unshift(letter);
    return letter;
  });
}

export const bwtStackCodec: Codec = defineCodec({
  id: "bwt-stack",
  role: "compress",
  summary:
    "Burrows-Wheeler, then the book stack with an escape for each new letter, then enumerative coding.",
  maxBlockSize: () => ENUMERATIVE_BLOCK_LIMIT,
  encode(input, _options, context) {
    const writer = new PayloadWriter(input, context);
    if (input.length > ENUMERATIVE_BLOCK_LIMIT) {
      throw new LimitExceededError(
        `bwt-stack takes at most ${formatCount(ENUMERATIVE_BLOCK_LIMIT)} bytes at a time, not ${formatCount(input.length)}.`,
      );
    }
    if (input.length === 0) return writer.finish();
    const column = sortText(input, writer, context);
    const stack: number[] = [];
    const depths = Array.from(column, (letter, position) => {
      const depth = stack.indexOf(letter) + 1;
      if (depth !== ESCAPE) stack.splice(depth - 1, 1);
      stack.unshift(letter);
      context.trace?.({ kind: "row", cells: { row: position, depth: depth === ESCAPE ? "esc" : depth - 1 } });
      return depth;
    });
    const counts = compositionOf(depths, stack.length + 1);
    writeComposition(writer, counts, input.length);
    writeLetters(writer, [...new Set(column)]);
    writer.bits.writeBigBits(rankWord(depths), bitsFor(countWords(counts)));
    writer.note("the rank of the depths among all with that composition");
    return writer.finish();
  },
  decode(input, _options, context) {
    const reader = new PayloadReader(input, context);
    if (reader.length > ENUMERATIVE_BLOCK_LIMIT)
      throw new CorruptDataError("the text is longer than any that bwt-stack writes.");
    return restoreText(reader, () => readColumn(reader));
  },
});
