import { keptUntilRelease } from "@bitloom/core";
import { asIntegers, isNegative, notANumber, soften, toSoft } from "../bits.js";
import { encodeWith } from "../block/block-code.js";
import { toErasures, toSymbols, type Word } from "../checks.js";
import { type Decoded, type DecodeSettings, success } from "../decoded.js";
import { isPlausible } from "./evidence.js";

/** A binary code of fixed length whose decoder takes soft values. Words have one bit an element. */
export interface SoftCode {
  /** The bits of a codeword. */
  readonly n: number;
  /** The bits of a message. */
  readonly k: number;
  /** The codeword of `k` bits. */
  encode(message: Word): Uint8Array;
  /** Decodes hard decisions, with any erasures. */
  decode(word: Word, settings?: DecodeSettings): Decoded;
  /** Decodes log-likelihood ratios, ln(P(0) / P(1)), with 0 for an erasure. */
  decodeSoft(soft: ArrayLike<number>): Decoded;
}

/** The inside of such a code. It works in the caller's arrays, one bit an element, and checks nothing. */
export interface SoftCoder {
  readonly n: number;
  readonly k: number;
  /** Where each message bit stands in a codeword, if the code is systematic. */
  readonly dataPositions?: ArrayLike<number>;
  /** The minimum distance, if hard decisions are decoded up to it and vouched for no further. */
  readonly distance?: number;
  /** Whether the decoder fails on noise by itself, so that its results need no weighing. */
  readonly checksItself?: boolean;
  encode(message: Uint8Array, word: Uint8Array): void;
  /**
   * Writes the message and returns true, or writes a guess and returns false.
   *
   * @param word if given, gets the codeword of a success
   * @param hard whether the values stand for hard decisions, which are often all right
   */
  decode(soft: Float32Array, message: Uint8Array, word?: Uint8Array, hard?: boolean): boolean;
}

/** Codes work up to about this share of the error rate that Shannon allows. */
const USUAL_SHARE = 0.75;
const LEAST_ERROR_RATE = 1e-5;
const MAX_ERROR_RATE = 0.2;

/** The log-likelihood ratio of a hard decision on the worst channel that such a code copes with. It serves better ones too. */
function usualSureness(rate: number): number {
  let p = LEAST_ERROR_RATE;
  while (p < MAX_ERROR_RATE && 1 + p * Math.log2(p) + (1 - p) * Math.log2(1 - p) > rate) p *= 1.2;
  return Math.log(1 / (USUAL_SHARE * p) - 1);
}

/**
 * Decodes hard decisions into `message` and `word`, and says whether it can vouch for them.
 *
 * @param used how many message bits were sent; the rest are known to be 0
 */
export function decodeHard(
  coder: SoftCoder,
  received: Uint8Array,
  erasures: readonly number[],
  used: number,
  message: Uint8Array,
  word: Uint8Array,
): boolean {
  const { n, k, dataPositions, distance } = coder;
  if (dataPositions && erasures.length === 0) {
    for (let index = 0; index < k; index++) message[index] = received[dataPositions[index]];
    coder.encode(message, word);
    if (word.every((bit, index) => bit === received[index])) return true;
  }
  const known = dataPositions ? k - used : 0;
  const soft = soften(received, usualSureness((k - known) / (n - known - erasures.length)), erasures);
  for (let index = used; dataPositions && index < k; index++)
    soft[dataPositions[index]] = Number.POSITIVE_INFINITY;
  if (!coder.decode(soft, message, word, true)) return false;
  if (distance === undefined) return coder.checksItself || isPlausible(soft, word, k);
  const errors = word.reduce((sum, bit, index) => sum + Number((1 - 2 * bit) * soft[index] < 0), 0);
  return erasures.length + 2 * errors < distance;
}

const scratch = /* @__PURE__ */ keptUntilRelease(() => new Int32Array(2 ** 15));

/** The result for soft values that were decoded to a codeword. The loop has no branch, which errors would defeat. */
export function softSuccess(soft: Float32Array, codeword: Uint8Array, message: Uint8Array): Decoded {
  const floats = asIntegers(soft);
  const found = soft.length <= scratch().length ? scratch() : new Int32Array(soft.length);
  let corrected = 0;
  for (let index = 0; index < floats.length; index++) {
    found[corrected] = index;
    corrected += isNegative(floats[index]) ^ codeword[index];
  }
  const positions = new Array<number>(corrected);
  for (let index = 0; index < corrected; index++) positions[index] = found[index];
  return { ok: true, message, codeword, corrected, positions };
}

/** Soft values of the right number, none of them NaN. */
export function checkedSoft(given: ArrayLike<number>, length?: number): Float32Array {
  const soft = toSoft(given, length);
  if (soft.includes(Number.NaN)) throw notANumber(soft);
  return soft;
}

/** Puts checks of the input round a coder. */
export function softCode(coder: SoftCoder): SoftCode {
  const { n, k } = coder;
  return {
    n,
    k,
    encode: (message) => encodeWith(coder, message),
    decode(given, settings = {}) {
      const received = toSymbols("the word", given, 2, n);
      const [message, word] = [new Uint8Array(k), new Uint8Array(n)];
      const ok = decodeHard(coder, received, toErasures(settings, n), k, message, word);
      return ok ? success(received, word, message) : { ok, guess: message };
    },
    decodeSoft(given) {
      const soft = checkedSoft(given, n);
      const [message, word] = [new Uint8Array(k), new Uint8Array(n)];
      const ok = coder.decode(soft, message, word) && (coder.checksItself || isPlausible(soft, word, k));
      return ok ? softSuccess(soft, word, message) : { ok: false, guess: message };
    },
  };
}
