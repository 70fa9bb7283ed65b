import { sum } from "../distribution.js";
import { factorize } from "./cholesky.js";
import { dot, evaluate, type MixtureProblem, type Point } from "./problem.js";

/** A step takes cubic time, so it is not for more weights than this. */
export const NEWTON_LIMIT: number = 1024;
const MAX_STEPS = 200;
const MAX_HALVINGS = 20;
/** Each step aims at this share of the present gap. */
const SHRINK = 0.1;
/** Keeps the system positive definite through rounding where rows are nearly alike. */
const RIDGE = 1 + 1e-13;

/** The part of a row from its first entry that matters to its last. In a noisy channel that is a narrow band. */
interface Band {
  readonly start: number;
  readonly values: Float64Array;
}

/** Entries too small to matter are dropped, since arithmetic on their denormal products is very slow. */
function scaleRow(row: Float64Array, scales: Float64Array): Band {
  const start = Math.max(
    0,
    row.findIndex((value) => value >= 1e-100),
  );
  const values = row.slice(start, row.findLastIndex((value) => value >= 1e-100) + 1);
  for (let at = 0; at < values.length; at++)
    values[at] = values[at] < 1e-100 ? 0 : values[at] * scales[start + at];
  return { start, values };
}

function overlap(left: Band, right: Band): number {
  if (left.start === right.start && left.values.length === right.values.length)
    return dot(left.values, right.values);
  const start = Math.max(left.start, right.start);
  const end = Math.min(left.start + left.values.length, right.start + right.values.length);
  const part = (band: Band): Float64Array => band.values.subarray(start - band.start, end - band.start);
  return end > start ? dot(part(left), part(right)) : 0;
}

/** The lower triangle of the negated Hessian, with the barrier's curvature added to its diagonal. */
function newtonSystem(problem: MixtureProblem, point: Point, slacks: Float64Array): Float64Array[] {
  const scales = point.mixture.map((mixed, column) => Math.sqrt(problem.curvature(mixed, column)));
  const scaled = problem.rows.map((row) => scaleRow(row, scales));
  return scaled.map((left, row) => {
    const entries = new Float64Array(row + 1).map((_, column) => overlap(left, scaled[column]));
    entries[row] = RIDGE * entries[row] + slacks[row] / point.weights[row];
    return entries;
  });
}

/** A whole step along a direction, or as much of it as keeps everything positive. */
function longestStep(values: Float64Array, direction: Float64Array): number {
  return values.reduce(
    (most, value, at) => (direction[at] < 0 ? Math.min(most, (-0.99 * value) / direction[at]) : most),
    1,
  );
}

function advance(values: Float64Array, direction: Float64Array, step: number): Float64Array {
  return values.map((value, at) => value + step * direction[at]);
}

/** The gradient with the barrier's, less the constant that would only cost digits. */
function ascent({ weights, gradient }: Point, barrier: number): Float64Array {
  const mean = dot(weights, gradient);
  return gradient.map((slope, at) => slope - mean + barrier / weights[at]);
}

/** Halves a step that goes far past the top. It goes by slopes, since near the top the values differ only by rounding. */
function search(problem: MixtureProblem, from: Point, direction: Float64Array, barrier: number): Point {
  const rise = dot(direction, ascent(from, barrier));
  for (let step = longestStep(from.weights, direction), halvings = 0; ; step /= 2, halvings++) {
    const point = evaluate(problem, advance(from.weights, direction, step));
    if (dot(direction, ascent(point, barrier)) >= -Math.abs(rise) || halvings === MAX_HALVINGS) return point;
  }
}

/**
 * A primal-dual interior-point method: Newton's steps toward gradient + slack = constant, with each
 * weight times its slack equal to a barrier that shrinks. It returns the best point that it met.
 */
export function finishByNewton(problem: MixtureProblem, start: Point, tolerance: number): Point {
  const count = start.weights.length;
  let best = start;
  let point = evaluate(
    problem,
    start.weights.map((weight) => weight + Math.min(0.01, start.gap) / count),
  );
  let barrier = Math.max(point.gap, tolerance) / count;
  let slacks: Float64Array = point.weights.map((weight) => barrier / weight);
  for (let step = 0; step < MAX_STEPS && best.gap > tolerance; step++) {
    const { weights } = point;
    barrier = Math.min(barrier, (SHRINK * Math.max(point.gap, tolerance)) / count);
    const solve = factorize(newtonSystem(problem, point, slacks));
    if (!solve) break;
    const [free, correction] = [solve(ascent(point, barrier)), solve(new Float64Array(count).fill(1))];
    const excess = sum(free) / sum(correction);
    const direction = weights.map((_, at) => free[at] - excess * correction[at]);
    const change = slacks.map((slack, at) => (barrier - slack * direction[at]) / weights[at] - slack);
    slacks = advance(slacks, change, longestStep(slacks, change));
    point = search(problem, point, direction, barrier);
    if (point.gap < best.gap) best = point;
  }
  return best;
}
