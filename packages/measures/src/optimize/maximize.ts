import { BadOptionsError, checkOptions, LimitExceededError } from "@bitloom/core";
import { accelerate, finishOnSupport } from "./large.js";
import { finishByNewton, NEWTON_LIMIT } from "./newton.js";
import { evaluate, largestOf, type MixtureProblem, type Point } from "./problem.js";

/** When Blahut's algorithms may stop. */
export interface SolverSettings {
  /** The widest gap to accept between the answer and the bound that certifies it, in bits; 1e-9 if absent. */
  readonly tolerance?: number;
}

/** With more weights than this, it pays to find first which of them matter. */
const MANY_WEIGHTS = 256;
const ACCELERATED_ROUNDS = 100;
const MAX_ITERATION_WORK = 4e9;
/** No weight falls to 0, from where it could never come back. */
const LEAST_WEIGHT = 1e-100;

/** The tolerance, checked and in nats. */
export function toleranceOf(settings: SolverSettings, usual: number = 1e-9): number {
  checkOptions(settings);
  const { tolerance = usual } = settings;
  if (tolerance >= 1e-12 && tolerance <= 1) return tolerance * Math.LN2;
  throw new BadOptionsError(`the tolerance must be from 1e-12 to 1, not ${tolerance}.`);
}

/** One round of Blahut's iteration. */
function iterate(problem: MixtureProblem, { weights, gradient }: Point): Point {
  const largest = largestOf(gradient);
  return evaluate(
    problem,
    weights.map((weight, at) => LEAST_WEIGHT + weight * problem.multiplier(gradient[at], largest)),
  );
}

/** Blahut's iteration alone, without end: equal weights, and then what `view` makes of each round. */
export function* roundsOf<Round>(
  problem: MixtureProblem,
  view: (point: Point) => Round,
): Generator<Round, never> {
  let point = evaluate(problem, new Float64Array(problem.rows.length).fill(1));
  for (; ; point = iterate(problem, point)) yield view(point);
}

/**
 * Runs Blahut's iteration from equal weights until the gap is within the tolerance. It can need millions of
 * rounds where some weights belong at 0, so after the work of a few Newton steps that method takes over.
 */
export function maximize(problem: MixtureProblem, tolerance: number): Point {
  const count = problem.rows.length;
  const useNewton = count <= NEWTON_LIMIT;
  const allowed = useNewton ? 0 : MAX_ITERATION_WORK / count / (problem.rows[0].length + 16);
  const rounds = count <= MANY_WEIGHTS ? 100 + count : allowed;
  let point = evaluate(problem, new Float64Array(count).fill(1));
  if (count > MANY_WEIGHTS)
    point = finishOnSupport(problem, accelerate(problem, point, tolerance, ACCELERATED_ROUNDS), tolerance);
  if (!useNewton && point.gap > tolerance) point = accelerate(problem, point, tolerance, rounds / 2);
  for (let round = 0; round < rounds && point.gap > tolerance; round++) point = iterate(problem, point);
  if (useNewton && point.gap > tolerance) point = finishByNewton(problem, point, tolerance);
  if (point.gap <= tolerance) return point;
  throw unconverged(point.gap);
}

export function unconverged(gap: number): LimitExceededError {
  return new LimitExceededError(
    `the bounds are still ${(gap * Math.LOG2E).toExponential(1)} bit apart at the limit on work. ` +
      "Allow a wider gap with --tolerance (tolerance).",
  );
}
