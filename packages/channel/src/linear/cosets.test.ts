import fc from "fast-check";
import { expect, test } from "vitest";
import { Codebook, toDigits } from "./codebook.js";
import { linearCodec } from "./codecs.js";
import { randomCode, randomLinearCode } from "./constructions.js";
import { LinearCode } from "./linear-code.js";

const EARLIEST = { ties: "earliest" };

test("with the earliest errors, the textbook's example 3.1.2 has the regions of its table 3.2", () => {
  const { regions, ties } = new Codebook(["00000", "10110", "01011", "11101"]).decisionRegions(EARLIEST);
  const printed = [
    "00000,00001,00010,00100,01000,10000,11000,10001",
    "10110,10111,10100,10010,11110,00110,01110,00111",
    "01011,01010,01001,01111,00011,11011,10011,11010",
    "11101,11100,11111,11001,10101,01101,00101,01100",
  ];
  expect([regions, ties]).toEqual([printed.map((region) => region.split(",").sort()), []]);
});

test("the chance of an error keeps its digits", () => {
  for (const p of [0.1, 1e-12])
    expect(new Codebook(["000", "111"]).errorProbability(p) / (3 * p ** 2 - 2 * p ** 3)).toBeCloseTo(1, 12);
  const hamming = new LinearCode({ check: ["0001111", "0110011", "1010101"] });
  expect(hamming.errorProbability(0.01)).toBeCloseTo(1 - 0.99 ** 7 - 0.07 * 0.99 ** 6, 14);
  expect(hamming.coveringRadius()).toBe(1);
});

test("a linear code's leaders, radius and errors are those that decoding every word gives", () => {
  const shapes = fc.constantFrom([6, 2, 2], [7, 3, 2], [4, 2, 3], [5, 1, 3], [3, 1, 5]);
  fc.assert(
    fc.property(shapes, fc.nat(), fc.constantFrom({}, EARLIEST), ([n, k, radix], seed, rule) => {
      const code = randomLinearCode({ n, k, radix, seed });
      const all = (length) =>
        Array.from({ length: radix ** length }, (_, value) => value.toString(radix).padStart(length, "0"));
      const list = new Codebook(
        all(k).map((message) => code.encode(message)),
        { radix },
      );
      const leaders = code.cosetLeaders();
      expect(leaders.map((leader) => toDigits(code.syndrome(leader)))).toEqual(all(n - k));
      expect(leaders.map(toDigits).sort()).toEqual(list.decisionRegions(EARLIEST).regions[0]);
      expect(code.coveringRadius()).toBe(list.coveringRadius());
      const chance = (word) =>
        [...word].reduce((product, digit) => product * (digit === "0" ? 0.8 : 0.2 / (radix - 1)), 1);
      const wrong = all(n).filter((word) => code.decode(word, rule).codeword?.some(Boolean) ?? true);
      const expected = wrong.reduce((sum, word) => sum + chance(word), 0);
      for (const each of [code, list]) expect(each.errorProbability(0.2, rule)).toBeCloseTo(expected, 12);
    }),
    { numRuns: 30 },
  );
});

test("a random code's symbols follow its input", () => {
  const digits = randomCode({ n: 200, k: 4, seed: 1, input: [0.7, 0, 0.3] }).words.join("");
  expect([digits.includes("1"), digits.replaceAll("0", "").length / digits.length]).toEqual([
    false,
    expect.closeTo(0.3, 1.7),
  ]);
  expect(() => randomCode({ n: 9, k: 2, seed: 1, input: [1, 0] })).toThrow(/too seldom/);
});

test("over its own alphabet, a ternary stage takes letters to letters and corrects them", () => {
  const [options, context] = [{ generator: "1011/0112", radix: 3 }, { alphabetSize: 3 }];
  const encoded = linearCodec.encode(Uint8Array.of(1, 2, 2), options, context);
  expect(toDigits(encoded)).toBe("120220220");
  expect([...linearCodec.decode(encoded.with(1, 0).with(7, 1), options, context)]).toEqual([1, 2, 2]);
});
