import { checkInteger, checkOptions } from "@bitloom/core";
import { harden, notANumber, soften, toSoft } from "../bits.js";
import { encodeWith, resultOf } from "../block/block-code.js";
import { type BlockCoder, firstPositions, systematic } from "../block/coder.js";
import { toErasures, toSymbols, type Word } from "../checks.js";
import type { Decoded, DecodeSettings } from "../decoded.js";
import { beliefPropagation } from "./belief-propagation.js";
import { buildGraph, checkValue, encodeLdpc, isCodeword, type TannerGraph } from "./graph.js";

/** Which of the twelve codes, and how long to try decoding. */
export interface LdpcSettings {
  /** The bits of a codeword: 648, 1296 or 1944; 648 if absent. */
  readonly n?: number;
  /** The data bits: 1/2, 2/3, 3/4 or 5/6 of `n`; half if absent. */
  readonly k?: number;
  /** The most passes over the checks; 50 if absent. */
  readonly iterations?: number;
}

/** Words have one bit an element, and a codeword starts with its message. */
export interface LdpcCode {
  readonly n: number;
  readonly k: number;
  encode(message: Word): Uint8Array;
  decode(word: Word, settings?: DecodeSettings): Decoded;
  /** Decodes log-likelihood ratios, ln(P(0) / P(1)). Their scale matters. */
  decodeSoft(soft: ArrayLike<number>): Decoded;
}

export const MAX_ITERATIONS: number = 1000;
/** For hard decisions beside erasures: about what an error rate of 1% gives. */
const USUAL_SURENESS = 4.6;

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

export function ldpcCoder(settings: LdpcSettings): BlockCoder & Required<Pick<BlockCoder, "correctSoft">> {
  const { n = 648, k = n / 2, iterations = 50 } = settings;
  const graph = buildGraph(n, k);
  checkInteger("the number of iterations", iterations, 1, MAX_ITERATIONS);
  const correctSoft = beliefPropagation(graph, iterations);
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

/** One of the twelve low-density parity-check codes of IEEE 802.11n. */
export function ldpcCode(settings: LdpcSettings = {}): LdpcCode {
  checkOptions(settings, ["n", "k", "iterations"]);
  const coder = ldpcCoder(settings);
  const { n, k } = coder;
  return {
    n,
    k,
    encode: (message) => encodeWith(coder, message),
    decode(given, decodeSettings = {}) {
      const received = toSymbols("the word", given, 2, n);
      const erased = toErasures(decodeSettings, n);
      const word = received.slice();
      const ok =
        erased.length > 0
          ? coder.correctSoft(soften(received, USUAL_SURENESS, erased), word)
          : coder.correct(word, k);
      return resultOf(coder, received, word, ok);
    },
    decodeSoft(given) {
      const soft = toSoft(given, n);
      if (soft.includes(Number.NaN)) throw notANumber(soft);
      const word = new Uint8Array(n);
      return resultOf(coder, harden(soft), word, coder.correctSoft(soft, word));
    },
  };
}
