import { BadOptionsError, type Options } from "@bitloom/core";
import * as z from "zod/mini";
import type { Density } from "../densities/information.js";
import { exponentialEntropy, generalizedGaussianEntropy, uniformEntropy } from "../differential-entropy.js";
import { logFactorial } from "../log-factorial.js";
import { type Named, positiveOption } from "./options.js";

/** A density with what is known of it in closed form. Its interval is finite, and holds all of it that matters. */
export interface KnownDensity extends Density {
  readonly variance: number;
  readonly entropy: number;
  /** Its whole interval, which may be infinite. */
  readonly support: readonly [low: number, high: number];
}

/** A family of densities. */
export interface DensityKind extends Named {
  open(options: Options): KnownDensity;
}

/** An interval ends where the density has fallen by e to this power. */
const FALL = 36;

/** The density that falls as exp(-|x / scale|^shape). */
function generalized(shape: number, variance: number, mean: number): KnownDensity {
  const scale = Math.sqrt(3 * variance * 2 ** (logFactorial(1 / shape) - logFactorial(3 / shape)));
  const peak = -Math.log(2 * scale) - logFactorial(1 / shape) * Math.LN2;
  const logDensity = (x: number): number => peak - Math.abs((x - mean) / scale) ** shape;
  const reach = scale * FALL ** (1 / shape);
  return {
    density: (x) => Math.exp(logDensity(x)),
    logDensity,
    low: mean - reach,
    high: mean + reach,
    breaks: [mean],
    support: [-Infinity, Infinity],
    variance,
    entropy: generalizedGaussianEntropy(variance, shape),
  };
}

function exponential(rate: number): KnownDensity {
  return {
    density: (x) => rate * Math.exp(-rate * x),
    logDensity: (x) => Math.log(rate) - rate * x,
    low: 0,
    high: FALL / rate,
    support: [0, Infinity],
    variance: 1 / rate ** 2,
    entropy: exponentialEntropy(rate),
  };
}

function uniform(low: number, high: number): KnownDensity {
  if (!(high > low))
    throw new BadOptionsError(`uniform: high must be above low, and ${high} is not above ${low}.`);
  const width = high - low;
  return {
    density: () => 1 / width,
    low,
    high,
    support: [low, high],
    variance: width ** 2 / 12,
    entropy: uniformEntropy(low, high),
  };
}

/** Every named density. */
export function namedDensities(): DensityKind[] {
  const number = (usual: number, description: string): z.ZodMiniDefault<z.ZodMiniNumber<number>> =>
    z._default(z.number().check(z.describe(description)), usual);
  const spread = { variance: z._default(positiveOption("The variance."), 1), mean: number(0, "The mean.") };
  const shaped = (shape: number, { variance, mean }: Options): KnownDensity =>
    generalized(shape, Number(variance), Number(mean));
  return [
    {
      id: "gaussian",
      summary: "Gauss's normal density.",
      options: z.strictObject(spread),
      open: (options) => shaped(2, options),
    },
    {
      id: "laplace",
      summary: "Laplace's density, L exp(-L |x|) / 2, whose variance is 2 / L^2.",
      options: z.strictObject(spread),
      open: (options) => shaped(1, options),
    },
    {
      id: "generalized",
      summary: "The generalized Gaussian density, which falls as exp(-|x / a|^shape).",
      options: z.strictObject({
        shape: z
          .number()
          .check(
            z.gte(0.5),
            z.lte(100),
            z.describe("From 0.5 to 100: 1 is Laplace's density, and 2 is Gauss's."),
          ),
        ...spread,
      }),
      open: (options) => shaped(Number(options.shape), options),
    },
    {
      id: "exponential",
      summary: "The density L exp(-L x), from 0 up.",
      options: z.strictObject({ rate: z._default(positiveOption("L, which is 1 over the mean."), 1) }),
      open: ({ rate }) => exponential(Number(rate)),
    },
    {
      id: "uniform",
      summary: "The same everywhere in an interval.",
      options: z.strictObject({
        low: number(0, "Where the interval starts."),
        high: number(1, "Where it ends."),
      }),
      open: ({ low, high }) => uniform(Number(low), Number(high)),
    },
  ];
}
