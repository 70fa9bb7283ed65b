import { type Distribution, toDistribution } from "./distribution.js";
import { checkProbability } from "./parameters.js";

/** -p log p, which is 0 at 0. */
export function entropyTerm(probability: number): number {
  return probability > 0 && probability < 1 ? -probability * Math.log2(probability) : 0;
}

/** The entropy of probabilities that are known to be valid. */
export function uncheckedEntropy(probabilities: Distribution): number {
  let bits = 0;
  for (let index = 0; index < probabilities.length; index++) bits += entropyTerm(probabilities[index]);
  return bits;
}

/** The information in an event, -log p, in bits. An impossible event has Infinity. */
export function selfInformation(probability: number): number {
  checkProbability(probability, "the probability");
  return 0 - Math.log2(probability);
}

/**
 * Shannon's entropy, in bits. For counts, use `entropy(normalize(counts))`.
 *
 * @example entropy([0.5, 0.25, 0.25]) // 1.5
 */
export function entropy(distribution: Distribution): number {
  return uncheckedEntropy(toDistribution(distribution));
}

/** h(p), the entropy of a coin that shows heads with probability p. */
export function binaryEntropy(probability: number): number {
  checkProbability(probability, "the probability");
  if (probability === 0 || probability === 1) return 0;
  return entropyTerm(probability) - (1 - probability) * Math.log1p(-probability) * Math.LOG2E;
}
