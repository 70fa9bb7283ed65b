import { createRandom } from "@bitloom/core";
import { expect, test } from "vitest";
import { flip, pick, randomBits } from "../codes.fixture.js";
import { awgnChannel, ldpcCode } from "../index.js";
import { BASE_MATRICES } from "./ieee-802-11n.js";

const SIZES = [648, 1296, 1944].flatMap((n) =>
  [1 / 2, 2 / 3, 3 / 4, 5 / 6].map((rate) => [n, Math.round(n * rate)]),
);

test.each(SIZES)("(%i, %i) meets the standard's checks, and corrects hard and soft errors", (n, k) => {
  const code = ldpcCode({ n, k });
  const random = createRandom(n + k);
  const message = randomBits(random, k);
  const word = code.encode(message);
  expect(word.subarray(0, k)).toEqual(message);

  const z = n / 24;
  const rotated = (column, shift) => {
    const block = word.subarray(column * z, (column + 1) * z).join("");
    return BigInt(`0b${block.slice(shift)}${block.slice(0, shift)}`);
  };
  const rows = BASE_MATRICES[`${n}/${k}`]
    .trim()
    .split("\n")
    .map((line) => line.trim().split(/ +/));
  const sums = rows.map((row) =>
    row.reduce((sum, shift, column) => (shift === "-" ? sum : sum ^ rotated(column, Number(shift))), 0n),
  );
  expect(sums).toEqual(Array((n - k) / z).fill(0n));

  const errors = pick(random, n, (n - k) / 27).sort((left, right) => left - right);
  expect(code.decode(flip(word, errors))).toMatchObject({ ok: true, message, positions: errors });
  const erasures = pick(random, n, (n - k) / 2);
  expect(code.decode(flip(word, erasures), { erasures }).message).toEqual(message);
  expect(code.decodeSoft(awgnChannel({ ebN0: 4.5, rate: k / n }, random).send(word)).message).toEqual(
    message,
  );
});

test("it says when it failed, and does not take silence for the zero word", () => {
  const code = ldpcCode({ iterations: 10 });
  expect(code.decode(randomBits(createRandom(1), 648)).ok).toBe(false);
  expect(code.decodeSoft(new Float32Array(648)).ok).toBe(false);
  expect(() => code.decodeSoft(new Float32Array(648).fill(Number.NaN))).toThrow(/not a number/);
  expect(() => ldpcCode({ n: 1000 })).toThrow(/n is 648, 1296 or 1944/);
});
