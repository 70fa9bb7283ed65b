import {
  checkInteger,
  checkOptions,
  type IntervalDecoder,
  type IntervalEncoder,
  MAX_INTERVAL_TOTAL,
  type Model,
  type TraceSink,
} from "@bitloom/core";
import { checkAlphabetSize, checkSymbol } from "../checks.js";
import { FenwickTree } from "./fenwick.js";
import { symbolEvent } from "./symbol-event.js";

export const DEFAULT_INCREMENT: number = 16;
export const MAX_INCREMENT: number = 1024;
export const DEFAULT_LIMIT: number = 65_536;
export const MIN_LIMIT: number = 4096;

/** How an `AdaptiveModel` learns. The decoder needs the same `increment` and `limit`. */
export interface AdaptiveModelSettings {
  /** What a symbol's count gains each time it is seen, from 1 to 1,024; 16 if absent. 1 is Laplace's rule. */
  readonly increment?: number;
  /**
   * The counts are halved when their sum passes this, so a smaller limit forgets sooner. From 4,096 to 2^24;
   * 65,536 if absent. It is raised to 128 times the alphabet's size, if that is more than 256 symbols.
   */
  readonly limit?: number;
  readonly trace?: TraceSink;
}

/** An order-0 model that learns as it goes. Every count starts at 1, and a symbol takes logarithmic time. */
export class AdaptiveModel implements Model {
  readonly increment: number;
  /** The limit in force, which a large alphabet raises. */
  readonly limit: number;
  readonly #counts: Int32Array;
  readonly #tree: FenwickTree;
  readonly #trace: TraceSink | undefined;
  #position = 0;

  constructor(alphabetSize: number, settings: AdaptiveModelSettings = {}) {
    const { increment = DEFAULT_INCREMENT, limit = DEFAULT_LIMIT, trace } = checkOptions(settings);
    this.#counts = new Int32Array(checkAlphabetSize(alphabetSize)).fill(1);
    this.#tree = new FenwickTree(alphabetSize);
    this.#tree.reset(this.#counts);
    this.increment = checkInteger("the increment", increment, 1, MAX_INCREMENT);
    checkInteger("the limit", limit, MIN_LIMIT, MAX_INTERVAL_TOTAL);
    this.limit = alphabetSize > 256 ? Math.max(limit, 128 * alphabetSize) : limit;
    this.#trace = trace;
  }

  encode(symbol: number, coder: IntervalEncoder): void {
    checkSymbol(symbol, this.#counts.length);
    const size = this.#counts[symbol];
    const total = this.#tree.total;
    this.#trace?.(symbolEvent(this.#position, symbol, size, total));
    coder.encode(this.#tree.below(symbol), size, total);
    this.#learn(symbol);
  }

  decode(coder: IntervalDecoder): number {
    const total = this.#tree.total;
    const symbol = this.#tree.find(coder.target(total));
    coder.consume(this.#tree.below(symbol), this.#counts[symbol], total);
    this.#learn(symbol);
    return symbol;
  }

  #learn(symbol: number): void {
    const counts = this.#counts;
    this.#position++;
    counts[symbol] += this.increment;
    this.#tree.add(symbol, this.increment);
    if (this.#tree.total <= this.limit) return;
    for (let index = 0; index < counts.length; index++) counts[index] = (counts[index] + 1) >> 1;
    this.#tree.reset(counts);
  }
}
