import { type Matrix, toStochasticRows } from "../distribution.js";
import { uncheckedEntropy } from "../entropy.js";
import { maximize, type SolverSettings, toleranceOf } from "../optimize/maximize.js";
import { dot } from "../optimize/problem.js";

/** A channel's capacity, with the distribution of inputs that reaches it. */
export interface Capacity {
  /** In bits a use: the mutual information that `input` reaches. */
  readonly capacity: number;
  /** No input does better than `capacity + gap`. */
  readonly gap: number;
  readonly input: number[];
}

/**
 * The capacity of a discrete memoryless channel with a row for each input, by the Blahut-Arimoto algorithm.
 * For any output distribution q, no input reaches more than the largest D(row||q), which certifies the gap.
 *
 * @example channelCapacity([[1, 0], [0.5, 0.5]]) // 0.321928 at the input [0.6, 0.4]
 */
export function channelCapacity(channel: Matrix, settings: SolverSettings = {}): Capacity {
  const rows = toStochasticRows(channel, "the channel");
  const { weights, gradient, gap } = maximize(
    {
      rows,
      // A row's gradient is its divergence from the output.
      offsets: Float64Array.from(rows, (row) => -uncheckedEntropy(row) * Math.LN2),
      slopes: (output) => output.map((probability) => -Math.log(probability)),
      curvature: (output) => 1 / output,
      multiplier: (divergence, largest) => Math.exp(divergence - largest),
    },
    toleranceOf(settings),
  );
  return {
    capacity: Math.max(0, dot(weights, gradient) * Math.LOG2E),
    gap: gap * Math.LOG2E,
    input: [...weights],
  };
}
