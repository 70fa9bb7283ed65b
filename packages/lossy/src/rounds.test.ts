import { createRandom } from "@bitloom/core";
import { describe, expect, it } from "vitest";
import {
  codebookRounds,
  dequantizeVectors,
  lloydRounds,
  quantizeVectors,
  squaredDistortion,
  trainCodebook,
  uniformQuantizer,
} from "./index.js";

describe("lloydRounds", () => {
  it("takes the means of the cells, and then the middles between them", () => {
    const [first, second, third] = lloydRounds([0, 2, 4, 10, 14], { levels: [0, 0], thresholds: [1] });
    expect(first).toMatchObject({ thresholds: [1], levels: [expect.closeTo(0), expect.closeTo(7.5)] });
    expect(second).toMatchObject({
      thresholds: [expect.closeTo(3.75)],
      levels: [expect.closeTo(1), expect.closeTo(28 / 3)],
    });
    expect(third).toMatchObject({
      levels: [expect.closeTo(2), expect.closeTo(12)],
      distortion: expect.closeTo(16 / 5),
    });
  });

  it("falls to Max's figure for a Gaussian", () => {
    const rounds = lloydRounds(
      { density: (x) => Math.exp((-x * x) / 2), low: -8, high: 8 },
      uniformQuantizer(4, 0, 3),
    );
    const errors = Array.from({ length: 100 }, () => rounds.next().value.distortion);
    expect(errors.slice(1).every((error, at) => error <= errors[at] + 1e-14)).toBe(true);
    expect(errors[99]).toBeCloseTo(0.117482, 6);
  });

  it("refuses bad input at the call", () => {
    expect(() => lloydRounds([], uniformQuantizer(2, 0, 1))).toThrow(/no samples/);
    expect(() => lloydRounds([1], { levels: [0, 1], thresholds: [] })).toThrow(/1 rising thresholds/);
  });
});

describe("codebookRounds", () => {
  it("never gets worse, and ends in the trained codebook", () => {
    const random = createRandom(1);
    const samples = Array.from({ length: 600 }, () => random.gaussian());
    const settings = { dimension: 2, size: 8 };
    const rounds = [...codebookRounds(samples, settings)];
    const errors = rounds.map((book) =>
      squaredDistortion(samples, dequantizeVectors(quantizeVectors(samples, book), book)),
    );
    expect(errors.slice(1).every((error, at) => error <= errors[at] + 1e-14)).toBe(true);
    expect(errors.at(-1)).toBeLessThan(0.9 * errors[0]);
    expect(rounds.at(-1)).toEqual(trainCodebook(samples, settings));
    expect(() => codebookRounds([1, 2], settings)).toThrow(/too few/);
  });
});
