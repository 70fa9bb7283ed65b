import { BadInputError, type CodecContext, CorruptDataError, formatCount } from "@bitloom/core";
import { alphabetSizeOf, checkInteger, checkLetters } from "../checks.js";

export interface IntervalOptions {
  /** The number for a repeated letter: 1, the default, counts the distance, and 0 the letters between. */
  readonly from?: number;
}

/** The position of each letter when the alphabet stands, in order, just before the text. */
function positionsBefore(alphabetSize: number): Int32Array {
  return Int32Array.from({ length: alphabetSize }, (_, letter) => letter - alphabetSize);
}

/**
 * Replaces each letter by the distance back to the same letter. The alphabet stands before the text.
 *
 * @example intervals(Uint8Array.of(2, 2, 1, 2), {}, { alphabetSize: 3 }) // [1, 1, 4, 2]
 */
export function intervals(
  input: Uint8Array,
  { from = 1 }: IntervalOptions = {},
  context: CodecContext = {},
): Uint32Array {
  const alphabetSize = alphabetSizeOf(context);
  checkLetters(input, alphabetSize);
  checkInteger("from", from, 0, 1);
  const latest = positionsBefore(alphabetSize);
  const output = new Uint32Array(input.length);
  for (let position = 0; position < input.length; position++) {
    const symbol = input[position];
    output[position] = position - latest[symbol] - 1 + from;
    latest[symbol] = position;
    context.trace?.({ kind: "rank", position, symbol, rank: output[position] });
  }
  return output;
}

/** Reverses `intervals`. */
export function inverseIntervals(
  numbers: ArrayLike<number>,
  { from = 1 }: IntervalOptions = {},
  context: CodecContext = {},
): Uint8Array {
  if (typeof numbers !== "object" || !Number.isInteger(numbers?.length)) {
    throw new BadInputError("the intervals must be an array of numbers.");
  }
  const alphabetSize = alphabetSizeOf(context);
  checkInteger("from", from, 0, 1);
  const latest = positionsBefore(alphabetSize);
  const output = new Uint8Array(numbers.length);
  for (let position = 0; position < output.length; position++) {
    const earlier = position - numbers[position] - 1 + from;
    const letter = earlier < 0 ? earlier + alphabetSize : output[earlier];
    if (latest[letter] !== earlier) {
      throw new CorruptDataError(
        `interval ${formatCount(position)}, ${numbers[position]}, does not reach the last place of any letter.`,
      );
    }
    output[position] = letter;
    latest[letter] = position;
  }
  return output;
}
