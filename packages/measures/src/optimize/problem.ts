/**
 * A concave function of a distribution p, to be maximized, that depends on p through the mixture of some rows:
 * the output distribution of a channel, or the chance that each source letter is well reproduced.
 */
export interface MixtureProblem {
  readonly rows: readonly Float64Array[];
  /** Writes the gradient, in nats, given the mixture. It may be off by a constant. */
  gradient(mixture: Float64Array, gradient: Float64Array): void;
  /** The c of one column in the Hessian, which is -rows diag(c) rows^T. */
  curvature(mixed: number, column: number): number;
  /** What Blahut's iteration multiplies a probability by, given its gradient and the largest one. */
  multiplier(gradient: number, largest: number): number;
}

/** A distribution with all that follows from it. */
export interface Point {
  readonly weights: Float64Array;
  readonly mixture: Float64Array;
  readonly gradient: Float64Array;
  /** How far the maximum can lie above the value here, in nats. By concavity, max(gradient) - mean(gradient). */
  readonly gap: number;
}

/** Keeps logarithms and quotients finite. */
const LEAST_MIXTURE = 1e-300;

export function dot(left: Float64Array, right: Float64Array): number {
  let total = 0;
  for (let index = 0; index < left.length; index++) total += left[index] * right[index];
  return total;
}

export function largestOf(values: Float64Array): number {
  return values.reduce((most, value) => Math.max(most, value));
}

/** Evaluates a problem at some weights, which it scales to sum to 1. */
export function evaluate(problem: MixtureProblem, unscaled: Float64Array): Point {
  const total = unscaled.reduce((sum, weight) => sum + weight);
  const weights = unscaled.map((weight) => weight / total);
  const mixture = new Float64Array(problem.rows[0].length).fill(LEAST_MIXTURE);
  for (let index = 0; index < weights.length; index++) {
    const [row, weight] = [problem.rows[index], weights[index]];
    for (let column = 0; column < row.length; column++) mixture[column] += weight * row[column];
  }
  const gradient = new Float64Array(weights.length);
  problem.gradient(mixture, gradient);
  return { weights, mixture, gradient, gap: Math.max(0, largestOf(gradient) - dot(weights, gradient)) };
}
