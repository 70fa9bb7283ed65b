import { checkOptions, UnsupportedError } from "@bitloom/core";
import { soften } from "../bits.js";
import { encodeWith, resultOf } from "../block/block-code.js";
import { toErasures, toSymbols, USUAL_ITERATIONS, type Word } from "../checks.js";
import { checkedSoft, type SoftCode, softCode, softSuccess } from "../soft/soft-code.js";
import { beliefPropagation } from "./belief-propagation.js";
import { buildGraph, type TannerGraph } from "./graph.js";
import { type LayeredDecoder, layeredDecoder } from "./layered.js";
import { matrixCoder, matrixOf } from "./matrix.js";
import type { Checks } from "./schedule.js";
import { USUAL_SURENESS, wifiCoder } from "./wifi.js";

/** One of the twelve codes of IEEE 802.11n or a check matrix of your own, and how long to try decoding. */
export interface LdpcSettings {
  /** The bits of a codeword: 648, 1296 or 1944; 648 if absent. */
  readonly n?: number;
  /** The data bits: 1/2, 2/3, 3/4 or 5/6 of `n`; half if absent. */
  readonly k?: number;
  /** The most passes over the checks; 50 if absent. */
  readonly iterations?: number;
  /** A check matrix, as rows of 0s and 1s. */
  readonly matrix?: readonly Word[];
  /** A check matrix, as the positions of the ones in each row, counted from 0. */
  readonly checks?: readonly ArrayLike<number>[];
  /** A check matrix, as the text of an alist file. */
  readonly alist?: string;
}

/** A low-density parity-check code. Words have one bit an element. The scale of the soft values matters. */
export interface LdpcCode extends SoftCode {
  /** For each check, the positions that it covers. */
  checks(): number[][];
  /** Where each message bit stands in a codeword. In the codes of 802.11n, they come first. */
  dataPositions(): number[];
  /** Every bit's log-likelihood ratio as belief propagation goes on: at the start, and after each pass. */
  beliefs(soft: ArrayLike<number>): Float32Array[];
}

function checksOf({ n, k, starts, bits }: TannerGraph): Checks {
  return Array.from({ length: n - k }, (_, check) => bits.subarray(starts[check], starts[check + 1]));
}

/** The exact decoder takes over where the kernel fails or cannot run, so whatever it can decode is decoded. */
function kernelThenExact(graph: TannerGraph, iterations: number): ReturnType<typeof beliefPropagation> {
  let quick: LayeredDecoder | undefined = layeredDecoder(checksOf(graph), graph.n, iterations);
  const exact = beliefPropagation(graph, iterations);
  return (soft, word) => {
    try {
      if (quick?.(soft, word)) return true;
    } catch (error) {
      if (!(error instanceof UnsupportedError)) throw error;
      quick = undefined;
    }
    return exact(soft, word);
  };
}

function wifiCode(settings: LdpcSettings): SoftCode {
  const coder = wifiCoder(settings, kernelThenExact);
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
      const soft = checkedSoft(given, n);
      const word = new Uint8Array(n);
      const ok = coder.correctSoft(soft, word);
      return ok ? softSuccess(soft, word, word.slice(0, k)) : { ok, guess: word.slice(0, k) };
    },
  };
}

/**
 * A low-density parity-check code: one of IEEE 802.11n's, or that of any check matrix.
 *
 * @example ldpcCode({ matrix: ["1101100", "1011010", "0111001"] }).encode("1000") // [1, 0, 0, 0, 1, 1, 0]
 */
export function ldpcCode(settings: LdpcSettings = {}): LdpcCode {
  checkOptions(settings, ["n", "k", "iterations", "matrix", "checks", "alist"]);
  const { iterations = USUAL_ITERATIONS } = settings;
  const matrix = matrixOf(settings);
  const coder = matrix && matrixCoder(matrix, settings);
  const code = coder ? softCode(coder) : wifiCode(settings);
  const { n, k } = code;
  const checks = (): Checks => matrix?.checks ?? checksOf(buildGraph(n, k));
  return {
    ...code,
    checks: () => checks().map((bits) => Array.from(bits)),
    dataPositions: () => Array.from(coder?.dataPositions ?? Array(k).keys()),
    beliefs(soft) {
      const passes: Float32Array[] = [];
      layeredDecoder(checks(), n, iterations)(checkedSoft(soft, n), new Uint8Array(n), (pass) =>
        passes.push(pass),
      );
      return passes;
    },
  };
}
