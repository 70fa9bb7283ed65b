import { principalVariances } from "./covariance.js";
import { uncheckedGaussianEntropy } from "./differential-entropy.js";
import { type Matrix, sum } from "./distribution.js";
import { reverseWaterFilling } from "./rate-distortion/closed-forms.js";

/** log((2πe)^n det K) / 2, for the whole vector. */
export function gaussianVectorEntropy(covariance: Matrix): number {
  return sum(principalVariances(covariance).map(uncheckedGaussianEntropy));
}

/** The least bits for a whole Gaussian vector, when the squared errors of its components sum to `distortion`. */
export function gaussianVectorRateDistortion(covariance: Matrix, distortion: number): number {
  return reverseWaterFilling(principalVariances(covariance), distortion).rate;
}
