/**
 * A concave function of a distribution p, to be maximized, that depends on p through the mixture of some rows:
 * the output distribution of a channel, or the chance that each source letter is well reproduced.
 */
export interface MixtureProblem {
  readonly rows: readonly Float64Array[];
  /** A row's gradient, in nats, is its offset plus its product with the slopes. All may be off by a constant. */
  readonly offsets: Float64Array;
  slopes(mixture: Float64Array): Float64Array;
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
  // Four sums, so that no addition waits for the one before.
  let first = 0;
  let second = 0;
  let third = 0;
  let fourth = 0;
  let index = 0;
  for (const end = left.length - 3; index < end; index += 4) {
    first += left[index] * right[index];
    second += left[index + 1] * right[index + 1];
    third += left[index + 2] * right[index + 2];
    fourth += left[index + 3] * right[index + 3];
  }
  for (; index < left.length; index++) first += left[index] * right[index];
  return first + second + (third + fourth);
}

export function largestOf(values: Float64Array): number {
  return values.reduce((most, value) => Math.max(most, value));
}

/** Two at a time, which halves the writes. */
function addRows(
  sum: Float64Array,
  row: Float64Array,
  weight: number,
  next: Float64Array,
  nextWeight: number,
): void {
  for (let column = 0; column < sum.length; column++)
    sum[column] += weight * row[column] + nextWeight * next[column];
}

/** Evaluates a problem at some weights, which it scales to sum to 1. */
export function evaluate(problem: MixtureProblem, unscaled: Float64Array): Point {
  const total = unscaled.reduce((sum, weight) => sum + weight);
  const weights = unscaled.map((weight) => weight / total);
  const mixture = new Float64Array(problem.rows[0].length).fill(LEAST_MIXTURE);
  const { rows, offsets } = problem;
  for (let index = 0; index < rows.length; index += 2) {
    addRows(mixture, rows[index], weights[index], rows[index + 1] ?? rows[index], weights[index + 1] ?? 0);
  }
  const slopes = problem.slopes(mixture);
  const gradient = offsets.map((offset, index) => offset + dot(rows[index], slopes));
  return { weights, mixture, gradient, gap: Math.max(0, largestOf(gradient) - dot(weights, gradient)) };
}
