import type { Options } from "@bitloom/core";
import * as z from "zod/mini";
import { generalizedGaussianEntropy } from "../differential-entropy.js";
import { type Matrix, sum } from "../distribution.js";
import { gaussianVectorRateDistortion } from "../gaussian-vector.js";
import { fanoBound } from "../information.js";
import type { SolverSettings } from "../optimize/maximize.js";
import { rateDistortion, rateDistortionCurve } from "../rate-distortion/blahut.js";
import {
  binaryRateDistortion,
  gaussianProcessRateDistortion,
  gaussianRateDistortion,
  reverseWaterFilling,
  shannonLowerBound,
} from "../rate-distortion/closed-forms.js";
import { autoregressiveSpectrum, correlationSpectrum, type Spectrum } from "../spectrum.js";
import { listOption, type Named, numbersOf, positiveOption, probabilityOption } from "./options.js";

/** A source's rate-distortion function. */
export interface Curve {
  /** What the distortion is, and what the rate is of. */
  readonly measure: string;
  readonly unit: string;
  /** The least possible distortion, and one at which no bits are needed. */
  readonly range: readonly [number, number];
  /** Whether `rate` is only a bound from below. */
  readonly lowerBound?: boolean;
  rate(distortion: number): number;
  /** Points to plot, where they can be had more quickly than through `rate`. */
  outline?(): (readonly [distortion: number, rate: number])[];
}

/** A kind of source whose rate-distortion function is known. */
export interface SourceKind extends Named {
  curve(options: Options): Curve;
  /** The probabilities of a discrete source, which may then have a distortion matrix. */
  letters?(options: Options): number[];
}

const HAMMING = { measure: "share of wrong letters", unit: "bits a letter" };
const SQUARED = { measure: "mean squared error", unit: "bits a sample" };
const SUMMED = { measure: "squared error of a vector", unit: "bits a vector" };

/**
 * Blahut's algorithm, under Hamming distortion if no matrix is given.
 *
 * @internal
 */
export function discreteCurve(
  source: readonly number[],
  matrix: Matrix | undefined,
  settings: SolverSettings,
): Curve {
  const distortions = matrix ?? source.map((_, x) => source.map((_, y) => Number(x !== y)));
  const ends = rateDistortionCurve(source, distortions, { tolerance: 1 });
  return {
    ...HAMMING,
    ...(matrix && { measure: "mean distortion" }),
    range: [ends[0].distortion, ends[ends.length - 1].distortion],
    rate: (distortion) => rateDistortion(source, distortions, distortion, settings).rate,
    outline: () =>
      rateDistortionCurve(source, distortions, { tolerance: Math.max(1e-9, ends[0].rate / 1000) }).map(
        ({ distortion, rate }) => [distortion, rate],
      ),
  };
}

/**
 * Gaussian vectors, by reverse water-filling over the eigenvalues.
 *
 * @internal
 */
export function covarianceCurve(covariance: Matrix): Curve {
  return {
    ...SUMMED,
    range: [0, sum(covariance.map((row, index) => row[index]))],
    rate: (distortion) => gaussianVectorRateDistortion(covariance, distortion),
  };
}

function processCurve(spectrum: Spectrum): Curve {
  const bands = Array.from({ length: 32_768 }, (_, band) => spectrum((Math.PI * (band + 0.5)) / 32_768));
  return {
    ...SQUARED,
    range: [0, sum(bands) / bands.length],
    rate: (distortion) => gaussianProcessRateDistortion(spectrum, distortion),
  };
}

/** Every named source. */
export function namedSources(): SourceKind[] {
  const variance = z._default(positiveOption("The variance."), 1);
  return [
    {
      id: "binary",
      summary: "Independent bits.",
      options: z.strictObject({ p: z._default(probabilityOption("The probability of a 1."), 0.5) }),
      letters: ({ p }) => [1 - Number(p), Number(p)],
      curve: ({ p }) => ({
        ...HAMMING,
        range: [0, Math.min(Number(p), 1 - Number(p))],
        rate: (distortion) => binaryRateDistortion(Number(p), distortion),
      }),
    },
    {
      id: "uniform",
      summary: "Independent, equally likely letters.",
      options: z.strictObject({
        size: z.int().check(z.gte(2), z.lte(65_536), z.describe("The number of letters.")),
      }),
      letters: ({ size }) => Array(Number(size)).fill(1 / Number(size)),
      curve({ size }: Options): Curve {
        const most = 1 - 1 / Number(size);
        const rate = (distortion: number): number =>
          distortion >= most ? 0 : Math.max(0, Math.log2(Number(size)) - fanoBound(distortion, Number(size)));
        return { ...HAMMING, range: [0, most], rate };
      },
    },
    {
      id: "gaussian",
      summary: "Independent Gaussian samples.",
      options: z.strictObject({ variance }),
      curve: (options) => ({
        ...SQUARED,
        range: [0, Number(options.variance)],
        rate: (distortion) => gaussianRateDistortion(Number(options.variance), distortion),
      }),
    },
    {
      id: "generalized",
      summary: "Independent generalized Gaussian samples, by Shannon's lower bound.",
      options: z.strictObject({
        shape: positiveOption("1 is Laplace's density, and 2 is Gauss's."),
        variance,
      }),
      curve: (options) => ({
        ...SQUARED,
        lowerBound: true,
        range: [0, Number(options.variance)],
        rate: (distortion) =>
          shannonLowerBound(
            generalizedGaussianEntropy(Number(options.variance), Number(options.shape)),
            distortion,
          ),
      }),
    },
    {
      id: "vector",
      summary: "Gaussian vectors with independent components, by reverse water-filling.",
      options: z.strictObject({ variances: listOption("The variance of each, like 4_1_0.5.") }),
      curve: ({ variances }) => ({
        ...SUMMED,
        range: [0, sum(numbersOf(String(variances)).map(Math.abs))],
        rate: (distortion) => reverseWaterFilling(numbersOf(String(variances)), distortion).rate,
      }),
    },
    {
      id: "autoregressive",
      summary: "A Gaussian autoregression, by reverse water-filling over its spectrum.",
      options: z.strictObject({
        a: listOption("The coefficients, like 0.9 or 1.6_-0.9."),
        innovation: z._default(positiveOption("The variance of the innovation."), 1),
      }),
      curve: ({ a, innovation }) =>
        processCurve(autoregressiveSpectrum(numbersOf(String(a)), Number(innovation))),
    },
    {
      id: "correlated",
      summary: "A Gaussian process, by reverse water-filling over the spectrum of its correlation function.",
      options: z.strictObject({ k: listOption("The correlation at lags 0, 1, ..., like 1_0.4.") }),
      curve: ({ k }) => processCurve(correlationSpectrum(numbersOf(String(k)))),
    },
  ];
}
