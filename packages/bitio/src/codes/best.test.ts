import { BadInputError, createRandom } from "@bitloom/core";
import { expect, test } from "vitest";
import {
  bestIntegerCode,
  golomb,
  integerCode,
  integerCodeIds,
  optimalGolombParameter,
  zigzag,
} from "../index.js";

const bitsOf = (code, values) => values.reduce((sum, value) => sum + code.length(value), 0);
const geometric = (random, mean) => Math.floor(-mean * Math.log(1 - random.float()));

const everyCode = [
  ...integerCodeIds().filter((id) => !/^golomb|rice|truncated|zigzag/.test(id)),
  ...Array.from({ length: 300 }, (_, index) => [
    `golomb:m=${index + 1}`,
    `truncated-binary:size=${index + 2}`,
    `exp-golomb:k=${index % 12}`,
  ]).flat(),
].map(integerCode);

test("no code and parameter does better", () => {
  const random = createRandom(1);
  for (let round = 0; round < 90; round++) {
    const draw = [
      () => geometric(random, round),
      () => Math.min(250, Math.floor(1 / random.float() ** 2)),
      () => geometric(random, 20) - 15,
    ][round % 3];
    const values = Array.from({ length: 1 + random.below(20) }, draw);
    const codes = values.some((value) => value < 0) ? everyCode.map((code) => zigzag(code)) : everyCode;
    const usable = codes.filter(({ min, max }) => values.every((value) => value >= min && value <= max));
    const { code, bits } = bestIntegerCode(values);
    expect(bits).toBe(bitsOf(integerCode(code.name), values));
    expect(bits).toBeLessThanOrEqual(Math.min(...usable.map((other) => bitsOf(other, values))));
  }
});

test("a geometric source gets a Golomb code near the one that theory gives", () => {
  const random = createRandom(2);
  const values = Array.from({ length: 20_000 }, () => geometric(random, 1e6));
  const m = optimalGolombParameter(Math.exp(-1e-6));
  const { code, bits } = bestIntegerCode(values);
  expect(Math.abs(Number(code.name.replace("golomb:m=", "")) / m - 1)).toBeLessThan(0.1);
  expect(bits).toBeLessThanOrEqual(bitsOf(golomb(m), values));
});

test("huge values, and bad ones", () => {
  expect(bestIntegerCode([1, 2n ** 1023n]).bits).toBe(1 + 1041);
  expect(bestIntegerCode([Number.MAX_SAFE_INTEGER, 2 ** 52]).bits).toBeLessThanOrEqual(110);
  for (const values of [[], [1, 0.5], [Number.NaN]])
    expect(() => bestIntegerCode(values)).toThrow(BadInputError);
});
