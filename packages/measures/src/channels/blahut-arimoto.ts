import { type Matrix, toStochasticRows } from "../distribution.js";
import { uncheckedEntropy } from "../entropy.js";
import { maximize, roundsOf, type SolverSettings, toleranceOf } from "../optimize/maximize.js";
import { dot, type MixtureProblem, type Point } from "../optimize/problem.js";

/** A channel's capacity, with the distribution of inputs that reaches it. */
export interface Capacity {
  /** In bits a use: the mutual information that `input` reaches. */
  readonly capacity: number;
  /** No input does better than `capacity + gap`. */
  readonly gap: number;
  readonly input: number[];
}

function problemOf(channel: Matrix): MixtureProblem {
  const rows = toStochasticRows(channel, "the channel");
  return {
    rows,
    // A row's gradient is its divergence from the output.
    offsets: Float64Array.from(rows, (row) => -uncheckedEntropy(row) * Math.LN2),
    slopes: (output) => output.map((probability) => -Math.log(probability)),
    curvature: (output) => 1 / output,
    multiplier: (divergence, largest) => Math.exp(divergence - largest),
  };
}

function toCapacity({ weights, gradient, gap }: Point): Capacity {
  return {
    capacity: Math.max(0, dot(weights, gradient) * Math.LOG2E),
    gap: gap * Math.LOG2E,
    input: [...weights],
  };
}

/**
 * The capacity of a discrete memoryless channel with a row for each input, by the Blahut-Arimoto algorithm.
 * For any output distribution q, no input reaches more than the largest D(row||q), which certifies the gap.
 *
 * @example channelCapacity([[1, 0], [0.5, 0.5]]) // 0.321928 at the input [0.6, 0.4]
 */
export function channelCapacity(channel: Matrix, settings: SolverSettings = {}): Capacity {
  return toCapacity(maximize(problemOf(channel), toleranceOf(settings)));
}

/**
 * The rounds of the Blahut-Arimoto algorithm, from equally likely inputs on. They never end, so stop when the gap
 * is small enough. `channelCapacity` starts with the same rounds, and finishes by a quicker method.
 *
 * @example const [start, first] = capacityRounds([[1, 0], [0.5, 0.5]]) // 0.311278, then 0.317468
 */
export function capacityRounds(channel: Matrix): Generator<Capacity, never> {
  return roundsOf(problemOf(channel), toCapacity);
}
