import { BadInputError } from "@bitloom/core";
import { expect, test } from "vitest";
import { binaryEntropy, bpskCapacity, bpskErrorRate, leastEbN0, leastGaussianEbN0 } from "../index.js";

test("the least Eb/N0 tends to -1.5917 dB with soft decisions and 0.3695 dB with hard ones", () => {
  for (const rate of [0, 1e-12, 2e-9, 1e-6]) {
    expect(leastEbN0(rate)).toBeCloseTo(-1.5917, 4);
    expect(leastEbN0(rate, "hard")).toBeCloseTo(0.3695, 3);
    expect(leastGaussianEbN0(rate)).toBeCloseTo(-1.5917, 4);
  }
  expect(leastEbN0(0, "hard")).toBeCloseTo(0.3695, 4);
});

test("the limits at the usual rates are the published ones", () => {
  expect(leastEbN0(1 / 2)).toBeCloseTo(0.187, 3);
  expect(leastEbN0(1 / 3)).toBeCloseTo(-0.495, 3);
  expect(leastEbN0(1 / 2, "hard")).toBeCloseTo(1.772, 2);
  expect(leastGaussianEbN0(1 / 2)).toBeCloseTo(0, 12);
  expect(leastEbN0(1)).toBe(Infinity);
});

test("uncoded BPSK reaches 1e-6 at 10.53 dB, so coding can gain 12.12 dB", () => {
  expect(bpskErrorRate(10.525)).toBeGreaterThan(1e-6);
  expect(bpskErrorRate(10.535)).toBeLessThan(1e-6);
  expect(10.53 - leastEbN0(0)).toBeCloseTo(12.12, 2);
  // Q(10), far into the tail.
  expect(bpskErrorRate(10 * Math.log10(50)) / 7.619853024160527e-24).toBeCloseTo(1, 10);
});

test("hard decisions make a symmetric channel, which is worse than soft ones, and those than Gaussian input", () => {
  for (let db = -30; db <= 12; db += 1.5) {
    expect(bpskCapacity(db, "hard")).toBeCloseTo(1 - binaryEntropy(bpskErrorRate(db)), 12);
    expect(bpskCapacity(db, "hard")).toBeLessThan(bpskCapacity(db));
    expect(bpskCapacity(db)).toBeLessThan(Math.log2(1 + 2 * 10 ** (db / 10)) / 2);
  }
  expect([-Infinity, 40, Infinity].map((db) => bpskCapacity(db))).toEqual([0, 1, 1]);
});

test("bad parameters are refused", () => {
  expect(() => leastEbN0(1.5)).toThrow(/rate of a binary code must be from 0 to 1/);
  expect(() => bpskCapacity(Number.NaN)).toThrow(BadInputError);
  expect(() => bpskCapacity(0, "firm")).toThrow(/"soft" or "hard"/);
});
