import { BadOptionsError, checkChoice, checkInteger, checkOptions } from "@bitloom/core";
import { checkIterations } from "../checks.js";
import { type SoftCode, type SoftCoder, softCode } from "../soft/soft-code.js";
import { nearest, numbersIn } from "../table-text.js";
import { feedbackOf, nextState, parityOf, TAIL_STEPS } from "./constituent.js";
import { turboDecoder } from "./decoder.js";
import { INTERLEAVERS } from "./lte-table.js";
import { rateMatched } from "./rate-matching.js";

/** The size of a turbo code, and how to decode it. */
export interface TurboSettings {
  /** The data bits: one of LTE's 188 sizes from 40 to 6,144, the default. */
  readonly k?: number;
  /** The bits that are sent; 3k + 12 if absent. Any other number is reached by LTE's rate matching. */
  readonly n?: number;
  /** The most rounds of both constituent decoders; 6 if absent. */
  readonly iterations?: number;
  /** "log-map", the default, needs soft values on their true scale. "max-log" takes any, and loses about 0.1 dB. */
  readonly algorithm?: "log-map" | "max-log";
}

export const LTE_SIZES = { least: 40, most: 6144 } as const;
export const USUAL_ROUNDS: number = 6;
/** The decoders of a shorter code may come to agree on mere noise. */
const LEAST_SELF_CHECKING = 512;

/** The quadratic permutation polynomial: at step i, the second encoder takes bit (f1 i + f2 i^2) mod k. */
function interleaver(k: number): Uint16Array {
  const rows = INTERLEAVERS.trim().split(/\s+/).map(numbersIn);
  const row = rows.find(([size]) => size === k);
  if (!row) {
    const sizes = rows.map(([size]) => size);
    throw new BadOptionsError(
      `LTE has no turbo code with k=${typeof k === "string" ? `"${k}"` : k}. ${nearest(k, sizes)}`,
    );
  }
  const [, linear, quadratic] = row;
  return Uint16Array.from({ length: k }, (_, step) => (linear * step + quadratic * step * step) % k);
}

function writeTail(last: number, word: Uint8Array, start: number): void {
  for (let step = 0, state = last; step < TAIL_STEPS; step++) {
    const input = feedbackOf(state);
    word[start + 2 * step] = input;
    word[start + 2 * step + 1] = parityOf(state, input);
    state = nextState(state, input);
  }
}

function wholeCoder({
  k = LTE_SIZES.most,
  iterations = USUAL_ROUNDS,
  algorithm = "log-map",
}: TurboSettings): SoftCoder {
  const order = interleaver(k);
  checkIterations(iterations);
  checkChoice("the algorithm", algorithm, ["log-map", "max-log"]);
  const decode = turboDecoder(order, iterations, algorithm);
  function encode(message: Uint8Array, word: Uint8Array): void {
    let first = 0;
    let second = 0;
    for (let step = 0; step < k; step++) {
      const bit = message[step];
      const other = message[order[step]];
      word[3 * step] = bit;
      word[3 * step + 1] = parityOf(first, bit);
      word[3 * step + 2] = parityOf(second, other);
      first = nextState(first, bit);
      second = nextState(second, other);
    }
    writeTail(first, word, 3 * k);
    writeTail(second, word, 3 * k + 2 * TAIL_STEPS);
  }
  return {
    n: 3 * k + 4 * TAIL_STEPS,
    k,
    dataPositions: Uint16Array.from({ length: k }, (_, step) => 3 * step),
    checksItself: k >= LEAST_SELF_CHECKING,
    encode,
    decode(soft, message, word) {
      const ok = decode(soft, message);
      if (ok && word) encode(message, word);
      return ok;
    },
  };
}

export const MAX_TURBO_BITS: number = 2 ** 17;

export function turboCoder(settings: TurboSettings): SoftCoder {
  const coder = wholeCoder(settings);
  const { n = coder.n } = settings;
  checkInteger(`with k=${coder.k}, the length n`, n, coder.k + 1, MAX_TURBO_BITS);
  return n === coder.n ? coder : rateMatched(coder, n);
}

/**
 * LTE's turbo code (3GPP TS 36.212) at rate 1/3. Each message bit is followed by the parity bits of the two encoders,
 * and their tails come last. Decoding succeeds if the two decoders come to agree.
 */
export function turboCode(settings: TurboSettings = {}): SoftCode {
  checkOptions(settings, ["k", "n", "iterations", "algorithm"]);
  return softCode(turboCoder(settings));
}
