import { expect, test } from "vitest";
import { absoluteDistortion, hammingDistortion, signalToNoiseRatio, squaredDistortion } from "./index.js";

const all = (original, decoded) =>
  [hammingDistortion, absoluteDistortion, squaredDistortion, signalToNoiseRatio].map((measure) =>
    measure(original, decoded),
  );

test("each measure follows its definition", () => {
  expect(all([10, -30, 0, 0], [11, -27, 0, 0])).toEqual([0.5, 1, 2.5, 20]);
});

test("what was kept exactly is no error, and what was lost to NaN is an infinite one", () => {
  expect(all([Number.NaN, Infinity, 0], [Number.NaN, Infinity, -0])).toEqual([0, 0, 0, Infinity]);
  expect(all([1, 2], [1, Number.NaN])).toEqual([0.5, Infinity, Infinity, -Infinity]);
  expect(all([], [])).toEqual([0, 0, 0, Infinity]);
});

test("lists of different lengths are refused", () => {
  expect(() => squaredDistortion([1, 2], [1])).toThrow(/2 values, but its reproduction has 1/);
});
