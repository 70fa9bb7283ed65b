import { createRandom } from "@bitloom/core";

export const GAUSSIAN = { density: (x) => Math.exp((-x * x) / 2), low: -8, high: 8 };

export function gaussianSamples(count, seed) {
  const random = createRandom(seed);
  return new Float64Array(count).map(() => random.gaussian());
}
