import { BadInputError } from "@bitloom/core";
import { distortionAtRate, shannonLowerBound } from "@bitloom/measures";
import { type KnownDensity, namedDensities } from "@bitloom/measures/named";
import type { Field } from "../../../course/lesson.js";

const [POINTS, DEVIATIONS] = [240, 4];

export const DENSITY: Field = {
  kind: "choice",
  label: "Density",
  initial: "gaussian",
  options: [
    ["gaussian", "Gaussian"],
    ["laplace", "Laplace"],
    ["exponential", "Exponential"],
    ["uniform", "Uniform"],
    ["generalized", "Generalized Gaussian of shape 4"],
  ],
};

export interface Shown {
  readonly density: KnownDensity;
  readonly mean: number;
  /** The part of the line that is drawn, and the density's curve over it. */
  readonly range: [number, number];
  readonly points: [number, number][];
}

/** One of the choices of `DENSITY`, with this standard deviation. */
export function openDensity(id: string, deviation: number): Shown {
  const reach = Math.sqrt(3) * deviation;
  const options = {
    variance: deviation ** 2,
    mean: 0,
    shape: 4,
    rate: 1 / deviation,
    low: -reach,
    high: reach,
  };
  const density = namedDensities()
    .find((kind) => kind.id === id)
    ?.open(options);
  if (!density) throw new BadInputError(`there is no density "${id}".`);
  const mean = id === "exponential" ? deviation : 0;
  const range: [number, number] =
    id === "exponential" ? [0, 6 * deviation] : [-DEVIATIONS * deviation, DEVIATIONS * deviation];
  const points = Array.from({ length: POINTS + 1 }, (_, index): [number, number] => {
    const value = range[0] + ((range[1] - range[0]) * index) / POINTS;
    return [value, value >= density.low && value <= density.high ? density.density(value) : 0];
  });
  return { density, mean, range, points };
}

/** The squared error below which Shannon's lower bound allows no code of this rate. */
export function leastError({ entropy, variance }: KnownDensity, rate: number): number {
  return distortionAtRate((error) => shannonLowerBound(entropy, error), [0, variance], rate);
}
