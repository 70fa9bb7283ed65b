import { checkCovariance, principalVariances } from "./covariance.js";
import { uncheckedGaussianEntropy } from "./differential-entropy.js";
import { type Matrix, sum } from "./distribution.js";
import { reverseWaterFilling } from "./rate-distortion/closed-forms.js";

/** log((2πe)^n det K) / 2, for the whole vector. It is -Infinity if the other components determine one. */
export function gaussianVectorEntropy(covariance: Matrix): number {
  checkCovariance(covariance);
  const deviations = covariance.map((row, index) => Math.sqrt(Math.max(0, row[index])));
  // Correlations have one scale, on which an eigenvalue that is only rounding can be told from a small variance.
  const correlations = covariance.map((row, i) =>
    Array.from(row, (value, j) => value / (deviations[i] || 1) / (deviations[j] || 1)),
  );
  const eigenvalues = principalVariances(correlations);
  if (Math.min(...eigenvalues) < 4 * Number.EPSILON * eigenvalues.length) return -Infinity;
  return sum(eigenvalues.map(uncheckedGaussianEntropy)) + sum(deviations.map(Math.log2));
}

/** The least bits for a whole Gaussian vector, when the squared errors of its components sum to `distortion`. */
export function gaussianVectorRateDistortion(covariance: Matrix, distortion: number): number {
  return reverseWaterFilling(principalVariances(covariance), distortion).rate;
}
