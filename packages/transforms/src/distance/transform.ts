// Binder's distance coding. The alphabet stands in order before the text. At any moment the decoder knows
// one coming position of each letter that is still to occur; both sides keep those in a sorted queue. A
// position after the current one that is not in the queue can only repeat the current letter, so runs are free.

import {
  assertList,
  BadInputError,
  type CodecContext,
  CorruptDataError,
  checkOutputSize,
  DEFAULT_MAX_OUTPUT,
  formatCount,
  TruncatedDataError,
} from "@bitloom/core";
import { alphabetSizeOf, checkLetters } from "../checks.js";

/** What `distanceCode` gives, and `inverseDistanceCode` takes. */
export interface DistanceCode {
  /** The length of the text. */
  readonly length: number;
  /**
   * For each letter of the alphabet and then each run: where its letter next occurs, counting from 1
   * over the positions not yet known, or 0 if it does not. The last run needs none.
   */
  readonly distances: Uint32Array;
}

/** The known positions in order, and then one past any text. */
function initialQueue(alphabetSize: number): Int32Array {
  return Int32Array.from({ length: alphabetSize + 1 }, (_, letter) =>
    letter < alphabetSize ? letter - alphabetSize : 0x7fff_ffff,
  );
}

/** For each run, the alphabet's first: one more than the position where its letter's next run starts, or 0. */
function successorsOfRuns(input: Uint8Array, alphabetSize: number): Uint32Array {
  const startsRun = (position: number): boolean =>
    input[position] !== (position > 0 ? input[position - 1] : alphabetSize - 1);
  let runs = alphabetSize;
  for (let position = 0; position < input.length; position++) if (startsRun(position)) runs++;
  // Going backwards, a letter's own entry holds its latest run so far, and so ends with its first.
  const successors = new Uint32Array(runs);
  for (let position = input.length - 1; position >= 0; position--) {
    if (!startsRun(position)) continue;
    successors[--runs] = successors[input[position]];
    successors[input[position]] = position + 1;
  }
  return successors;
}

/**
 * Gives for each run the distance to the next occurrence of its letter, skipping positions already known.
 *
 * @example distanceCode(Uint8Array.of(0, 0, 1, 0), { alphabetSize: 2 }) // distances [1, 2, 1, 0]
 */
export function distanceCode(input: Uint8Array, context: CodecContext = {}): DistanceCode {
  const alphabetSize = alphabetSizeOf(context);
  checkLetters(input, alphabetSize);
  // Each run is met in order, so its distance can take the place of its successor.
  const distances = successorsOfRuns(input, alphabetSize);
  const queue = initialQueue(alphabetSize);
  const hidesAbsent = alphabetSize === 256;
  if (hidesAbsent) context.trace?.({ kind: "note", text: "each byte that never occurs gets a 0, not shown" });
  let count = 0;
  for (let waiting = alphabetSize; waiting > 1; count++) {
    const start = queue[0];
    const last = queue[1] - 1;
    const target = distances[count] - 1;
    if (target < 0) queue.copyWithin(0, 1, 1 + waiting--);
    else {
      let skipped = 0;
      for (; queue[skipped + 1] < target; skipped++) queue[skipped] = queue[skipped + 1];
      queue[skipped] = target;
      distances[count] = target - last - skipped;
    }
    if (last < 0 && target < 0 && hidesAbsent) continue;
    context.trace?.({
      kind: "rank",
      symbol: start < 0 ? start + alphabetSize : input[start],
      rank: distances[count],
      ...(last >= 0 && { position: Math.max(start, 0), length: last + 1 - Math.max(start, 0) }),
    });
  }
  return { length: input.length, distances: distances.subarray(0, count) };
}

/** Reverses `distanceCode`. */
export function inverseDistanceCode(code: DistanceCode, context: CodecContext = {}): Uint8Array {
  assertList(code?.distances, "the distances");
  const { length, distances } = code;
  if (!Number.isSafeInteger(length) || length < 0) throw new BadInputError(`${length} is not a length.`);
  const alphabetSize = alphabetSizeOf(context);
  checkOutputSize(length, Math.min(context.maxOutput ?? DEFAULT_MAX_OUTPUT, 0x7fff_fffe));
  const output = new Uint8Array(length);
  const queue = initialQueue(alphabetSize);
  const letterAt = (position: number): number => (position < 0 ? position + alphabetSize : output[position]);
  let count = 0;
  for (let waiting = alphabetSize; waiting > 1; count++) {
    if (count === distances.length) throw new TruncatedDataError("the distances end before the text does.");
    const letter = letterAt(queue[0]);
    const last = queue[1] - 1;
    for (let position = Math.max(queue[0], 0); position <= last; position++) output[position] = letter;
    if (distances[count] === 0) {
      queue.copyWithin(0, 1, 1 + waiting--);
      continue;
    }
    if (!Number.isInteger(distances[count]) || distances[count] < 0) {
      throw new CorruptDataError(
        `distance ${formatCount(count)} is ${distances[count]}, not a natural number.`,
      );
    }
    let target = last + distances[count];
    let skipped = 0;
    for (; target < length && queue[skipped + 1] <= target; skipped++, target++) {
      queue[skipped] = queue[skipped + 1];
    }
    if (target >= length) throw new CorruptDataError(`distance ${formatCount(count)} points past the end.`);
    queue[skipped] = target;
    output[target] = letter;
  }
  if (count < distances.length) throw new CorruptDataError("distances follow the last run.");
  return output.fill(letterAt(queue[0]), Math.max(queue[0], 0));
}
