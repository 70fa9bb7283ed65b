import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { eliasDelta, eliasGamma, eliasOmega, levenshteinSimplified } from "./elias.js";
import { truncatedBinary } from "./golomb.js";
import { levenshtein, levenshteinPositive, levenshteinW } from "./levenshtein.js";
import { integerRedundancy, levenshteinBounds } from "./redundancy.js";
import { formatCodeword, parseCodewords } from "./text.js";
import { zeta } from "./zeta.js";

const large = fc.nat(3000).chain((bits) => fc.bigInt(1n << BigInt(bits), 2n << BigInt(bits)));
const radixes = fc.integer({ min: 2, max: 12 });

test("the depth is the paper's m(n)", () => {
  expect([0, 1, 37, 100, 65_535, 65_536, 2n ** 1000n].map((n) => levenshteinBounds(n).depth)).toEqual([
    0, 1, 4, 4, 4, 5, 5,
  ]);
  expect(levenshteinBounds(65_536).logarithmSum).toBe(16 + 4 + 2 + 1 + 0);
  expect(levenshteinBounds(65_536).redundancy).toBeCloseTo(7 - 5 * 0.528766, 5);
  expect(integerRedundancy(levenshtein(), 37)).toBe(7);
});

describe("Theorem 4", () => {
  test.each([
    [2, 16, 65_536],
    [3, 3, 27],
    [5, 5, 3125],
  ])(
    "in radix %i, lengths at the bound would take a fixed share of Kraft's sum from %i to %i, as at every depth",
    (radix, from, to) => {
      let sum = 0;
      for (let n = from; n < to; n++)
        sum += radix ** -(levenshteinBounds(n, radix).redundancy + Math.log(n) / Math.log(radix));
      // Lemma 1: the integral is 1. The sum of a falling function is a little more.
      expect(sum).toBeGreaterThan(1);
      expect(sum).toBeLessThan(1.3);
    },
  );

  test("each of our binary codes is above the bound, once n is large", () => {
    const codes = [
      eliasGamma,
      eliasDelta,
      eliasOmega,
      levenshtein(),
      levenshteinPositive,
      levenshteinSimplified,
      zeta(4),
    ];
    fc.assert(
      fc.property(
        large.map((n) => n << 64n),
        (n) => codes.every((code) => integerRedundancy(code, n) > levenshteinBounds(n).redundancy),
      ),
    );
  });

  test("the paper's codes are within a multiple of m(n) of it", () => {
    fc.assert(
      fc.property(large, radixes, (n, radix) => {
        const { redundancy, depth } = levenshteinBounds(n, radix);
        expect(integerRedundancy(levenshteinW(radix), n)).toBe(integerRedundancy(levenshtein(radix), n));
        expect(Math.abs(integerRedundancy(levenshtein(radix), n) - redundancy)).toBeLessThanOrEqual(
          1.53 * depth + 1e-9,
        );
      }),
    );
  });
});

test("Theorem 5: a machine's crossings of the digits must all differ, and even the shortest such take longer than the bound", () => {
  fc.assert(
    fc.property(large, radixes, fc.integer({ min: 2, max: 9 }), (n, radix, states) => {
      const digits = n.toString(radix).length;
      let steps = 0;
      for (let length = 1, left = digits; left > 0; left -= states ** length++)
        steps += length * Math.min(left, states ** length);
      const bound = levenshteinBounds(n, radix).delay(states);
      expect(steps / digits).toBeGreaterThan(bound);
      if (digits > 1) expect(steps / digits).toBeLessThan(bound + 5);
    }),
  );
});

describe("zeta", () => {
  test("has the words of Boldi and Vigna's table", () => {
    const words = (k) => [1, 2, 3, 4, 5, 8, 16].map((n) => formatCodeword(zeta(k), n)).join(" ");
    expect(words(2)).toBe("10 110 111 01000 01001 011000 00100000");
    expect(words(3)).toBe("100 1010 1011 1100 1101 0100000 01010000");
  });

  test("follows its definition", () => {
    fc.assert(
      fc.property(fc.integer({ min: 1, max: 2 ** 40 }), fc.integer({ min: 1, max: 8 }), (n, k) => {
        const h = Math.floor((n.toString(2).length - 1) / k);
        const word = `${"0".repeat(h)}1${formatCodeword(truncatedBinary(2 ** (h * k + k) - 2 ** (h * k)), n - 2 ** (h * k))}`;
        expect([formatCodeword(zeta(k), n), zeta(k).length(n), parseCodewords(zeta(k), word)]).toEqual([
          word,
          word.length,
          [BigInt(n)],
        ]);
      }),
    );
  });
});
