import { BadInputError, LimitExceededError } from "@bitloom/core";
import { checkFunction } from "../parameters.js";
import { type Interval, integrate } from "./integrate.js";

/** A density whose integral over its interval is 1. */
export interface Density extends Interval {
  readonly density: (x: number) => number;
  /** Its natural logarithm, which a divergence needs where the density is too small for a double. */
  readonly logDensity?: (x: number) => number;
}

/** The density of a pair, whose integral over the two intervals is 1. */
export interface JointDensity {
  readonly density: (x: number, y: number) => number;
  readonly x: Interval;
  readonly y: Interval;
}

const PANELS = 128;
/** A double integral takes the square of the work. */
const JOINT_PANELS = 16;
const MASS_TOLERANCE = 1e-6;
/** A density that comes this near to 0 before it is 0 has run out of digits. */
const UNDERFLOW = 1e-290;
/** No more than this probability may lie where the other density is 0. */
const STRAY_MASS = 1e-13;
/** Beyond this, a formula such as x^2 e^-x gives NaN for what is 0. */
const OVERFLOW = 700;
const FAR_OUT = 1e55;

/** A pole is met only if a point is rounded onto it, where it has no width. */
function checked(value: number, ...point: number[]): number {
  if (typeof value === "number" && value >= 0) return value < Infinity ? value : 0;
  if (Number.isNaN(value) && point.some((x) => Math.abs(x) > OVERFLOW)) return 0;
  throw new BadInputError(`the density at ${point.join(", ")} is ${value}; it must be a number, 0 or more.`);
}

/** This also catches a peak that the search has missed. */
function checkMass(mass: number, name: string): void {
  if (Math.abs(mass - 1) <= MASS_TOLERANCE) return;
  throw new BadInputError(
    `the integral of ${name} is ${Number(mass.toPrecision(8))}, not 1. Scale it, or if it has narrow peaks or jumps, list them as breaks.`,
  );
}

function checkedDensity(given: Density, name: string): (x: number) => number {
  checkFunction(given?.density, name);
  const density = (x: number): number => checked(given.density(x), x);
  checkMass(integrate(density, given, PANELS), name);
  return density;
}

const surprise = (density: number): number => (density > 0 ? -density * Math.log2(density) : 0);

/**
 * h(X), the integral of -f log f.
 *
 * @example differentialEntropy({ density: (x) => Math.exp(-x), low: 0, high: Infinity }) // log e
 */
export function differentialEntropy(source: Density): number {
  const density = checkedDensity(source, "the density");
  return integrate((x) => surprise(density(x)), source, PANELS);
}

/** D(p||q), the integral of p log(p/q). Infinity if q rules out what p allows. */
export function densityDivergence(p: Density, q: Density): number {
  const [actual, assumed] = [checkedDensity(p, "the density p"), checkedDensity(q, "the density q")];
  let underflows = false;
  function logAssumed(x: number): number {
    if (x < q.low || x > q.high) return -Infinity;
    if (q.logDensity) return q.logDensity(x) * Math.LOG2E;
    const value = assumed(x);
    underflows ||= value > 0 && value < UNDERFLOW;
    return Math.log2(value);
  }
  const interval = { ...p, breaks: [...(p.breaks ?? []), ...(q.breaks ?? []), q.low, q.high] };
  if (integrate((x) => (logAssumed(x) === -Infinity ? actual(x) : 0), interval, PANELS) > STRAY_MASS) {
    if (!underflows) return Infinity;
    throw new BadInputError("q is too small for a double where p is not. Give its logDensity too.");
  }
  function term(x: number): number {
    const value = actual(x);
    const ratio = Math.log2(value) - logAssumed(x);
    return Number.isFinite(ratio) ? value * ratio : 0;
  }
  // A tail that still adds something so far out would be summed only up to where the doubles end.
  if ([-FAR_OUT, FAR_OUT].some((x) => x > p.low && x < p.high && FAR_OUT * term(x) > MASS_TOLERANCE))
    throw new LimitExceededError(
      "the divergence is still growing at 1e55, far in the tail of p. It may be infinite.",
    );
  // The 1 that is added, as p's integral, keeps a divergence of 0 from being sought to a share of itself.
  return Math.max(0, integrate((x) => term(x) + actual(x), interval, PANELS) - 1);
}

/** I(X;Y) = h(X) + h(Y) - h(X,Y), for a pair with a joint density. */
export function densityMutualInformation(joint: JointDensity): number {
  checkFunction(joint?.density, "the density");
  const density = (x: number, y: number): number => checked(joint.density(x, y), x, y);
  const overX = (integrand: (x: number) => number): number =>
    integrate(integrand, joint.x ?? {}, JOINT_PANELS);
  const overY = (integrand: (y: number) => number): number =>
    integrate(integrand, joint.y ?? {}, JOINT_PANELS);
  const marginals = new Map<number, number>();
  function marginal(x: number): number {
    const value = marginals.get(x) ?? overY((y) => density(x, y));
    marginals.set(x, value);
    return value;
  }
  checkMass(overX(marginal), "the joint density");
  const first = overX((x) => surprise(marginal(x)));
  const second = overY((y) => surprise(overX((x) => density(x, y))));
  const both = overX((x) => (marginal(x) > 0 ? overY((y) => surprise(density(x, y))) : 0));
  return Math.max(0, first + second - both);
}
