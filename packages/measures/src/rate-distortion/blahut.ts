import { BadInputError } from "@bitloom/core";
import type { Distribution, Matrix } from "../distribution.js";
import { type SolverSettings, toleranceOf, unconverged } from "../optimize/maximize.js";
import { checkNonNegative } from "../parameters.js";
import { type Reproduction, Tradeoff } from "./tradeoff.js";

/** R(D) at one distortion, with the reproduction that reaches it. */
export interface RateDistortion {
  /** In bits a letter: the mutual information of `channel`. */
  readonly rate: number;
  /** No code needs fewer bits than `rate - gap`. */
  readonly gap: number;
  /** The test channel, P(reproduction | source letter), whose mean distortion is within the one asked for. */
  readonly channel: number[][];
}

/** A point of R(D): a mean distortion, and its rate in bits a letter. */
export interface RateDistortionPoint {
  readonly distortion: number;
  readonly rate: number;
}

const MAX_CHORDS = 200;

const chordSlope = (left: Reproduction, right: Reproduction): number =>
  Math.max(0, (left.rate - right.rate) / (right.excess - left.excess));

/**
 * R(D) for a memoryless source, by Blahut's algorithm. `distortions[x][y]` is the cost of reproducing x as y.
 *
 * The curve is convex, so it lies under the chord between two points that have been reached and over each
 * tangent. Solving at the chord's slope, again and again, closes the two on D, even along a straight stretch.
 *
 * @example rateDistortion([0.5, 0.5], [[0, 1], [1, 0]], 0.11).rate // 0.500084
 */
export function rateDistortion(
  source: Distribution,
  distortions: Matrix,
  distortion: number,
  settings: SolverSettings = {},
): RateDistortion {
  const tolerance = toleranceOf(settings);
  const tradeoff = new Tradeoff(source, distortions);
  checkNonNegative(distortion, "the distortion");
  if (distortion < tradeoff.leastDistortion * (1 - 1e-12)) {
    const least = Number(tradeoff.leastDistortion.toPrecision(13));
    throw new BadInputError(`no code reaches the distortion ${distortion}: the least possible is ${least}.`);
  }
  const excess = Math.max(0, distortion - tradeoff.leastDistortion);
  const answer = ({ rate, channel }: Reproduction, floor: number): RateDistortion => ({
    rate: rate * Math.LOG2E,
    gap: Math.max(0, rate - floor) * Math.LOG2E,
    channel,
  });
  let right = tradeoff.constant();
  if (excess >= right.excess) return answer(right, 0);
  const exact = tradeoff.atSlope(Infinity, tolerance / 4);
  if (excess === 0) return answer(exact, exact.intercept);

  let left: Reproduction = exact;
  let [floor, gap] = [0, Infinity];
  for (let chord = 0; chord < MAX_CHORDS; chord++) {
    const share = (excess - left.excess) / (right.excess - left.excess);
    gap = left.rate + share * (right.rate - left.rate) - floor;
    if (gap <= tolerance) {
      const mixed = left.channel.map((row, x) =>
        row.map((value, y) => value + share * (right.channel[x][y] - value)),
      );
      return answer(tradeoff.measure(mixed), floor);
    }
    const slope = chordSlope(left, right);
    const point = tradeoff.atSlope(slope, Math.max(tolerance / 4, gap / 50));
    floor = Math.max(floor, point.intercept - slope * excess);
    if (point.excess <= excess) left = point;
    else right = point;
  }
  throw unconverged(gap);
}

/**
 * Points of R(D), from the least possible distortion to the one that takes no bits. The lines between them are
 * within the tolerance of the curve, which here is 0.001 bit unless another is given.
 */
export function rateDistortionCurve(
  source: Distribution,
  distortions: Matrix,
  settings: SolverSettings = {},
): RateDistortionPoint[] {
  const tolerance = toleranceOf(settings, 1e-3);
  const tradeoff = new Tradeoff(source, distortions);
  const toPoint = ({ excess, rate }: Reproduction): RateDistortionPoint => ({
    distortion: tradeoff.leastDistortion + excess,
    rate: rate * Math.LOG2E,
  });

  function between(left: Reproduction, right: Reproduction): RateDistortionPoint[] {
    const slope = chordSlope(left, right);
    const point = tradeoff.atSlope(slope, tolerance / 4);
    const sag = left.rate + slope * left.excess - point.intercept;
    if (sag <= tolerance || !(point.excess > left.excess && point.excess < right.excess)) return [];
    return [...between(left, point), toPoint(point), ...between(point, right)];
  }

  const last = tradeoff.constant();
  if (last.excess === 0) return [toPoint(last)];
  const first = tradeoff.atSlope(Infinity, tolerance / 1000);
  return [toPoint(first), ...between(first, last), toPoint(last)];
}

/**
 * The rounds of Blahut's algorithm, from equally likely reproductions on. They approach the point at which R(D)
 * falls by `slope` bits for each unit of distortion, and never end, so stop when the gap is small enough.
 *
 * @example const [start] = rateDistortionRounds([0.5, 0.5], [[0, 1], [1, 0]], 3) // the distortion 1/9
 */
export function rateDistortionRounds(
  source: Distribution,
  distortions: Matrix,
  slope: number,
): Generator<RateDistortion & RateDistortionPoint, never> {
  const tradeoff = new Tradeoff(source, distortions);
  checkNonNegative(slope, "the slope");
  const nats = slope * Math.LN2;
  return tradeoff.roundsAtSlope(nats, ({ rate, excess, channel, intercept }) => ({
    distortion: tradeoff.leastDistortion + excess,
    rate: rate * Math.LOG2E,
    gap: Math.max(0, rate - (intercept - nats * excess)) * Math.LOG2E,
    channel,
  }));
}
