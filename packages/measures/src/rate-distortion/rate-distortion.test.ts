import fc from "fast-check";
import { expect, test } from "vitest";
import { distribution } from "../distributions.fixture.js";
import * as measures from "../index.js";

const { binaryEntropy, binaryRateDistortion, gaussianRateDistortion, rateDistortion, rateDistortionCurve } =
  measures;
const hamming = (size) =>
  Array.from({ length: size }, (_, x) => Array.from({ length: size }, (_, y) => Number(x !== y)));

test("the closed forms have their textbook values", () => {
  expect(binaryRateDistortion(0.5, 0.11)).toBeCloseTo(0.500084, 6);
  expect([0, 0.2, 0.9].map((d) => binaryRateDistortion(0.8, d))).toEqual([binaryEntropy(0.8), 0, 0]);
  expect([0, 1 / 4, 4, 5].map((d) => gaussianRateDistortion(4, d))).toEqual([Infinity, 2, 0, 0]);
  expect(measures.shannonLowerBound(measures.gaussianEntropy(4), 1 / 4)).toBeCloseTo(2, 12);
  expect(measures.shannonLowerBound(0, 1)).toBe(0);
});

test("reverse water-filling spends no bits on what lies under the level", () => {
  expect(measures.reverseWaterFilling([4, 0.25, 16, 0], 2.25)).toEqual({
    rate: 3,
    level: 1,
    distortions: [1, 0.25, 1, 0],
  });
  expect(measures.reverseWaterFilling([1, 2], 9)).toEqual({ rate: 0, level: 2, distortions: [1, 2] });
  expect(
    measures.gaussianVectorRateDistortion(
      [
        [2.5, 1.5],
        [1.5, 2.5],
      ],
      0.5,
    ),
  ).toBeCloseTo(3, 12);
});

test("a Gauss-Markov source is as hard as its innovation, up to the least of its spectrum", () => {
  const rate = (d) => measures.gaussianProcessRateDistortion(measures.autoregressiveSpectrum([0.9]), d);
  expect(rate(0.25)).toBeCloseTo(1, 9);
  expect(rate(1)).toBeGreaterThan(0.1);
  expect(rate(1 / 0.19 + 1e-9)).toBe(0);
});

test("Blahut's algorithm agrees with the closed forms", () => {
  for (const p of [0.5, 0.2, 0.001, 0]) {
    for (const d of [0, 1e-7, 0.0005, 0.1, 0.1999, 0.2, 0.7]) {
      expect(rateDistortion([1 - p, p], hamming(2), d).rate).toBeCloseTo(binaryRateDistortion(p, d), 8);
    }
  }
  expect(rateDistortion(Array(8).fill(1 / 8), hamming(8), 0.3).rate).toBeCloseTo(
    3 - measures.fanoBound(0.3, 8),
    8,
  );
});

test("it follows the straight line of erasures", () => {
  for (const d of [0.1, 0.5, 0.9])
    expect(
      rateDistortion(
        [0.5, 0.5],
        [
          [0, 1, 1e6],
          [1e6, 1, 0],
        ],
        d,
      ).rate,
    ).toBeCloseTo(1 - d, 8);
});

test("a finely sampled Gaussian has the Gaussian's function", () => {
  const points = Array.from({ length: 49 }, (_, index) => (index - 24) / 4);
  const source = measures.normalize(points.map((x) => Math.exp((-x * x) / 2)));
  const squares = points.map((x) => points.map((y) => (x - y) ** 2));
  expect(rateDistortion(source, squares, 0.25).rate).toBeCloseTo(1, 6);
});

test("the test channel achieves the rate and the distortion, on a falling, convex curve", () => {
  const row = fc.array(fc.oneof(fc.nat(3), fc.nat(1000)), { minLength: 3, maxLength: 3 });
  fc.assert(
    fc.property(distribution(4), fc.tuple(row, row, row, row), fc.nat(10), (source, costs, tenths) => {
      const curve = rateDistortionCurve(source, costs);
      for (const [at, point] of curve.slice(1).entries())
        expect(point.rate).toBeLessThanOrEqual(curve[at].rate + 1e-9);
      const target = curve[0].distortion + (tenths / 10) * (curve.at(-1).distortion - curve[0].distortion);
      const { rate, gap, channel } = rateDistortion(source, costs, target);
      const joint = measures.jointDistribution(source, channel);
      expect(gap).toBeLessThanOrEqual(1e-9);
      expect(measures.mutualInformation(joint)).toBeCloseTo(rate, 10);
      expect(rate).toBeLessThanOrEqual((1 - tenths / 10) * curve[0].rate + 1e-3);
      expect(joint.flat().reduce((sum, p, at) => sum + p * costs.flat()[at], 0)).toBeLessThanOrEqual(
        target + 1e-9,
      );
    }),
  );
});

test("the curve's points, and the lines between them, are within the tolerance", () => {
  const curve = rateDistortionCurve([0.7, 0.3], hamming(2), { tolerance: 1e-4 });
  expect(curve.at(-1)).toEqual({ distortion: 0.3, rate: 0 });
  for (const [at, { distortion, rate }] of curve.slice(1).entries()) {
    const middle = binaryRateDistortion(0.3, (distortion + curve[at].distortion) / 2);
    expect(Math.abs((rate + curve[at].rate) / 2 - middle)).toBeLessThan(1e-4);
  }
});

test("a distortion that nothing reaches, and a matrix of the wrong size, are refused", () => {
  expect(() =>
    rateDistortion(
      [0.5, 0.5],
      [
        [1, 2],
        [3, 2],
      ],
      1,
    ),
  ).toThrow(/the least possible is 1.5/);
  expect(() => rateDistortion([1], hamming(2), 0.1)).toThrow(
    /1 letters, but the distortion matrix has 2 rows/,
  );
});
