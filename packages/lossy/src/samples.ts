import { assertList, BadInputError } from "@bitloom/core";

/** Beyond this, sums of squares overflow. */
const LARGEST_SAMPLE = 1e140;

/** Refuses anything but a list of ordinary numbers. */
export function checkSamples(samples: ArrayLike<number>, name: string = "the samples"): void {
  assertList(samples, name);
  for (let index = 0; index < samples.length; index++) {
    if (typeof samples[index] === "number" && Math.abs(samples[index]) <= LARGEST_SAMPLE) continue;
    throw new BadInputError(
      `entry ${index} of ${name} is ${samples[index]}; it must be a number within ±1e140.`,
    );
  }
}

export function checkIndex(index: number, count: number): void {
  if (Number.isInteger(index) && index >= 0 && index < count) return;
  throw new BadInputError(`an index must be an integer from 0 to ${count - 1}, not ${index}.`);
}

/** The most levels or codewords, so that an index fits 16 bits. */
export const MAX_LEVELS: number = 65_536;

/** How many of some rising numbers are at most `value`. */
export function rankOf(rising: ArrayLike<number>, value: number): number {
  let low = 0;
  let high = rising.length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (rising[middle] <= value) low = middle + 1;
    else high = middle;
  }
  return low;
}
