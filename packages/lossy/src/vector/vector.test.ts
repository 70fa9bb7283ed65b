import { expect, test } from "vitest";
import { gaussianSamples } from "../gaussian.fixture.js";
import { dequantizeVectors, quantizeVectors, squaredDistortion, trainCodebook } from "../index.js";

const errorOn = (samples, codebook) =>
  squaredDistortion(samples, dequantizeVectors(quantizeVectors(samples, codebook), codebook));

test.each([
  [1, 0.36338],
  [2, 0.117482],
])("at %i bits, four dimensions beat Lloyd-Max on fresh samples", (rate, lloydMax) => {
  const codebook = trainCodebook(gaussianSamples(60_000, 1), { dimension: 4, size: 16 ** rate });
  const error = errorOn(gaussianSamples(40_000, 2), codebook);
  expect(error).toBeLessThan(0.96 * lloydMax);
  expect(error).toBeGreaterThan(4 ** -rate);
});

test("the search finds the codeword that trying them all finds", () => {
  const [codewords, values] = [gaussianSamples(150, 3), gaussianSamples(900, 4)];
  for (const [at, index] of quantizeVectors(values, { dimension: 3, codewords }).entries()) {
    const distances = Array.from({ length: 50 }, (_, k) =>
      Math.hypot(...[0, 1, 2].map((axis) => codewords[3 * k + axis] - values[3 * at + axis])),
    );
    expect(index).toBe(distances.indexOf(Math.min(...distances)));
  }
});

test("a seed repeats, and few different vectors are kept exactly", () => {
  const samples = gaussianSamples(400, 5);
  const train = (seed) => trainCodebook(samples, { dimension: 2, size: 8, seed });
  expect(train(1)).toEqual(train(1));
  expect(train(1)).not.toEqual(train(2));
  const few = [1, 2, 1, 2, 5, 5, 1, 2];
  expect(errorOn(few, trainCodebook(few, { dimension: 2, size: 4 }))).toBe(0);
});

test("part of a vector, and too few vectors, are refused", () => {
  expect(() => quantizeVectors([1, 2, 3], { dimension: 2, codewords: [0, 0] })).toThrow(/whole vectors of 2/);
  expect(() => trainCodebook([1, 2], { dimension: 2, size: 2 })).toThrow(/too few/);
});
