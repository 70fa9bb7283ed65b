import {
  BadInputError,
  BadOptionsError,
  type IntervalDecoder,
  type IntervalEncoder,
  type Model,
} from "@bitloom/core";
import { quantizeProbabilities } from "./quantize.js";
import { FrequencyModel } from "./static.js";

/** The probabilities of the symbols from 0 up, which need not sum to 1, or a model such as `quantizedGaussian`. */
export type Prediction = ArrayLike<number> | Model;

/**
 * The model of one prediction, such as a neural network's output. Use it with a coder of your own when
 * predictions arrive asynchronously: `categorical(await predict()).encode(symbol, coder)`.
 */
export function categorical(probabilities: ArrayLike<number>): Model {
  return new FrequencyModel(quantizeProbabilities(probabilities));
}

/**
 * A model that asks the caller for each symbol's distribution. The decoder's function must give the very
 * same numbers as the encoder's, to the last bit.
 *
 * @example new SuppliedModel((history) => (history.at(-1) === 0 ? [0.9, 0.1] : [0.5, 0.5]))
 */
export class SuppliedModel implements Model {
  readonly #predict: (history: readonly number[]) => Prediction;
  readonly #history: number[] = [];

  /** @param predict is given the symbols so far */
  constructor(predict: (history: readonly number[]) => Prediction) {
    if (typeof predict !== "function") {
      throw new BadOptionsError(
        "a SuppliedModel needs a function. For fixed probabilities, use StaticModel.",
      );
    }
    this.#predict = predict;
  }

  encode(symbol: number, coder: IntervalEncoder): void {
    this.#next().encode(symbol, coder);
    this.#history.push(symbol);
  }

  decode(coder: IntervalDecoder): number {
    const symbol = this.#next().decode(coder);
    this.#history.push(symbol);
    return symbol;
  }

  #next(): Model {
    const prediction = this.#predict(this.#history);
    if (typeof prediction === "object" && prediction !== null) {
      if ("length" in prediction) return categorical(prediction);
      if ("encode" in prediction) return prediction;
    }
    throw new BadInputError(
      `the prediction for position ${this.#history.length} is ${prediction}, not probabilities or a model.`,
    );
  }
}
