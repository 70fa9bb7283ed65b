import { BadInputError, BadOptionsError, createRandom } from "@bitloom/core";
import { expect, test } from "vitest";
import {
  AdaptiveModel,
  decodeRangeSymbols,
  encodeRange,
  measureInformation,
  quantizedDistribution,
  quantizedGaussian,
  quantizedLaplace,
  quantizeProbabilities,
  StaticModel,
  SuppliedModel,
} from "../index.js";
import { sum } from "../textbook.fixture.js";

const probabilityOf = (symbol, model) => 2 ** -measureInformation([symbol], model);
const roundTrip = (symbols, create) => [...decodeRangeSymbols(encodeRange(symbols, create()), create())];

test("quantizing gives the total, and zero only to the impossible", () => {
  const random = createRandom(1);
  const draws = [
    () => random.float(),
    () => 10 ** (random.float() * 630 - 323),
    () => random.below(3),
    () => 1e308,
    () => 5e-324,
  ];
  for (let round = 0; round < 500; round++) {
    const probabilities = Array.from({ length: 1 + random.below(60) }, draws[round % 5]);
    probabilities[0] ||= 1;
    const possible = probabilities.filter(Boolean).length;
    const total = [possible, possible + 1, 100, 2 ** 24][round % 4];
    const frequencies = [...quantizeProbabilities(probabilities, total)];
    expect(sum(frequencies)).toBe(total);
    expect(frequencies.map(Boolean)).toEqual(probabilities.map(Boolean));
  }
  expect([...quantizeProbabilities([0.75, 0.25, 1e-30, 0], 9)]).toEqual([6, 2, 1, 0]);
  expect([...quantizeProbabilities([0.1, 0.6, 0.3], 1000)]).toEqual([100, 600, 300]);
});

test("bad probabilities, alphabets and symbols are named", () => {
  for (const value of [-1, Number.NaN, Number.POSITIVE_INFINITY]) {
    expect(() => quantizeProbabilities([1, value])).toThrow(String(value));
    expect(() => new StaticModel([1, value])).toThrow(String(value));
  }
  expect(() => quantizeProbabilities([0, 0])).toThrow(/all 0/);
  expect(() => quantizeProbabilities([1, 1, 1], 2)).toThrow(BadOptionsError);
  for (const size of [0, 65_537, 1.5]) expect(() => new AdaptiveModel(size)).toThrow(BadOptionsError);
  expect(() => encodeRange([0, 1], new StaticModel([1, 0, 1]))).toThrow(/symbol 1 has probability zero/);
  expect(() => encodeRange([0], new SuppliedModel(async () => [1]))).toThrow(BadInputError);
  expect(() => encodeRange([9], quantizedGaussian({ mean: 0, deviation: 1, min: -5, max: 5 }))).toThrow(
    /9 is not an integer from -5 to 5/,
  );
  expect(() => quantizedLaplace({ mean: 0, scale: 0, min: 0, max: 1 })).toThrow(BadInputError);
});

test("a static model is exact where it can be, and takes from 1 to 65,536 symbols", () => {
  expect(measureInformation([1, 2, 1, 0, 1], new StaticModel([0.1, 0.6, 0.3]))).toBeCloseTo(
    -Math.log2(0.00648),
    12,
  );
  expect(roundTrip([1, 3, 1], () => new StaticModel([0, 1e-300, 0, 1e300, 0]))).toEqual([1, 3, 1]);
  expect(roundTrip([0, 0], () => new StaticModel([5]))).toEqual([0, 0]);
  const wide = new StaticModel(Uint32Array.from({ length: 65_536 }, (_, symbol) => symbol + 1));
  expect(roundTrip([0, 65_535, 777], () => wide)).toEqual([0, 65_535, 777]);
});

test("the quantized distributions have the tabulated masses", () => {
  const gaussian = quantizedGaussian({ mean: 10, deviation: 0.5, min: -50, max: 50 });
  expect(probabilityOf(10, gaussian)).toBeCloseTo(0.682689, 4);
  expect(probabilityOf(11, gaussian)).toBeCloseTo(0.157305, 4);
  expect(probabilityOf(8, gaussian)).toBeCloseTo(0.00135, 5);
  expect(measureInformation([-50], gaussian)).toBe(24);
  const laplace = quantizedLaplace({ mean: 0, scale: 2, min: -3, max: 3 });
  expect(probabilityOf(0, laplace)).toBeCloseTo(1 - Math.exp(-0.25), 5);
  expect(probabilityOf(-3, laplace)).toBeCloseTo(Math.exp(-1.25) / 2, 5);
});

test("a random walk costs the Gaussian's differential entropy", () => {
  const random = createRandom(2);
  const walk = [0];
  for (let step = 0; step < 5000; step++) walk.push(walk[step] + Math.round(20 * random.gaussian()));
  const create = () =>
    new SuppliedModel((history) =>
      quantizedGaussian({ mean: history.at(-1) ?? 0, deviation: 20, min: -32_768, max: 32_767 }),
    );
  expect((8 * encodeRange(walk, create()).length) / walk.length).toBeCloseTo(2.047096 + Math.log2(20), 1);
  expect(roundTrip(walk, create)).toEqual(walk);
});

test("a supplied model follows the caller's probabilities", () => {
  const create = () =>
    new SuppliedModel((history) => (history.at(-1) === 0 ? Float32Array.of(0.75, 0.25, 1e-40) : [1, 1, 2]));
  expect(measureInformation([0, 1, 2, 0, 2], create())).toBeCloseTo(2 + 2 + 1 + 2 + 24, 5);
  expect(roundTrip([0, 1, 2, 0, 2], create)).toEqual([0, 1, 2, 0, 2]);
});

test("a distribution function that is not monotone still decodes", () => {
  const model = quantizedDistribution((x) => 2 * Math.sin(x), { min: -20, max: 20 });
  const symbols = Array.from({ length: 41 }, (_, index) => index - 20);
  expect(roundTrip(symbols, () => model)).toEqual(symbols);
});
