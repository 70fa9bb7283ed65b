import { checkProbability } from "../checks.js";

/**
 * The chance of a wrong decision on a channel that changes each symbol with probability p, to any other alike.
 * It adds up the failures, and not the successes, so a tiny result keeps its digits.
 *
 * @param decoded for each weight, the error patterns that are decoded rightly, summed over `senders` codewords
 */
export function errorProbabilityOf(
  decoded: ArrayLike<number>,
  n: number,
  radix: number,
  senders: number,
  p: number,
): number {
  checkProbability("the probability of a wrong symbol", p);
  let total = 0;
  for (let weight = 0, places = 1; weight <= n; places = (places * (n - weight)) / ++weight) {
    const patterns = Math.round(places) * (radix - 1) ** weight * senders;
    total += (1 - (decoded[weight] ?? 0) / patterns) * places * p ** weight * (1 - p) ** (n - weight);
  }
  return Math.min(1, total);
}
