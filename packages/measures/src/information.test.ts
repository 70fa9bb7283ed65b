import { BadInputError } from "@bitloom/core";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { distribution, stochastic } from "./distributions.fixture.js";
import * as measures from "./index.js";

const { conditionalEntropy, conditionalMutualInformation, entropy, jointDistribution, jointEntropy } =
  measures;
const { kullbackLeiblerDivergence, mutualInformation, normalize } = measures;
const transpose = (rows) => rows[0].map((_, column) => rows.map((row) => row[column]));
const total = (values) => values.reduce((a, b) => a + b);

test("self-information and entropy have their textbook values", () => {
  expect([1, 1 / 8, 0].map(measures.selfInformation)).toEqual([0, 3, Infinity]);
  expect(entropy([0.35, 0.2, 0.15, 0.1, 0.1, 0.1])).toBeCloseTo(2.401609, 6);
  expect(entropy(normalize([2, 0, 1, 1]))).toBe(1.5);
  expect(entropy([0, 1])).toBe(0);
  expect([0, 0.5, 1].map(measures.binaryEntropy)).toEqual([0, 1, 0]);
  expect(normalize([1e308, 1e308])).toEqual([0.5, 0.5]);
});

test("Cover and Thomas's joint distribution has their values", () => {
  const joint = [
    [4, 2, 1, 1],
    [2, 4, 1, 1],
    [2, 2, 2, 2],
    [8, 0, 0, 0],
  ].map((row) => row.map((count) => count / 32));
  expect(jointEntropy(joint)).toBeCloseTo(27 / 8, 12);
  expect(conditionalEntropy(joint)).toBeCloseTo(11 / 8, 12);
  expect(conditionalEntropy(transpose(joint))).toBeCloseTo(13 / 8, 12);
  expect(mutualInformation(joint)).toBeCloseTo(3 / 8, 12);
});

test("divergence is not symmetric, and is infinite for a letter that was ruled out", () => {
  expect(kullbackLeiblerDivergence([0.5, 0.5], [0.75, 0.25])).toBeCloseTo(0.2075, 4);
  expect(kullbackLeiblerDivergence([0.75, 0.25], [0.5, 0.5])).toBeCloseTo(0.1887, 4);
  expect(kullbackLeiblerDivergence([0.5, 0.5], [1, 0])).toBe(Infinity);
  expect(kullbackLeiblerDivergence([1, 0, 0], [0.5, 0.5, 0])).toBe(1);
});

test("two independent bits tell all about each other once their sum is known", () => {
  expect(
    conditionalMutualInformation([
      [
        [0.25, 0],
        [0, 0.25],
      ],
      [
        [0, 0.25],
        [0.25, 0],
      ],
    ]),
  ).toBe(1);
});

describe("for any chain X -> Y -> Z", () => {
  const forChains = (check) =>
    fc.assert(fc.property(distribution(3), stochastic(3, 4), stochastic(4, 3), check));

  test("the chain rule holds, and I is a divergence that is never negative", () =>
    forChains((input, channel) => {
      const joint = jointDistribution(input, channel);
      const output = transpose(joint).map(total);
      const information = mutualInformation(joint);
      expect(jointEntropy(joint)).toBeCloseTo(entropy(input) + conditionalEntropy(joint), 10);
      expect(information).toBeGreaterThanOrEqual(0);
      expect(information).toBeCloseTo(entropy(input) + entropy(output) - jointEntropy(joint), 10);
      const independent = input.flatMap((x) => output.map((y) => x * y));
      expect(information).toBeCloseTo(kullbackLeiblerDivergence(joint.flat(), independent), 10);
    }));

  test("processing loses information: exactly I(X;Y|Z)", () =>
    forChains((input, first, second) => {
      const xy = jointDistribution(input, first);
      const zxy = [0, 1, 2].map((z) => xy.map((row) => row.map((p, y) => p * second[y][z])));
      const zx = zxy.map((slice) => slice.map(total));
      expect(mutualInformation(zx)).toBeLessThanOrEqual(mutualInformation(xy) + 1e-12);
      expect(mutualInformation(xy) - mutualInformation(zx)).toBeCloseTo(
        conditionalMutualInformation(zxy),
        10,
      );
    }));

  test("Fano's bound holds in both directions", () =>
    fc.assert(
      fc.property(distribution(3), stochastic(3, 3), (input, channel) => {
        const joint = jointDistribution(input, channel);
        const error = Math.min(1, total(joint.flatMap((row, x) => row.filter((_, y) => y !== x))));
        const equivocation = conditionalEntropy(transpose(joint));
        expect(equivocation).toBeLessThanOrEqual(measures.fanoBound(error, 3) + 1e-12);
        expect(measures.leastErrorProbability(equivocation, 3)).toBeLessThanOrEqual(error + 1e-6);
      }),
    ));
});

test("at twice the capacity, 11% of the bits must be wrong", () => {
  expect(measures.leastErrorProbability(0.5, 2)).toBeCloseTo(0.110028, 6);
});

test.each([
  [() => entropy([0.5, 0.6]), /sums to 1.1, not 1/],
  [() => entropy([1.5, -0.5]), /entry 1 .* is -0.5/],
  [() => entropy([Number.NaN]), /is NaN/],
  [() => entropy([]), /at least one number/],
  [() => normalize([0, 0]), /all 0/],
  [() => mutualInformation([[0.5, 0.25], [0.25]]), /row 1 .* has 1 entries/],
  [() => kullbackLeiblerDivergence([1], [0.5, 0.5]), /p has 1 letters, but q has 2/],
  [() => measures.leastErrorProbability(2, 2), /cannot have an equivocation/],
])("bad input is refused: %s", (call, message) => {
  expect(call).toThrow(BadInputError);
  expect(call).toThrow(message);
});
