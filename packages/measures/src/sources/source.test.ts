import { LimitExceededError } from "@bitloom/core";
import { describe, expect, test } from "vitest";
import { normalize } from "../distribution.js";
import {
  bernoulliSource,
  binaryEntropy,
  blockEntropy,
  empiricalEntropy,
  entropy,
  markovSource,
  sampleSource,
  typicalSet,
  wordInformation,
} from "../index.js";

const weather = markovSource([
  [0.9, 0.1],
  [0.5, 0.5],
]);
const secondOrder = markovSource([
  [0.8, 0.2],
  [0.5, 0.5],
  [0.5, 0.5],
  [0.2, 0.8],
]);
const close = (values) => values.map((value) => expect.closeTo(value, 10));

const allWords = ({ alphabetSize }, length) =>
  Array.from({ length: alphabetSize ** length }, (_, index) =>
    [...index.toString(alphabetSize).padStart(length, "0")].map(Number),
  );

test("stationary distributions and entropy rates have their closed forms", () => {
  expect(weather.stationary).toEqual(close([5 / 6, 1 / 6]));
  expect(weather.entropyRate).toBeCloseTo((5 / 6) * binaryEntropy(0.1) + 1 / 6, 12);
  expect(secondOrder).toMatchObject({ order: 2, stationary: close([5 / 14, 1 / 7, 1 / 7, 5 / 14]) });
  expect(bernoulliSource([0.5, 0.25, 0.25])).toMatchObject({ order: 0, entropyRate: 1.5 });
});

test("periodic, transient and nearly separate states are solved", () => {
  expect(
    markovSource([
      [0, 1],
      [1, 0],
    ]),
  ).toMatchObject({ stationary: [0.5, 0.5], entropyRate: 0 });
  expect(
    markovSource([
      [0.5, 0.5],
      [0, 1],
    ]).stationary,
  ).toEqual([0, 1]);
  expect(
    markovSource([
      [1, 1e-20],
      [3e-20, 1],
    ]).stationary,
  ).toEqual(close([0.75, 0.25]));
});

test("a source of order 11 that heeds only its last letter has the first-order rate", () => {
  const source = markovSource(Array.from({ length: 2048 }, (_, context) => weather.transitions[context % 2]));
  expect(source.order).toBe(11);
  expect(source.entropyRate).toBeCloseTo(weather.entropyRate, 10);
  expect(blockEntropy(source, 5)).toBeCloseTo(blockEntropy(weather, 5), 10);
});

describe.each([
  ["independent letters", bernoulliSource([0.6, 0.2, 0.2, 0]), 5],
  ["unequal letters", bernoulliSource([0.5, 0.3, 0.2]), 6],
  ["first order", weather, 9],
  ["second order", secondOrder, 9],
  [
    "a forbidden pair",
    markovSource([
      [0.6, 0.4],
      [1, 0],
    ]),
    9,
  ],
])("%s, beside a list of every word", (_, source, longest) => {
  test.each([1, 2, longest])("of length %i", (length) => {
    const informations = allWords(source, length).map((word) => wordInformation(source, word));
    expect(blockEntropy(source, length)).toBeCloseTo(entropy(informations.map((bits) => 2 ** -bits)), 10);
    const typical = informations.filter((bits) => Math.abs(bits / length - source.entropyRate) <= 0.25);
    expect(typicalSet(source, length, 0.25)).toEqual({
      size: BigInt(typical.length),
      bits: Math.log2(typical.length),
      probability: expect.closeTo(
        typical.reduce((sum, bits) => sum + 2 ** -bits, 0),
        10,
      ),
    });
  });
});

test("the typical words of 25 tosses at 0.6 are those with 11 to 19 heads", () => {
  const set = typicalSet(bernoulliSource([0.4, 0.6]), 25, 0.1);
  expect(set.size).toBe(26_366_510n);
  expect(set.probability).toBeCloseTo(0.936246, 6);
});

test("a long typical set holds nearly all the probability in about 2^nH words", () => {
  const { bits, probability } = typicalSet(bernoulliSource([0.9, 0.1]), 10_000, 0.04);
  expect(probability).toBeGreaterThan(0.9999);
  expect(Math.abs(bits / 10_000 - binaryEntropy(0.1))).toBeLessThanOrEqual(0.04);
});

test("samples repeat with their seed, and show the source's entropies", () => {
  const letters = sampleSource(secondOrder, 100_000, 7);
  expect(sampleSource(secondOrder, 100, 7)).toEqual(letters.slice(0, 100));
  expect(sampleSource(secondOrder, 100, 8)).not.toEqual(letters.slice(0, 100));
  expect(empiricalEntropy(letters, 1)).toBeCloseTo(blockEntropy(secondOrder, 2) - 1, 2);
  expect(empiricalEntropy(letters, 2)).toBeCloseTo(secondOrder.entropyRate, 2);
  expect(new Set(sampleSource(bernoulliSource([0, 0.5, 0, 0.5, 0]), 1000, 1))).toEqual(new Set([1, 3]));
});

test("what has no answer is refused", () => {
  expect(() =>
    markovSource([
      [1, 0],
      [0, 1],
    ]),
  ).toThrow(/no single stationary distribution/);
  expect(() =>
    markovSource([
      [1, 0],
      [0, 1],
      [0, 1],
    ]),
  ).toThrow(/3 is no power of 2/);
  expect(() => wordInformation(weather, [2])).toThrow(/a letter must be an integer from 0 to 1/);
  expect(() => typicalSet(bernoulliSource([0.1, 0.2, 0.3, 0.4]), 5000, 0.1)).toThrow(LimitExceededError);
});

test.each([1e-3, 1e-14, 1e-200])(
  "two clusters that are joined by a chance of %f share the time by their flows",
  (rare) => {
    const { stationary } = markovSource([
      [0.5, 0.5, 0, 0],
      [0.5, 0.5 - rare, rare, 0],
      [0, 0, 0.5, 0.5],
      [3 * rare, 0, 0.5, 0.5 - 3 * rare],
    ]);
    expect(stationary[1] / stationary[3]).toBeCloseTo(3, 12);
  },
);

test("the typical set takes a large alphabet, and refuses a size that is too long to write", () => {
  const source = bernoulliSource(normalize(Array.from({ length: 20_000 }, (_, index) => index + 1)));
  expect(typicalSet(source, 1, 100).size).toBe(20_000n);
  expect(() => typicalSet(bernoulliSource([0.5, 0.5]), 2e9, 0.1)).toThrow(/shorter length/);
});
