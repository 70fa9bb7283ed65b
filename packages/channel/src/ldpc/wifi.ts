import { soften } from "../bits.js";
import { type BlockCoder, firstPositions, systematic } from "../block/coder.js";
import { checkIterations, USUAL_ITERATIONS } from "../checks.js";
import { beliefPropagation } from "./belief-propagation.js";
import { buildGraph, checkValue, encodeLdpc, isCodeword, type TannerGraph } from "./graph.js";
import type { LdpcSettings } from "./ldpc.js";

/** For hard decisions beside erasures: about what an error rate of 1% gives. */
export const USUAL_SURENESS: number = 4.6;

/**
 * The log-likelihood ratio of a hard decision, from the error rate p that the failed checks suggest:
 * one of degree d fails with probability (1 - (1 - 2p)^d) / 2.
 */
function estimateSureness(graph: TannerGraph, word: Uint8Array, used: number): number {
  const { n, k, bits } = graph;
  let failing = 0;
  for (let check = 0; check < n - k; check++) failing += checkValue(graph, check, word);
  const edges = used === k ? bits.length : bits.filter((bit) => bit < used || bit >= k).length;
  const bias = Math.max(0.1, 1 - (2 * failing) / (n - k)) ** ((n - k) / edges);
  return Math.log((1 + bias) / (1 - bias));
}

/** @param propagate makes the decoder. The stage keeps to the exact one, so that a seed's simulation never changes. */
export function wifiCoder(
  settings: Pick<LdpcSettings, "n" | "k" | "iterations">,
  propagate: typeof beliefPropagation = beliefPropagation,
): BlockCoder & Required<Pick<BlockCoder, "correctSoft">> {
  const { n = 648, k = n / 2, iterations = USUAL_ITERATIONS } = settings;
  const graph = buildGraph(n, k);
  checkIterations(iterations);
  const correctSoft = propagate(graph, iterations);
  return {
    n,
    k,
    ...systematic(firstPositions(k)),
    encode: (message, word) => encodeLdpc(graph, message, word),
    correctSoft,
    correct(word, used) {
      if (isCodeword(graph, word)) return true;
      const soft = soften(word, estimateSureness(graph, word, used));
      return correctSoft(soft.fill(Number.POSITIVE_INFINITY, used, k), word);
    },
  };
}
