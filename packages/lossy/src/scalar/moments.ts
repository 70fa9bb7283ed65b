import { BadInputError } from "@bitloom/core";
import { checkSamples, rankOf } from "../samples.js";

/** A density, which need not be scaled to 1, with the interval that holds all of it that matters. */
export interface Density {
  readonly density: (value: number) => number;
  readonly low: number;
  readonly high: number;
}

/** What a quantizer is designed for: samples of a source, or its density. */
export type Training = ArrayLike<number> | Density;

/** What lies between two thresholds. */
export interface Cell {
  readonly mass: number;
  readonly centroid: number;
  /** The cell's part of the mean squared error, with its level at the centroid. */
  readonly error: number;
}

const DENSITY_SLICES = 65_536;

/**
 * A distribution as rising pieces, each spread evenly over one width, which is 0 for samples. Running sums give
 * any cell in logarithmic time, so a round of Lloyd's algorithm does not go through the samples.
 */
export class Moments {
  /** The middle of each piece. */
  readonly points: Float64Array;
  readonly masses: Float64Array;
  readonly width: number;
  /** The sums start at the median and run outward, so that no far outlier takes the digits of the rest. */
  readonly #origin: number;
  readonly #sums: readonly Float64Array[];

  private constructor(points: Float64Array, weights: Float64Array, width: number) {
    const total = weights.reduce((sum, weight) => sum + weight, 0);
    if (!(total > 0 && total < Infinity))
      throw new BadInputError("there are no samples, or no density, to design for.");
    this.points = points;
    this.masses = weights.map((weight) => weight / total);
    this.width = width;
    let median = 0;
    for (let below = this.masses[0]; below < 0.5; below += this.masses[median]) median++;
    this.#origin = points[median];
    this.#sums = [0, 1, 2].map((power) => {
      const sums = new Float64Array(points.length + 1);
      for (let at = median; at < points.length; at++) sums[at + 1] = sums[at] + this.#part(at, 1, power);
      for (let at = median - 1; at >= 0; at--) sums[at] = sums[at + 1] - this.#part(at, 1, power);
      return sums;
    });
  }

  static of(training: Training): Moments {
    if (typeof training === "object" && training !== null && "density" in training)
      return Moments.#ofDensity(training);
    checkSamples(training);
    const points = Float64Array.from(training).sort();
    const counts = new Float64Array(points.length);
    let distinct = 0;
    for (const value of points) {
      if (distinct === 0 || value !== points[distinct - 1]) points[distinct++] = value;
      counts[distinct - 1]++;
    }
    return new Moments(points.subarray(0, distinct), counts.subarray(0, distinct), 0);
  }

  static #ofDensity({ density, low, high }: Density): Moments {
    if (typeof density !== "function") throw new BadInputError("the density must be a function.");
    checkSamples([low, high], "the ends of the interval");
    if (!(high > low)) throw new BadInputError(`the interval from ${low} to ${high} must rise.`);
    const width = (high - low) / DENSITY_SLICES;
    const points = new Float64Array(DENSITY_SLICES).map((_, slice) => low + (slice + 0.5) * width);
    const weights = points.map((point) => {
      const weight = density(point);
      if (weight >= 0 && weight < Infinity) return weight;
      throw new BadInputError(`the density at ${point} is ${weight}; it must be a finite number, 0 or more.`);
    });
    return new Moments(points, weights, width);
  }

  /** The cells that some rising thresholds make. */
  cells(thresholds: readonly number[]): Cell[] {
    let before = this.#below(-Infinity);
    return [...thresholds, Infinity].map((threshold) => {
      const upTo = this.#below(threshold);
      const mass = upTo[0] - before[0];
      const first = upTo[1] - before[1];
      const error = mass > 0 ? Math.max(0, upTo[2] - before[2] - (first * first) / mass) : 0;
      before = upTo;
      return { mass, centroid: this.#origin + first / mass, error };
    });
  }

  /** A moment of the lower part of a piece, about the origin. */
  #part(piece: number, share: number, power: number): number {
    const mass = this.masses[piece] * share;
    const middle = this.points[piece] - this.#origin - ((1 - share) * this.width) / 2;
    return power === 0
      ? mass
      : mass * (power === 1 ? middle : middle * middle + (share * this.width) ** 2 / 12);
  }

  /** The running sums up to a threshold. */
  #below(threshold: number): number[] {
    const piece = rankOf(this.points, threshold + this.width / 2) - 1;
    if (piece < 0) return this.#sums.map((sums) => sums[0]);
    const past = threshold - this.points[piece];
    if (past > this.width / 2) return this.#sums.map((sums) => sums[piece + 1]);
    const share = this.width > 0 ? past / this.width + 0.5 : 0;
    return this.#sums.map((sums, power) => sums[piece] + this.#part(piece, share, power));
  }
}
