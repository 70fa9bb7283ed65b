import { sum } from "./distribution.js";
import { logFactorial } from "./log-factorial.js";
import { checkNumber, checkPositive } from "./parameters.js";
import { type Spectrum, sampleSpectrum } from "./spectrum.js";

/** The entropy of a Gaussian whose variance may be 0, which gives -Infinity. */
export function uncheckedGaussianEntropy(variance: number): number {
  return (Math.log2(2 * Math.PI * Math.E) + Math.log2(variance)) / 2;
}

/** log(b - a), for the uniform density on [a, b]. */
export function uniformEntropy(low: number, high: number): number {
  checkNumber(low, "the start of the interval");
  checkNumber(high, "the end of the interval");
  checkPositive(high - low, "the width of the interval");
  return Math.log2(high - low);
}

/** log(e / L), for the density L exp(-L x) on x > 0. Its variance is 1 / L^2. */
export function exponentialEntropy(rate: number): number {
  checkPositive(rate, "the rate");
  return Math.LOG2E - Math.log2(rate);
}

/** log(2e / L), for the density L exp(-L |x|) / 2. Its variance is 2 / L^2. */
export function laplaceEntropy(rate: number): number {
  return 1 + exponentialEntropy(rate);
}

/** log(2πe s^2) / 2, the most that any density with the variance s^2 has. */
export function gaussianEntropy(variance: number): number {
  checkPositive(variance, "the variance");
  return uncheckedGaussianEntropy(variance);
}

/** For a density that falls as exp(-|x / a|^shape): Laplace's at shape 1, Gauss's at 2, uniform in the limit. */
export function generalizedGaussianEntropy(variance: number, shape: number): number {
  checkPositive(variance, "the variance");
  checkPositive(shape, "the shape");
  if (shape < 1e-300) return -Infinity;
  // With t! for Γ(1 + t), the variance is a^2 (3/shape)! / (3 (1/shape)!), and the density at 0 is 1 / (2a (1/shape)!).
  const logScale =
    (Math.log2(3) + Math.log2(variance) + logFactorial(1 / shape) - logFactorial(3 / shape)) / 2;
  return Math.LOG2E / shape + 1 + logScale + logFactorial(1 / shape);
}

/** The entropy rate of a stationary Gaussian process: log(2πe) / 2 plus half the mean of log S. */
export function gaussianProcessEntropy(spectrum: Spectrum): number {
  const bands = sampleSpectrum(spectrum);
  return sum(bands.map(uncheckedGaussianEntropy)) / bands.length;
}
