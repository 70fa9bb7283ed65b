// For hundreds of weights and more, where neither Blahut's short steps nor Newton's cubic ones will do alone.
import { finishByNewton, NEWTON_LIMIT } from "./newton.js";
import { dot, evaluate, largestOf, type MixtureProblem, type Point } from "./problem.js";

const MOMENTUM = 0.85;
const LENGTHENING = 1.25;
/** No weight changes by more than e to this power in a step, nor falls below the least share. */
const LONGEST_STEP = 5;
const LEAST_SHARE = 1e-30;
/** A weight below this part of an equal share is taken to belong at 0, until its gradient says otherwise. */
const NEGLIGIBLE = 1e-3;
const MAX_WORKING_SETS = 30;

/** The slope at a point along a change of the weights. */
function slopeAlong({ weights, gradient }: Point, change: Float64Array): number {
  const mean = dot(weights, gradient);
  return change.reduce((total, part, at) => total + part * (gradient[at] - mean), 0);
}

/** Blahut's iteration with momentum, and with steps that grow for as long as they still lead uphill. */
export function accelerate(problem: MixtureProblem, start: Point, tolerance: number, rounds: number): Point {
  let [point, stride] = [start, 1];
  let velocity = new Float64Array(start.weights.length);
  for (let round = 0; round < rounds && point.gap > tolerance; round++) {
    const { weights, gradient } = point;
    const largest = largestOf(gradient);
    const pull = gradient.map((slope) => Math.log(problem.multiplier(slope, largest) + LEAST_SHARE));
    const mean = dot(weights, pull);
    velocity = velocity.map((speed, at) =>
      Math.max(-LONGEST_STEP, Math.min(LONGEST_STEP, MOMENTUM * speed + stride * (pull[at] - mean))),
    );
    const next = evaluate(
      problem,
      weights.map((weight, at) => LEAST_SHARE + weight * Math.exp(velocity[at])),
    );
    const change = next.weights.map((weight, at) => weight - weights[at]);
    if (slopeAlong(point, change) + slopeAlong(next, change) > 0)
      [point, stride] = [next, stride * LENGTHENING];
    else {
      stride = Math.max(1, stride / 3);
      velocity.fill(0);
    }
  }
  return point;
}

/**
 * Newton's method on the weights that matter, with the others at 0. Any of those whose gradient then stands
 * above the mean joins them. It gives up, with its best point, if too many matter.
 */
export function finishOnSupport(problem: MixtureProblem, start: Point, tolerance: number): Point {
  const count = start.weights.length;
  const support = new Set([...start.weights.keys()].filter((at) => start.weights[at] > NEGLIGIBLE / count));
  let [point, best] = [start, start];
  for (let round = 0; round < MAX_WORKING_SETS && best.gap > tolerance; round++) {
    const mean = dot(point.weights, point.gradient);
    for (const [at, slope] of point.gradient.entries()) if (slope > mean) support.add(at);
    if (support.size > NEWTON_LIMIT) break;
    const members = [...support].sort((a, b) => a - b);
    const pick = (values: Float64Array): Float64Array => Float64Array.from(members, (at) => values[at]);
    const part = { ...problem, rows: members.map((at) => problem.rows[at]), offsets: pick(problem.offsets) };
    const solved = finishByNewton(part, evaluate(part, pick(point.weights)), tolerance);
    const weights = new Float64Array(count).fill(LEAST_SHARE);
    for (const [place, at] of members.entries()) weights[at] = solved.weights[place];
    point = evaluate(problem, weights);
    if (point.gap < best.gap) best = point;
    if (solved.gap > tolerance) break;
  }
  return best;
}
