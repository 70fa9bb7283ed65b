import {
  assertList,
  BadInputError,
  type IntervalDecoder,
  type IntervalEncoder,
  MAX_INTERVAL_TOTAL,
  type Model,
  type TraceSink,
} from "@bitloom/core";
import { checkAlphabetSize, checkSymbol } from "../checks.js";
import { divideToNumber } from "../fraction.js";
import { readWeights, type Weight } from "../weights.js";
import { quantizeProbabilities } from "./quantize.js";
import { symbolEvent } from "./symbol-event.js";

/** A model with fixed integer frequencies, whose sum is at most 2^24. */
export class FrequencyModel implements Model {
  /** The sum of the frequencies below each symbol, then of all. */
  readonly #starts: Int32Array;
  readonly #trace: TraceSink | undefined;
  #position = 0;

  constructor(frequencies: ArrayLike<number>, trace?: TraceSink) {
    const starts = new Int32Array(frequencies.length + 1);
    for (let symbol = 0; symbol < frequencies.length; symbol++)
      starts[symbol + 1] = starts[symbol] + frequencies[symbol];
    this.#starts = starts;
    this.#trace = trace;
  }

  encode(symbol: number, coder: IntervalEncoder): void {
    const starts = this.#starts;
    checkSymbol(symbol, starts.length - 1);
    const size = starts[symbol + 1] - starts[symbol];
    const total = starts[starts.length - 1];
    if (size === 0)
      throw new BadInputError(`the symbol ${symbol} has probability zero, so it cannot be coded.`);
    this.#trace?.(symbolEvent(this.#position++, symbol, size, total));
    coder.encode(starts[symbol], size, total);
  }

  decode(coder: IntervalDecoder): number {
    const starts = this.#starts;
    const total = starts[starts.length - 1];
    const target = coder.target(total);
    let symbol = 0;
    for (let span = starts.length - 1; span > 1; span -= span >> 1) {
      // Adds half of the span if that start is at most the target, with no branch to mispredict.
      symbol += (span >> 1) & ((starts[symbol + (span >> 1)] - target - 1) >> 31);
    }
    coder.consume(starts[symbol], starts[symbol + 1] - starts[symbol], total);
    return symbol;
  }
}

function frequenciesOf(weights: ArrayLike<Weight>): ArrayLike<number> {
  assertList(weights, "the weights of a model");
  checkAlphabetSize(weights.length);
  const { counts, total } = readWeights(Array.from(weights));
  if (total <= MAX_INTERVAL_TOTAL) return counts.map(Number);
  return quantizeProbabilities(
    counts.map((count) => (count > 0 ? Math.max(Number.MIN_VALUE, divideToNumber(count, total)) : 0)),
  );
}

/**
 * A model whose probabilities never change, so one instance can serve many messages. They are exact if
 * their common denominator is at most 2^24, and otherwise quantized to that.
 *
 * @example new StaticModel([0.1, 0.6, 0.3]), new StaticModel(["1/3", "2/3"]), new StaticModel(counts)
 */
export class StaticModel extends FrequencyModel {
  constructor(weights: ArrayLike<Weight>, { trace }: { readonly trace?: TraceSink } = {}) {
    super(frequenciesOf(weights), trace);
  }
}
