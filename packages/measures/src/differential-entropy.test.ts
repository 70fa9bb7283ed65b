import { expect, test } from "vitest";
import * as measures from "./index.js";

const {
  autoregressiveSpectrum,
  gaussianEntropy,
  gaussianProcessEntropy,
  gaussianVectorEntropy,
  generalizedGaussianEntropy,
} = measures;

/** The entropy and the variance of a density, by the midpoint rule. */
function integrate(shape, low, high) {
  const width = (high - low) / 100_000;
  const points = Array.from({ length: 100_000 }, (_, index) => low + (index + 0.5) * width);
  const area = points.reduce((sum, x) => sum + shape(x) * width, 0);
  const mean = (term) => points.reduce((sum, x) => sum + (shape(x) / area) * term(x) * width, 0);
  return { entropy: mean((x) => -Math.log2(shape(x) / area)), variance: mean((x) => x * x) };
}

test("the five densities agree with their integrals", () => {
  expect(measures.uniformEntropy(1, 9)).toBe(3);
  expect(measures.exponentialEntropy(2)).toBeCloseTo(integrate((x) => Math.exp(-2 * x), 0, 15).entropy, 6);
  const laplace = integrate((x) => Math.exp(-2 * Math.abs(x)), -15, 15);
  expect(measures.laplaceEntropy(2)).toBeCloseTo(laplace.entropy, 6);
  expect(laplace.variance).toBeCloseTo(2 / 2 ** 2, 6);
  expect(gaussianEntropy(1)).toBeCloseTo(2.047096, 6);
  const cubic = integrate((x) => Math.exp(-(Math.abs(x) ** 3)), -4, 4);
  expect(generalizedGaussianEntropy(cubic.variance, 3)).toBeCloseTo(cubic.entropy, 8);
});

test("the generalized Gaussian passes from Laplace through Gauss to the uniform density", () => {
  expect(generalizedGaussianEntropy(2 / 9, 1)).toBeCloseTo(measures.laplaceEntropy(3), 12);
  expect(generalizedGaussianEntropy(5, 2)).toBeCloseTo(gaussianEntropy(5), 12);
  expect(generalizedGaussianEntropy(1 / 12, 1e9)).toBeCloseTo(0, 7);
});

test("a Gaussian vector goes by its determinant", () => {
  expect(
    gaussianVectorEntropy([
      [2, -1],
      [-1, 2],
    ]),
  ).toBeCloseTo(2 * 2.0470956 + Math.log2(3) / 2, 6);
  expect(
    gaussianVectorEntropy([
      [1, 0],
      [0, 0],
    ]),
  ).toBe(-Infinity);
  expect(() =>
    gaussianVectorEntropy([
      [1, 2],
      [2, 1],
    ]),
  ).toThrow(/negative eigenvalue/);
  expect(() =>
    gaussianVectorEntropy([
      [1, 0.5],
      [0, 1],
    ]),
  ).toThrow(/symmetric/);
});

test.each([[[]], [[0.5]], [[-0.999]], [[1.6, -0.9]], [[0.5, -0.3, 0.2]]])(
  "the autoregression %j has 2.047096 bits",
  (taps) => {
    expect(gaussianProcessEntropy(autoregressiveSpectrum(taps))).toBeCloseTo(2.047096, 6);
  },
);

test("an unstable autoregression and a negative spectrum are refused", () => {
  for (const taps of [[1], [0.6, 0.6], [0, -1.1], [Number.NaN]])
    expect(() => autoregressiveSpectrum(taps)).toThrow(/not stable/);
  expect(() => gaussianProcessEntropy(Math.cos)).toThrow(/the spectrum at -3.14/);
});

test("a Gaussian vector has no entropy if one component is the sum of the others, but has one on any scales", () => {
  expect(
    gaussianVectorEntropy([
      [1, 2, 3],
      [2, 5, 7],
      [3, 7, 10],
    ]),
  ).toBe(-Infinity);
  expect(
    gaussianVectorEntropy([
      [0.1, 0.3],
      [0.3, 0.9],
    ]),
  ).toBe(-Infinity);
  expect(
    gaussianVectorEntropy([
      [1e20, 0.6],
      [0.6, 1e-20],
    ]),
  ).toBeCloseTo(gaussianEntropy(1) + gaussianEntropy(0.64), 12);
  expect(() =>
    gaussianVectorEntropy([
      [1e20, 0],
      [0, -1],
    ]),
  ).toThrow(/no covariance/);
});
