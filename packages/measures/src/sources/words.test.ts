import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { additiveComplexity } from "../data/additive.js";
import { avoidingWords } from "./avoidance.js";
import { closedClasses, markovSource } from "./source.js";

const wordsOf = (length, letters) =>
  length === 0
    ? [""]
    : wordsOf(length - 1, letters).flatMap((word) => [...letters].map((letter) => word + letter));
const binomial = (n, k) => (k === 0 ? 1 : Math.max(0, (binomial(n - 1, k - 1) * n) / k));

describe("words that avoid patterns", () => {
  test("with k ones and no two together number C(n - k + 1, k), as in the slides' problem 1.3", () => {
    const { count } = avoidingWords(["11"], "01");
    for (let times = 0; times <= 12; times++)
      expect(Number(count(12, { letter: "1", times }))).toBe(binomial(13 - times, times));
    expect(count(98)).toBe(354224848179261915075n);
  });

  test("are those that a search finds", () => {
    fc.assert(
      fc.property(
        fc.array(fc.stringMatching(/^[abc]{1,4}$/), { maxLength: 4 }),
        fc.nat(6),
        (patterns, length) => {
          const found = wordsOf(length, "abc").filter(
            (word) => !patterns.some((pattern) => word.includes(pattern)),
          );
          expect(avoidingWords(patterns, "abc").count(length)).toBe(BigInt(found.length));
        },
      ),
    );
  });

  test.each([
    [["11"], (1 + Math.sqrt(5)) / 2],
    [["111"], 1.839286755214161],
    [["11", "00000000"], 2 ** 0.679286],
    [["01"], 1],
    [["0", "11"], 0],
    [[], 2],
  ])("%j leave a growth rate of %f", (patterns, rate) =>
    expect(avoidingWords(patterns, "01").growthRate).toBeCloseTo(rate, 5),
  );

  test("are not counted beyond the limit", () =>
    expect(() => avoidingWords(["11"], "01").count(1e9)).toThrow(/limit/));
});

describe("the additive complexity of a set", () => {
  const complexity = (words) => additiveComplexity(words.map((word) => Buffer.from(word)));

  test("of a tree's words is their number, as in the slides' problem 4.2", () => {
    const tree = [1, 2, 3, 4, 5, 6].flatMap((length) => wordsOf(length, "ab"));
    expect(complexity(["", ...tree])).toEqual({ lower: 126, upper: 126 });
  });

  test("is that of the shortest sequence", () => {
    function fits(made, wanted, joins) {
      const missing = wanted.filter((word) => !made.includes(word)).length;
      if (missing === 0 || missing > joins) return missing === 0;
      const next = new Set(made.flatMap((left) => made.map((right) => left + right)));
      return [...next].some(
        (word) =>
          !made.includes(word) &&
          wanted.some((whole) => whole.includes(word)) &&
          fits([...made, word], wanted, joins - 1),
      );
    }
    fc.assert(
      fc.property(fc.array(fc.stringMatching(/^[ab]{1,5}$/), { minLength: 1, maxLength: 3 }), (words) => {
        const [letters, wanted] = [[...new Set(words.join(""))], [...new Set(words)]];
        let joins = 0;
        while (!fits(letters, wanted, joins)) joins++;
        expect(complexity(words)).toEqual({ lower: letters.length + joins, upper: letters.length + joins });
      }),
    );
  });
});

describe("a chain with several closed classes", () => {
  // A gambler with 0 to 3 coins wins one with probability 1/3.
  const ruin = [
    [1, 0, 0, 0],
    [2 / 3, 0, 1 / 3, 0],
    [0, 2 / 3, 0, 1 / 3],
    [0, 0, 0, 1],
  ];

  test("ends in each as the gambler's ruin says", () => {
    expect(closedClasses(ruin).map(({ contexts }) => contexts)).toEqual([[0], [3]]);
    expect(markovSource(ruin, { start: [0, 1, 0, 0] }).stationary).toEqual([
      expect.closeTo(6 / 7, 14),
      0,
      0,
      expect.closeTo(1 / 7, 14),
    ]);
    expect(() => markovSource(ruin)).toThrow(/--start/);
  });

  test("has the mean of their entropy rates", () => {
    const rows = [
      [0.5, 0.5, 0],
      [0.5, 0.5, 0],
      [0, 0, 1],
    ];
    expect(closedClasses(rows).map(({ entropyRate }) => entropyRate)).toEqual([1, 0]);
    expect(markovSource(rows, { start: [0.25, 0, 0.75] }).entropyRate).toBe(0.25);
  });
});
