import { describe, expect, test } from "vitest";
import { bandLimitedCapacity, unlimitedBandCapacity } from "../channels/gaussian.js";
import { gaussianProcessEntropy } from "../differential-entropy.js";
import { gaussianTail } from "../error-function.js";
import { mutualInformation, pointwiseMutualInformation } from "../information.js";
import { namedDensities } from "../named/densities.js";
import { binaryRateDistortion, gaussianRateDistortion } from "../rate-distortion/closed-forms.js";
import { distortionAtRate } from "../rate-distortion/inverse.js";
import { autoregressiveSpectrum, correlationSpectrum } from "../spectrum.js";
import { densityDivergence, densityMutualInformation, differentialEntropy } from "./information.js";

const LINE = { low: -Infinity, high: Infinity };
const normal = (mean, deviation) => ({
  ...LINE,
  density: (x) => Math.exp(-(((x - mean) / deviation) ** 2) / 2) / deviation / Math.sqrt(2 * Math.PI),
});
const GAUSS = Math.log2(2 * Math.PI * Math.E) / 2;

describe("differential entropy", () => {
  test.each([
    ["a Gaussian", normal(0, 1), GAUSS],
    ["a far Gaussian", normal(1000, 1), GAUSS],
    ["a narrow Gaussian", normal(0, 2 ** -20), GAUSS - 20],
    ["a wide Gaussian", normal(0, 2 ** 40), GAUSS + 40],
    ["Cauchy's density", { ...LINE, density: (x) => 1 / Math.PI / (1 + x * x) }, Math.log2(4 * Math.PI)],
    ["a box on the whole line", { ...LINE, density: (x) => (x > 0.3 && x < 4.3 ? 0.25 : 0) }, 2],
    ["a triangle", { low: -1, high: 1, density: (x) => 1 - Math.abs(x) }, Math.LOG2E / 2],
    ["a pole", { low: 0, high: 1, density: (x) => 0.5 / Math.sqrt(x) }, 1 - Math.LOG2E],
    [
      "a gamma density",
      { low: 0, high: Infinity, density: (x) => x * Math.exp(-x) },
      (1 + 0.5772156649015329) * Math.LOG2E,
    ],
    ["a mirrored exponential", { low: -Infinity, high: 2, density: (x) => Math.exp(x - 2) }, Math.LOG2E],
  ])("of %s", (_, density, bits) => expect(differentialEntropy(density)).toBeCloseTo(bits, 8));

  test("of each named density is its closed form", () => {
    for (const { open } of namedDensities()) {
      const density = open({ variance: 3, mean: 1, shape: 0.5, rate: 2, low: -1, high: 4 });
      expect(differentialEntropy(density)).toBeCloseTo(density.entropy, 8);
    }
  });

  test("is refused where a peak was missed, until it is pointed out", () => {
    const peaks = { ...LINE, density: (x) => (normal(0, 1).density(x) + normal(777, 0.001).density(x)) / 2 };
    expect(() => differentialEntropy(peaks)).toThrow(/is 0.5, not 1/);
    expect(differentialEntropy({ ...peaks, breaks: [777] })).toBeCloseTo(1 + GAUSS + Math.log2(0.001) / 2, 7);
    expect(() => differentialEntropy({ low: 0, high: 1, density: (x) => x - 1 })).toThrow(/0 or more/);
  });
});

test("the divergence of densities", () => {
  const closed = (mean, deviation) =>
    (Math.LOG2E * (deviation ** 2 + mean ** 2 - 1)) / 2 - Math.log2(deviation);
  expect(densityDivergence(normal(1, 2), normal(0, 1))).toBeCloseTo(closed(1, 2), 8);
  expect(densityDivergence(normal(0, 1), normal(0, 1))).toBeCloseTo(0, 10);
  expect(densityDivergence(normal(0, 1), { low: -1, high: 1, density: () => 0.5 })).toBe(Infinity);
  expect(() => densityDivergence(normal(0, 10), normal(0, 1))).toThrow(/logDensity/);
  const logDensity = (x) => -(x * x + Math.log(2 * Math.PI)) / 2;
  expect(densityDivergence(normal(0, 10), { ...normal(0, 1), logDensity })).toBeCloseTo(closed(0, 10), 7);
});

test("the mutual information of a signal and the signal in noise is the Gaussian channel's capacity", () => {
  const [signal, noise] = [normal(0, Math.sqrt(3)).density, normal(0, 1).density];
  expect(
    densityMutualInformation({ x: LINE, y: LINE, density: (x, y) => signal(x) * noise(y - x) }),
  ).toBeCloseTo(1, 7);
});

test("the tail of a Gaussian keeps its digits far out", () => {
  for (const [x, tail] of [
    [0, 0.5],
    [-1, 0.8413447460685429],
    [2, 0.02275013194817921],
    [10, 7.6198530241605e-24],
  ])
    expect(gaussianTail(x) / tail).toBeCloseTo(1, 13);
});

test("a correlation function gives its spectrum", () => {
  const [found, known] = [correlationSpectrum((lag) => 0.9 ** lag / 0.19), autoregressiveSpectrum([0.9])];
  for (const frequency of [-3, 0, 0.1, Math.PI]) expect(found(frequency)).toBeCloseTo(known(frequency), 9);
  // A moving average of unit innovations, w[n] + w[n-1] / 2.
  expect(gaussianProcessEntropy(correlationSpectrum([1.25, 0.5]))).toBeCloseTo(GAUSS, 9);
  expect(() => correlationSpectrum([1, 0.9])).toThrow(/no process has this correlation/);
  expect(() => correlationSpectrum(() => 1)).toThrow(/limit of 4096 lags/);
});

test("the distortion for a rate", () => {
  const gaussian = (distortion) => gaussianRateDistortion(4, distortion);
  for (const rate of [0, 0.01, 1, 8, 100])
    expect(distortionAtRate(gaussian, [0, 4], rate) * 4 ** rate).toBeCloseTo(4, 9);
  const binary = (distortion) => binaryRateDistortion(0.5, distortion);
  expect([0.500084, 1, 2].map((rate) => distortionAtRate(binary, [0, 0.5], rate))).toEqual([
    expect.closeTo(0.11, 6),
    0,
    0,
  ]);
  expect(distortionAtRate(gaussian, [0, 9], 0)).toBeCloseTo(4, 9);
});

test("pointwise information has the mutual information as its mean", () => {
  const joint = [
    [0.5, 0],
    [0.25, 0.25],
  ];
  const bits = pointwiseMutualInformation(joint);
  expect(bits).toEqual([
    [expect.closeTo(Math.log2(4 / 3), 12), -Infinity],
    [expect.closeTo(Math.log2(2 / 3), 12), 1],
  ]);
  expect(bits[0][0] / 2 + bits[1][0] / 4 + bits[1][1] / 4).toBeCloseTo(mutualInformation(joint), 12);
});

test("an unlimited band is the limit of a wide one", () => {
  expect(unlimitedBandCapacity(6, 2)).toBeCloseTo(bandLimitedCapacity(1e9, 6 / 2 / 1e9), 7);
});

test("a divergence that grows without end gets no number", () => {
  const line = { low: -Infinity, high: Infinity };
  const cauchy = { ...line, density: (x) => 1 / (Math.PI * (1 + x * x)) };
  const logDensity = (x) => -(x * x + Math.log(2 * Math.PI)) / 2;
  const gauss = { ...line, density: (x) => Math.exp(logDensity(x)), logDensity };
  expect(() => densityDivergence(cauchy, gauss)).toThrow(/may be infinite/);
  expect(densityDivergence(gauss, cauchy)).toBeCloseTo(0.374, 2);
});
