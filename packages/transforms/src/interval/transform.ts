import {
  assertBytes,
  assertList,
  type CodecContext,
  CorruptDataError,
  checkInteger,
  checkOptions,
  checkOutputSize,
  formatCount,
} from "@bitloom/core";
import { alphabetSizeOf, checkLetters } from "../checks.js";

/** How intervals are counted. `inverseIntervals` needs the same. */
export interface IntervalOptions {
  /** The number for a repeated letter: 1, the default, counts the distance, and 0 the letters between. */
  readonly from?: number;
}

/** The position of each letter when the alphabet stands, in order, just before the text. */
function positionsBefore(alphabetSize: number): Int32Array {
  return Int32Array.from({ length: alphabetSize }, (_, letter) => letter - alphabetSize);
}

function fromOf(options: IntervalOptions): number {
  const { from = 1 } = checkOptions(options, ["from"]);
  checkInteger("from", from, 0, 1);
  return from;
}

/** Gives `emit` each letter's interval, so that the stage need not hold them all at four bytes each. */
export function emitIntervals(
  input: Uint8Array,
  options: IntervalOptions,
  context: CodecContext,
  emit: (interval: number, position: number) => void,
): void {
  const from = fromOf(options);
  const alphabetSize = alphabetSizeOf(context);
  checkLetters(input, alphabetSize);
  const latest = positionsBefore(alphabetSize);
  for (let position = 0; position < input.length; position++) {
    const symbol = input[position];
    const rank = position - latest[symbol] - 1 + from;
    latest[symbol] = position;
    emit(rank, position);
    context.trace?.({ kind: "rank", position, symbol, rank });
  }
}

/** Reverses `emitIntervals`, asking `next` for each of `length` intervals in turn. */
export function followIntervals(
  length: number,
  options: IntervalOptions,
  context: CodecContext,
  next: (position: number) => number,
): Uint8Array {
  const from = fromOf(options);
  const alphabetSize = alphabetSizeOf(context);
  checkOutputSize(length, context.maxOutput);
  const latest = positionsBefore(alphabetSize);
  const output = new Uint8Array(length);
  for (let position = 0; position < length; position++) {
    const interval = next(position);
    const earlier = position - interval - 1 + from;
    const letter = earlier < 0 ? earlier + alphabetSize : output[earlier];
    if (latest[letter] !== earlier) {
      throw new CorruptDataError(
        `interval ${formatCount(position)}, ${interval}, does not reach the last place of any letter.`,
      );
    }
    output[position] = letter;
    latest[letter] = position;
  }
  return output;
}

/**
 * Replaces each letter by the distance back to the same letter. The alphabet stands before the text.
 *
 * @example intervals(Uint8Array.of(2, 2, 1, 2), {}, { alphabetSize: 3 }) // [1, 1, 4, 2]
 */
export function intervals(
  input: Uint8Array,
  options: IntervalOptions = {},
  context: CodecContext = {},
): Uint32Array {
  assertBytes(input);
  const output = new Uint32Array(input.length);
  emitIntervals(input, options, context, (interval, position) => {
    output[position] = interval;
  });
  return output;
}

/** Reverses `intervals`. */
export function inverseIntervals(
  numbers: ArrayLike<number>,
  options: IntervalOptions = {},
  context: CodecContext = {},
): Uint8Array {
  assertList(numbers, "the intervals");
  return followIntervals(numbers.length, options, context, (position) => numbers[position]);
}
