import { checkOptions } from "@bitloom/core";
import { resultOf } from "../block/block-code.js";
import { toSymbols, type Word } from "../checks.js";
import type { Decoded } from "../decoded.js";
import { type LinearCoder, type LinearSettings, linearCoder } from "./linear-coder.js";
import { dot } from "./matrix.js";
import { weightDistribution } from "./weights.js";

/**
 * A linear code over a prime field. A codeword is the message times the generator matrix.
 *
 * @example new LinearCode({ generator: ["10110", "01011"] }).minimumDistance() // 3
 */
export class LinearCode {
  /** The symbols of a codeword. */
  readonly n: number;
  /** The symbols of a message. */
  readonly k: number;
  readonly radix: number;
  readonly #coder: LinearCoder;
  #weights: readonly bigint[] | undefined;

  constructor(settings: LinearSettings) {
    checkOptions(settings, ["generator", "check", "radix"]);
    this.#coder = linearCoder(settings);
    this.n = this.#coder.n;
    this.k = this.#coder.k;
    this.radix = this.#coder.radix;
  }

  /** The generator matrix: as given, or else a systematic one. */
  get generator(): number[][] {
    return this.#coder.generator.map((row) => [...row]);
  }

  /** The check matrix: as given, or else a systematic one. */
  get check(): number[][] {
    return this.#coder.check.map((row) => [...row]);
  }

  /** The codeword of `k` symbols. */
  encode(message: Word): Uint8Array {
    const word = new Uint8Array(this.n);
    this.#coder.encode(toSymbols("the message", message, this.radix, this.k), word);
    return word;
  }

  /** The check matrix times the word: all zeros for a codeword. */
  syndrome(word: Word): Uint8Array {
    const symbols = toSymbols("the word", word, this.radix, this.n);
    return Uint8Array.from(this.#coder.check, (row) => dot(row, symbols, this.radix));
  }

  /** Finds the nearest codeword, however far it is. It fails if several are equally near. */
  decode(word: Word): Decoded {
    const received = toSymbols("the word", word, this.radix, this.n);
    const codeword = received.slice();
    return resultOf(this.#coder, received, codeword, this.#coder.correct(codeword, this.k));
  }

  /** How many codewords have each weight, from 0 to n. */
  weightDistribution(): bigint[] {
    this.#weights ??= weightDistribution(this.#coder.generator, this.#coder.check, this.radix);
    return [...this.#weights];
  }

  /** The least weight of a codeword other than 0. */
  minimumDistance(): number {
    return this.weightDistribution().findIndex((count, weight) => weight > 0 && count > 0n);
  }
}
