import { harden } from "../bits.js";
import { isCodeword, type TannerGraph } from "./graph.js";

/** Soft values are cut off here, and a check's message is never surer than about this either. */
const MAX_SURENESS = 30;
const ALMOST_ONE = 1 - 1e-13;
const MAX_CHECK_DEGREE = 24;

/**
 * Makes a sum-product decoder with a layered schedule: each check at once uses what the one before it found.
 * It stops as soon as every check holds, and says whether they do.
 *
 * Beliefs are kept as odds, P(0) / P(1), and not as their logarithms. The tanh rule is then exact with no
 * function but division, as tanh(L / 2) = (odds - 1) / (odds + 1).
 */
export function beliefPropagation(
  graph: TannerGraph,
  iterations: number,
): (soft: Float32Array, word: Uint8Array) => boolean {
  const { n, k, starts, bits } = graph;
  const odds = new Float64Array(n);
  const margins = new Float32Array(n);
  const messages = new Float64Array(bits.length);
  const biases = new Float64Array(MAX_CHECK_DEGREE);
  const prefixes = new Float64Array(MAX_CHECK_DEGREE);

  function updateChecks(): void {
    for (let check = 0; check < n - k; check++) {
      const start = starts[check];
      const degree = starts[check + 1] - start;
      for (let index = 0, product = ALMOST_ONE; index < degree; index++) {
        const bit = bits[start + index];
        const extrinsic = odds[bit] / messages[start + index];
        odds[bit] = extrinsic;
        prefixes[index] = product;
        biases[index] = (extrinsic - 1) / (extrinsic + 1);
        product *= biases[index];
      }
      for (let index = degree - 1, suffix = 1; index >= 0; index--) {
        const others = prefixes[index] * suffix;
        const message = (1 + others) / (1 - others);
        messages[start + index] = message;
        odds[bits[start + index]] *= message;
        suffix *= biases[index];
      }
    }
  }

  /** A bit at even odds is still erased, even if a guess for it happens to fit. */
  function decide(word: Uint8Array): boolean {
    for (let bit = 0; bit < n; bit++) margins[bit] = odds[bit] - 1;
    return isCodeword(graph, harden(margins, word)) && !margins.includes(0);
  }

  return (soft, word) => {
    for (let bit = 0; bit < n; bit++)
      odds[bit] = Math.exp(Math.max(-MAX_SURENESS, Math.min(MAX_SURENESS, soft[bit])));
    messages.fill(1);
    for (let iteration = 0; !decide(word); iteration++) {
      if (iteration === iterations) return false;
      updateChecks();
    }
    return true;
  };
}
