import { uncheckedGaussianEntropy } from "../differential-entropy.js";
import { sum, toWeights } from "../distribution.js";
import { binaryEntropy } from "../entropy.js";
import { checkNonNegative, checkNumber, checkProbability } from "../parameters.js";
import { type Spectrum, sampleSpectrum } from "../spectrum.js";

/** h(p) - h(D): the least bits a letter for a coin of bias p, when a share D of the letters may be wrong. */
export function binaryRateDistortion(probability: number, distortion: number): number {
  checkProbability(probability, "the probability");
  checkNonNegative(distortion, "the distortion");
  return distortion >= Math.min(probability, 1 - probability)
    ? 0
    : binaryEntropy(probability) - binaryEntropy(distortion);
}

/** log(s^2 / D) / 2: the least bits a sample for a Gaussian source, at the mean squared error D. */
export function gaussianRateDistortion(variance: number, distortion: number): number {
  checkNonNegative(variance, "the variance");
  checkNonNegative(distortion, "the distortion");
  return distortion >= variance ? 0 : (Math.log2(variance) - Math.log2(distortion)) / 2;
}

/** h(X) - log(2πe D) / 2, or 0: no source with this differential entropy needs fewer bits at the mean squared error D. */
export function shannonLowerBound(differentialEntropy: number, distortion: number): number {
  checkNumber(differentialEntropy, "the differential entropy");
  checkNonNegative(distortion, "the distortion");
  const noise = uncheckedGaussianEntropy(distortion);
  return differentialEntropy > noise ? differentialEntropy - noise : 0;
}

/** The best sharing of a squared error among independent components. */
export interface ReverseWaterFilling {
  /** In bits for all the components. */
  readonly rate: number;
  /** The error of every component that gets any bits. */
  readonly level: number;
  readonly distortions: number[];
}

/** Shares a total squared error among independent Gaussian components, for the least rate. */
export function reverseWaterFilling(variances: ArrayLike<number>, distortion: number): ReverseWaterFilling {
  const components = toWeights(variances, "the variances");
  checkNonNegative(distortion, "the distortion");
  const rising = Float64Array.from(components).sort();
  let [coded, left] = [rising.length, distortion];
  for (; coded > 1 && left / coded > rising[rising.length - coded]; coded--)
    left -= rising[rising.length - coded];
  const level = Math.min(left / coded, rising[rising.length - 1]);
  return {
    rate: sum(components.map((variance) => gaussianRateDistortion(variance, level))),
    level,
    distortions: components.map((variance) => Math.min(variance, level)),
  };
}

/** The least bits a sample for a stationary Gaussian process, by reverse water-filling over its spectrum. */
export function gaussianProcessRateDistortion(spectrum: Spectrum, distortion: number): number {
  checkNonNegative(distortion, "the distortion");
  const bands = sampleSpectrum(spectrum);
  return reverseWaterFilling(bands, distortion * bands.length).rate / bands.length;
}
