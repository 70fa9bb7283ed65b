import { expect, test } from "vitest";
import { BadOptionsError, createRandom } from "./index.js";

const mean = (values) => values.reduce((sum, value) => sum + value, 0) / values.length;

test("a seed and a stream fix the sequence", () => {
  const draw = (seed, stream) => String(createRandom(seed, stream).bytes(16));
  expect(draw(7, 1)).toBe(draw(7, 1));
  expect(new Set([draw(7, 1), draw(1, 7), draw(7, 2), draw(2 ** 32 + 7, 1), draw(7, 2 ** 32 + 1)]).size).toBe(
    5,
  );
  expect(() => createRandom(-1)).toThrow(BadOptionsError);
});

test("the first values of neighbouring streams are uniform", () => {
  const values = Array.from({ length: 20_000 }, (_, stream) => createRandom(1, stream).float());
  expect(mean(values)).toBeCloseTo(1 / 2, 2);
  expect(mean(values.slice(1).map((value, index) => value * values[index]))).toBeCloseTo(1 / 4, 2);
});

test("gaussian has the moments 0, 1 and 3", () => {
  const values = Array.from({ length: 400_000 }, createRandom(3).gaussian);
  for (const [power, moment] of [
    [1, 0],
    [2, 1],
    [4, 3],
  ])
    expect(mean(values.map((value) => value ** power))).toBeCloseTo(moment, 1);
});
