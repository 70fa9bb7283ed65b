import {
  BadInputError,
  checkInteger,
  checkOptions,
  type IntervalDecoder,
  type IntervalEncoder,
  type TraceSink,
} from "@bitloom/core";
import { MAX_ALPHABET_SIZE, type ModelSettings } from "./settings.js";

/** Stands for the symbol while it is being decoded. */
export const UNKNOWN: number = -1;

/** Refuses a symbol that is not an integer below the size of the alphabet. */
export function checkSymbol(symbol: number, alphabetSize: number): void {
  if (typeof symbol !== "number" || symbol >>> 0 !== symbol || symbol >= alphabetSize) {
    throw outsideAlphabet(symbol, alphabetSize);
  }
}

function outsideAlphabet(symbol: unknown, alphabetSize: number): BadInputError {
  const kind = typeof symbol === "number" ? "symbol" : typeof symbol;
  return new BadInputError(`the ${kind} ${String(symbol)} is not in the alphabet, 0 to ${alphabetSize - 1}.`);
}

function wrongDirection(done: string, asked: string): BadInputError {
  return new BadInputError(
    `this model has ${done} a message and learned from it. Make a fresh one to ${asked}.`,
  );
}

/**
 * A model's link to its coder, in either direction. A model searches its intervals for the one that has
 * the symbol or holds the target. The encoder has no target and the decoder no symbol, so one search
 * serves both, and they cannot drift apart.
 */
export class Intervals {
  readonly alphabetSize: number;
  /** Whether the model should `report` its steps. */
  tracing = false;
  readonly #trace: TraceSink | undefined;
  #encoder: IntervalEncoder | undefined;
  #decoder: IntervalDecoder | undefined;
  #position = 0;
  /** The probability of the intervals since the last report. */
  readonly #product = Float64Array.of(1, 1);

  constructor(settings: ModelSettings) {
    const { alphabetSize = 256, trace } = checkOptions(settings);
    this.alphabetSize = checkInteger("alphabetSize", alphabetSize, 1, MAX_ALPHABET_SIZE);
    this.#trace = trace;
  }

  startEncoding(symbol: number, coder: IntervalEncoder): void {
    checkSymbol(symbol, this.alphabetSize);
    if (this.#decoder !== undefined) throw wrongDirection("decoded", "encode");
    this.#encoder = coder;
    this.tracing = this.#trace !== undefined;
  }

  startDecoding(coder: IntervalDecoder): void {
    if (this.#encoder !== undefined) throw wrongDirection("encoded", "decode");
    this.#decoder = coder;
  }

  /** The decoder's point below `total`. For the encoder it is `total`, which no interval holds. */
  target(total: number): number {
    return this.#decoder === undefined ? total : this.#decoder.target(total);
  }

  /** Writes or consumes the interval that the search found. */
  commit(start: number, size: number, total: number): void {
    if (this.#decoder !== undefined) this.#decoder.consume(start, size, total);
    else (this.#encoder as IntervalEncoder).encode(start, size, total);
    if (this.tracing) {
      this.#product[0] *= size;
      this.#product[1] *= total;
    }
  }

  /** Codes a yes or a no, where yes takes the last `size` of `total`. The decoder ignores `known`. */
  decide(known: boolean, size: number, total: number): boolean {
    const split = total - size;
    const yes = this.#decoder === undefined ? known : this.#decoder.target(total) >= split;
    this.commit(yes ? split : 0, yes ? size : split, total);
    return yes;
  }

  /** Traces the intervals since the last report as one step: a symbol, or an escape on the way to it. */
  report(symbol: number, context: readonly number[] | undefined, escapes: boolean): void {
    const [numerator, denominator] = this.#product;
    this.#product.fill(1);
    this.#trace?.({
      kind: "symbol",
      position: escapes ? this.#position : this.#position++,
      symbol,
      ...(context && { context }),
      ...(escapes && { escape: true }),
      probability: [numerator, denominator],
      bits: Math.log2(denominator / numerator),
    });
  }
}
