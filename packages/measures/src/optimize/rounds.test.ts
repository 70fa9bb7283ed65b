import { describe, expect, it } from "vitest";
import { binaryEntropy, binaryRateDistortion, capacityRounds, rateDistortionRounds } from "../index.js";

function take(rounds, count) {
  return Array.from({ length: count }, () => rounds.next().value);
}

describe("the rounds of Blahut's algorithms", () => {
  it("close on the capacity of the Z channel from both sides", () => {
    const rounds = take(
      capacityRounds([
        [1, 0],
        [0.5, 0.5],
      ]),
      60,
    );
    expect(rounds[0].input).toEqual([0.5, 0.5]);
    expect(rounds[0].capacity).toBeCloseTo(binaryEntropy(0.25) - 0.5, 12);
    // Each input is multiplied by 2 to its divergence from the output (3/4, 1/4): by 4/3 and by 2/sqrt(3).
    expect(rounds[1].input[0]).toBeCloseTo(4 / 3 / (4 / 3 + 2 / Math.sqrt(3)), 12);
    expect(rounds[1].capacity).toBeCloseTo(binaryEntropy(rounds[1].input[1] / 2) - rounds[1].input[1], 12);
    for (const [index, { capacity, gap }] of rounds.entries()) {
      expect(capacity).toBeGreaterThanOrEqual((rounds[index - 1]?.capacity ?? 0) - 1e-15);
      expect(capacity).toBeLessThanOrEqual(Math.log2(1.25) + 1e-15);
      expect(capacity + gap).toBeGreaterThanOrEqual(Math.log2(1.25) - 1e-15);
    }
    expect(rounds[59].input[0]).toBeCloseTo(0.6, 8);
  });

  it("reach the point of a coin's R(D) that has the slope", () => {
    const rounds = take(
      rateDistortionRounds(
        [0.7, 0.3],
        [
          [1, 2],
          [2, 1],
        ],
        3,
      ),
      80,
    );
    for (const { distortion, rate, gap } of rounds) {
      const least = binaryRateDistortion(0.3, distortion - 1);
      expect(rate).toBeGreaterThanOrEqual(least - 1e-12);
      expect(rate - gap).toBeLessThanOrEqual(least + 1e-12);
    }
    expect(rounds[0].gap).toBeGreaterThan(0.01);
    // The slope of h(p) - h(D) is -log((1 - D) / D).
    expect(rounds[79].distortion).toBeCloseTo(1 + 1 / 9, 9);
    expect(rounds[79].gap).toBeLessThan(1e-9);
  });

  it("refuse bad input at the call, before any round", () => {
    expect(() => capacityRounds([[0.5, 0.2]])).toThrow(/row 0 of the channel sums/);
    expect(() => rateDistortionRounds([1], [[0]], -1)).toThrow(/the slope/);
    expect(() => rateDistortionRounds([1], [[0]], Infinity)).toThrow(/the slope/);
  });
});
