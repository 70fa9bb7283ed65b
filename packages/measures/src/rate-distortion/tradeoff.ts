import { BadInputError } from "@bitloom/core";
import {
  checkRectangular,
  type Distribution,
  type Matrix,
  sum,
  toDistribution,
  toWeights,
  transpose,
} from "../distribution.js";
import { weightedInformation } from "../information.js";
import { maximize, roundsOf } from "../optimize/maximize.js";
import { dot, type MixtureProblem, type Point } from "../optimize/problem.js";

/** A way to reproduce a source, and what it achieves. */
export interface Reproduction {
  /** Above the least possible distortion. */
  readonly excess: number;
  /** In nats. */
  readonly rate: number;
  /** P(reproduction | source letter). */
  readonly channel: number[][];
}

/** A reproduction, with a line that the whole curve lies above. */
type Tangent = Reproduction & { readonly intercept: number };

/** exp(-slope * excess). What is too small to matter is 0, since arithmetic on denormal numbers is very slow. */
function affinityOf(excess: number, slope: number): number {
  if (excess === 0) return 1;
  return slope * excess > 200 ? 0 : Math.exp(-slope * excess);
}

/** A source with its distortions. Each row is lowered until its least entry is 0, which only shifts the curve. */
export class Tradeoff {
  readonly leastDistortion: number;
  readonly #source: Float64Array;
  readonly #excess: number[][];

  constructor(source: Distribution, distortions: Matrix) {
    this.#source = Float64Array.from(toDistribution(source, "the source"));
    checkRectangular(distortions, "the distortion matrix");
    if (distortions.length !== source.length) {
      throw new BadInputError(
        `the source has ${source.length} letters, but the distortion matrix has ${distortions.length} rows.`,
      );
    }
    const rows = distortions.map((row, letter) => toWeights(row, `row ${letter} of the distortion matrix`));
    const least = Float64Array.from(rows, (row) => row.reduce((lowest, value) => Math.min(lowest, value)));
    this.leastDistortion = dot(this.#source, least);
    this.#excess = rows.map((row, letter) => row.map((value) => value - least[letter]));
  }

  measure(channel: number[][]): Reproduction {
    const joint = channel.map((row, x) => row.map((probability) => probability * this.#source[x]));
    const excess = sum(
      joint.map((row, x) => sum(row.map((probability, y) => probability * this.#excess[x][y]))),
    );
    return { excess, rate: weightedInformation(joint) * Math.LN2, channel };
  }

  /** The best reproduction that ignores the source, and so takes no bits. */
  constant(): Reproduction {
    const means = transpose(this.#excess).map((column) => dot(this.#source, Float64Array.from(column)));
    const best = means.reduce((lowest, mean, y) => (mean < means[lowest] ? y : lowest), 0);
    return {
      excess: means[best],
      rate: 0,
      channel: this.#excess.map((row) => row.map((_, y) => (y === best ? 1 : 0))),
    };
  }

  /**
   * Blahut's algorithm: finds where the curve falls by `slope` nats for each unit of distortion.
   * The whole curve lies above the line `intercept - slope * excess`.
   */
  atSlope(slope: number, tolerance: number): Tangent {
    const [problem, toTangent] = this.#problemAt(slope);
    return toTangent(maximize(problem, tolerance));
  }

  /** The same, a round at a time. */
  roundsAtSlope<Round>(slope: number, view: (tangent: Tangent) => Round): Generator<Round, never> {
    const [problem, toTangent] = this.#problemAt(slope);
    return roundsOf(problem, (point) => view(toTangent(point)));
  }

  #problemAt(slope: number): [MixtureProblem, (point: Point) => Tangent] {
    const source = this.#source;
    const affinities = this.#excess.map((row) => row.map((excess) => affinityOf(excess, slope)));
    const rows = transpose(affinities).map((column) => Float64Array.from(column));
    const problem: MixtureProblem = {
      rows,
      offsets: new Float64Array(rows.length),
      slopes: (mixed) => source.map((probability, x) => probability / mixed[x]),
      curvature: (mixed, x) => source[x] / mixed / mixed,
      multiplier: (gradient) => gradient,
    };
    const toTangent = ({ weights, mixture, gap }: Point): Tangent => {
      const channel = affinities.map((row, x) =>
        row.map((affinity, y) => (affinity * weights[y]) / mixture[x]),
      );
      return { ...this.measure(channel), intercept: -dot(source, mixture.map(Math.log)) - gap };
    };
    return [problem, toTangent];
  }
}
