import { assertList, BadInputError, checkInteger, MAX_INTERVAL_TOTAL } from "@bitloom/core";
import { checkAlphabetSize } from "../checks.js";

/**
 * Turns probabilities, which need not sum to 1, into integers that sum to `total`. Zero stays zero, and
 * every other symbol gets at least 1. Equal input gives equal output in every engine.
 *
 * @example quantizeProbabilities([0.75, 0.25, 1e-30, 0], 9) // [6, 2, 1, 0]
 */
export function quantizeProbabilities(
  probabilities: ArrayLike<number>,
  total: number = MAX_INTERVAL_TOTAL,
): Uint32Array {
  assertList(probabilities, "the probabilities");
  const size = checkAlphabetSize(probabilities.length);
  let largest = 0;
  let possible = 0;
  for (let symbol = 0; symbol < size; symbol++) {
    const probability = probabilities[symbol];
    if (!Number.isFinite(probability) || probability < 0) {
      throw new BadInputError(`symbol ${symbol} cannot have the probability ${probability}.`);
    }
    if (probability > 0) possible++;
    if (probability > largest) largest = probability;
  }
  if (possible === 0) throw new BadInputError("the probabilities are all 0.");
  checkInteger(`the total for ${possible} possible symbols`, total, possible, MAX_INTERVAL_TOTAL);

  const frequencies = new Uint32Array(size);
  const { pinned, scale } = pinUnlikely(probabilities, largest, total, frequencies);
  // The rest are cut from their running sum, so that rounding errors do not add up.
  for (let symbol = 0, sum = 0, given = 0, left = possible - pinned; left > 0; symbol++) {
    if (probabilities[symbol] === 0 || frequencies[symbol] === 1) continue;
    sum += probabilities[symbol] / largest;
    const most = total - pinned - --left;
    const end = left === 0 ? most : Math.min(most, Math.max(given + 1, Math.round(sum * scale)));
    frequencies[symbol] = end - given;
    given = end;
  }
  return frequencies;
}

/**
 * Gives 1 to each symbol whose share is less. That shrinks the others' shares, so it is done again until it
 * pins no more, which takes a few rounds and must end. The likeliest symbol is never pinned.
 */
function pinUnlikely(
  probabilities: ArrayLike<number>,
  largest: number,
  total: number,
  frequencies: Uint32Array,
): { pinned: number; scale: number } {
  for (let pinned = 0, scale = total, round = 0; ; round++) {
    const before = pinned;
    let mass = 0;
    for (let symbol = 0; symbol < frequencies.length; symbol++) {
      if (probabilities[symbol] === 0 || frequencies[symbol] === 1) continue;
      const weight = probabilities[symbol] / largest;
      if (weight * scale >= 1 || weight === 1) mass += weight;
      else {
        frequencies[symbol] = 1;
        pinned++;
      }
    }
    scale = (total - pinned) / mass;
    if (round > 0 && pinned === before) return { pinned, scale };
  }
}
