// Binder's distance coding. The alphabet stands in order before the text. At any moment the decoder knows
// one coming position of each letter that is still to occur; both sides keep those in a sorted queue. A
// position after the current one that is not in the queue can only repeat the current letter, so runs are free.

import {
  BadInputError,
  type CodecContext,
  CorruptDataError,
  checkOutputSize,
  DEFAULT_MAX_OUTPUT,
  formatCount,
  TruncatedDataError,
} from "@bitloom/core";
import { alphabetSizeOf, checkLetters } from "../checks.js";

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

/**
 * Gives for each run the distance to the next occurrence of its letter, skipping positions already known.
 *
 * @example distanceCode(Uint8Array.of(0, 0, 1, 0), { alphabetSize: 2 }) // distances [1, 2, 1, 0]
 */
export function distanceCode(input: Uint8Array, context: CodecContext = {}): DistanceCode {
  const alphabetSize = alphabetSizeOf(context);
  checkLetters(input, alphabetSize);
  const { length } = input;
  // Indexed from the start of the alphabet: where the letter at each position next occurs, or -1.
  const next = new Int32Array(alphabetSize + length).fill(-1, 0, alphabetSize);
  for (let position = length - 1; position >= 0; position--) {
    next[alphabetSize + position] = next[input[position]];
    next[input[position]] = position;
  }

  const queue = initialQueue(alphabetSize);
  const distances = new Uint32Array(alphabetSize + length);
  const hidesAbsent = alphabetSize === 256;
  if (hidesAbsent) context.trace?.({ kind: "note", text: "each byte that never occurs gets a 0, not shown" });
  let count = 0;
  for (let waiting = alphabetSize; waiting > 1; count++) {
    const start = queue[0];
    const last = queue[1] - 1;
    const target = next[alphabetSize + last];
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
  return { length, distances: distances.slice(0, count) };
}

/** Reverses `distanceCode`. */
export function inverseDistanceCode(
  { length, distances }: DistanceCode,
  context: CodecContext = {},
): Uint8Array {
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
