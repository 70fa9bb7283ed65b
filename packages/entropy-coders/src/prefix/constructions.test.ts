import {
  BadInputError,
  BadOptionsError,
  CorruptDataError,
  createRandom,
  TruncatedDataError,
} from "@bitloom/core";
import { describe, expect, test } from "vitest";
import {
  Fraction,
  fanoCode,
  gilbertMooreCode,
  huffmanCode,
  huffmanLengths,
  isPrefixFree,
  shannonCode,
  tunstallCode,
} from "../index.js";
import { leastCost, sum } from "../textbook.fixture.js";

const SOURCE = [0.35, 0.2, 0.15, 0.1, 0.1, 0.1];
const randomCounts = (random, most) =>
  Array.from({ length: 2 + random.below(most - 1) }, () => Math.ceil(2 ** (random.float() * 12)));

test("Shannon's code of the textbook's sources, from numbers, text and fractions", () => {
  expect(shannonCode(SOURCE)).toMatchObject({
    words: "00 010 100 1011 1100 1110".split(" "),
    averageLength: 2.95,
  });
  for (const spell of [
    (n) => 1 / n,
    (n) => `1/${n}`,
    (n) => new Fraction(1n, BigInt(n)),
    (n) => 24n / BigInt(n),
  ]) {
    expect(shannonCode([2, 3, 8, 24].map(spell)).words).toEqual(["0", "10", "110", "11110"]);
  }
  // A double cannot tell the first from a half.
  expect(shannonCode([2n ** 80n - 1n, 2n ** 80n + 1n]).words).toEqual(["10", "0"]);
  expect(shannonCode([1, 1e-300]).words[1]).toHaveLength(997);
});

test("the codes of Gilbert and Moore, Fano and Huffman", () => {
  expect(gilbertMooreCode([0.1, 0.6, 0.3]).words).toEqual(["00001", "01", "110"]);
  expect(fanoCode([15, 7, 6, 6, 5]).words).toEqual(["00", "01", "10", "110", "111"]);
  expect(fanoCode(new Array(9).fill(1), { radix: 3 }).words.join(" ")).toBe("00 01 02 10 11 12 20 21 22");
  expect(huffmanCode(SOURCE).averageLength).toBe(2.45);
  expect(huffmanCode(SOURCE).entropy).toBeCloseTo(2.401609, 6);
  const eleven = [0.25, 0.24, 0.15, 0.08, 0.07, 0.06, 0.05, 0.04, 0.03, 0.02, 0.01];
  expect(huffmanCode(eleven, { radix: 4 }).averageLength).toBe(1.54);
  expect(huffmanCode({ a: 5, b: 1, c: 1, d: 2 }).encode("abad")).toBe("0110010");
});

test("Huffman equals brute force in any radix and under any limit, and agrees with the fast builder", () => {
  const random = createRandom(1);
  for (let round = 0; round < 300; round++) {
    const counts = randomCounts(random, 10);
    const radix = 2 + (round % 3);
    const maxLength = Math.ceil(Math.log2(counts.length) / Math.log2(radix)) + [0, 1, 7][random.below(3)];
    const { words } = huffmanCode(counts, { radix, maxLength, canonical: round % 2 === 0 });
    const lengths = words.map(({ length }) => length);
    expect(isPrefixFree(words)).toBe(true);
    expect(Math.max(...lengths)).toBeLessThanOrEqual(maxLength);
    expect(sum(lengths.map((length, index) => length * counts[index]))).toBe(
      leastCost(counts, maxLength, radix),
    );
    if (radix === 2) expect([...huffmanLengths(counts, maxLength)]).toEqual(lengths);
  }
  expect(() => huffmanCode([1, 1, 1], { maxLength: 1 })).toThrow(BadOptionsError);
});

describe.each([
  ["Shannon", shannonCode, 1],
  ["Huffman", huffmanCode, 1],
  ["Fano", fanoCode, 2],
  ["Gilbert-Moore", gilbertMooreCode, 2],
])("%s", (name, construct, excess) => {
  test(`is prefix-free, with H <= mean length < H + ${excess}`, () => {
    const random = createRandom(2);
    for (let round = 0; round < 150; round++) {
      const counts = randomCounts(random, 40);
      const radix = [2, 2, 3, 5, 40][round % 5];
      const { words, averageLength } = construct(counts, { radix });
      const entropy =
        sum(counts.map((count) => (count / sum(counts)) * Math.log(sum(counts) / count))) / Math.log(radix);
      expect(isPrefixFree(words)).toBe(true);
      expect(averageLength).toBeGreaterThan(entropy - 1e-12);
      expect(averageLength).toBeLessThan(entropy + excess);
      if (name === "Gilbert-Moore") expect(words.toSorted()).toEqual(words);
    }
  });

  test("codes any symbols, or only one", () => {
    const symbols = [{}, null, 7n];
    const code = construct(new Map(symbols.map((symbol, index) => [symbol, index + 1])), { radix: ".-" });
    expect(code.decode(code.encode(symbols))).toEqual(symbols);
    expect(() => code.encode(["x"])).toThrow(/"x" has no codeword/);
    expect(() => code.decode("0")).toThrow(CorruptDataError);
    expect(() => code.decode(code.words[0].slice(0, -1))).toThrow(TruncatedDataError);
    const lone = construct({ a: 3 });
    expect(lone.decode(lone.encode("aaa"))).toEqual(["a", "a", "a"]);
  });

  test.each([
    [[1, -2], /-2/],
    [[0, 0], /all 0/],
    [[], /no weights/],
    [{ a: 1, b: 0 }, /"b" has probability zero/],
    [[1, Number.NaN], /NaN/],
    [[1, Number.POSITIVE_INFINITY], /Infinity/],
    [["1/0"], /1\/0/],
    ["123", /123/],
  ])("refuses the weights %j", (weights, message) => {
    expect(() => construct(weights)).toThrow(BadInputError);
    expect(() => construct(weights)).toThrow(message);
  });
});

test("Zipf's weights, whose common denominator is vast, are taken as decimals", () => {
  const weights = Array.from({ length: 20_000 }, (_, index) => 1 / (index + 1));
  const lengths = huffmanLengths(weights);
  expect(huffmanCode(weights).averageLength).toBeCloseTo(
    sum(weights.map((weight, index) => weight * lengths[index])) / sum(weights),
    9,
  );
});

describe("Tunstall", () => {
  test("extends the most probable phrase", () => {
    const code = tunstallCode({ a: 0.6, b: 0.3, c: 0.1 }, { wordLength: 3 });
    expect(code.phrases.map((phrase) => phrase.join(""))).toEqual([
      "aaa",
      "aab",
      "aac",
      "ab",
      "ac",
      "b",
      "c",
    ]);
    expect(code.averageLength).toBeCloseTo(3 / (1 + 0.6 + 0.36), 12);
    expect(code.encode("abca")).toBe("011110000");
    expect(code.decode("011110000", 4).join("")).toBe("abca");
    expect(() => code.decode("111")).toThrow(CorruptDataError);
  });

  test("leaves no phrase more probable than one that it extended", () => {
    const random = createRandom(4);
    for (let round = 0; round < 40; round++) {
      const counts = Array.from({ length: 2 + random.below(5) }, () => 1 + random.below(20));
      const { phrases, probabilities, averageLength, entropy } = tunstallCode(counts, {
        wordLength: 4,
        radix: 2 + (round % 3),
      });
      const parents = phrases.map(
        (phrase, index) => (probabilities[index] * sum(counts)) / counts[phrase.at(-1)],
      );
      expect(Math.max(...probabilities)).toBeLessThan(Math.min(...parents) * (1 + 1e-9));
      expect(sum(probabilities)).toBeCloseTo(1, 9);
      expect(averageLength).toBeGreaterThan(entropy - 1e-9);
    }
  });

  test("one symbol, and too few words", () => {
    const lone = tunstallCode({ a: 1 }, { wordLength: 1 });
    expect(lone.decode(lone.encode("aa"))).toEqual(["a", "a"]);
    expect(() => tunstallCode([1, 1, 1], { wordLength: 1 })).toThrow(BadOptionsError);
  });
});
