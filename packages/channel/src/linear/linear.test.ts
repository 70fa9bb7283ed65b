import { BadOptionsError, createRandom, LimitExceededError } from "@bitloom/core";
import { describe, expect, test } from "vitest";
import { allWords, distance, flip, randomBits, subsets } from "../codes.fixture.js";
import {
  Codebook,
  gilbertBound,
  golayCode,
  greedyCode,
  hammingBound,
  isPerfect,
  LinearCode,
  randomCode,
  randomLinearCode,
  singletonBound,
} from "../index.js";

const TERNARY_GOLAY = [
  "10000011111",
  "01000001221",
  "00100010122",
  "00010021012",
  "00001022101",
  "00000112210",
];
const weights = (code) =>
  Object.fromEntries([...code.weightDistribution().entries()].filter(([, count]) => count));

describe("linear codes", () => {
  test("Hamming's check matrix gives the textbook's code", () => {
    const code = new LinearCode({ check: ["0001111", "0110011", "1010101"] });
    expect(code.encode("1001").join("")).toBe("0011001");
    expect(code.syndrome("1001110").join("")).toBe("110");
    expect(code.decode("1001110")).toMatchObject({ message: Uint8Array.of(0, 1, 0, 0), positions: [5] });
    expect(weights(code)).toEqual({ 0: 1n, 3: 7n, 4: 7n, 7: 1n });
  });

  test("[I | P] and [-P' | I] give each other", () => {
    expect(
      new LinearCode({ generator: ["1011", "0112"], radix: 3 }).check.map((row) => row.join("")),
    ).toEqual(["2210", "2101"]);
    expect(
      new LinearCode({ check: ["2210", "2101"], radix: 3 }).generator.map((row) => row.join("")),
    ).toEqual(["1011", "0112"]);
  });

  test("the ternary Golay code has its known weights, and is perfect", () => {
    const code = new LinearCode({ generator: TERNARY_GOLAY, radix: 3 });
    expect(weights(code)).toEqual({ 0: 1n, 5: 132n, 6: 132n, 8: 330n, 9: 110n, 11: 24n });
    expect(isPerfect({ n: 11, radix: 3, size: 729, distance: code.minimumDistance() })).toBe(true);
  });

  test("a code with 2^120 words is counted through its dual", () => {
    const check = Array.from({ length: 7 }, (_, bit) =>
      Array.from({ length: 127 }, (_, column) => ((column + 1) >> bit) & 1),
    );
    const counts = new LinearCode({ check }).weightDistribution();
    expect(counts.slice(0, 4)).toEqual([1n, 0n, 0n, (127n * 126n) / 6n]);
    expect(counts.reduce((sum, count) => sum + count)).toBe(2n ** 120n);
  });

  test.each([
    [2, 8, 3],
    [2, 7, 5],
    [3, 5, 2],
    [5, 4, 2],
  ])("over GF(%i), a (%i, %i) code decodes every word as a search of its list does", (radix, n, k) => {
    const rows = randomLinearCode({ n, k, radix, seed: n }).generator;
    // Adding each row to the one before it makes the matrix unsystematic.
    const generator = rows.map((row, index) =>
      row.map((symbol, column) => (symbol + (rows[index + 1]?.[column] ?? 0)) % radix),
    );
    const code = new LinearCode({ generator, radix });
    const messages = allWords(k, radix);
    const list = new Codebook(
      messages.map((message) => code.encode(message)),
      { radix },
    );
    expect(code.minimumDistance()).toBe(list.minimumDistance());
    for (const word of allWords(n, radix)) {
      const [result, expected] = [code.decode(word), list.decode(word)];
      if (expected.ok)
        expect(`${result.message} ${result.positions}`).toBe(
          `${messages[expected.index]} ${expected.positions}`,
        );
      else expect(expected.candidates.map((index) => `${messages[index]}`)).toContain(`${result.guess}`);
    }
  });

  test("syndrome decoding corrects every pattern of the Golay code's", () => {
    const rows = Array.from({ length: 12 }, (_, row) => golayCode().encode(flip(new Uint8Array(12), [row])));
    const code = new LinearCode({ generator: rows });
    const word = code.encode("101100111000");
    const wrong = [...subsets(23, 3)].filter(
      (errors) => `${code.decode(flip(word, errors)).positions}` !== `${errors}`,
    );
    expect(wrong).toEqual([]);
  });

  test("a long code of low rate is decoded by search", () => {
    const code = randomLinearCode({ n: 100, k: 6, seed: 1 });
    const message = randomBits(createRandom(1), 6);
    const errors = [...Array((code.minimumDistance() - 1) >> 1).keys()];
    expect(errors.length).toBeGreaterThan(12);
    expect(code.decode(flip(code.encode(message), errors))).toMatchObject({ message, positions: errors });
    expect(new LinearCode({ generator: ["1".repeat(40)] }).decode("01".repeat(20)).ok).toBe(false);
  });

  test.each([
    [{ generator: ["110", "011", "101"] }, /singular: row 3 is a combination/],
    [{ check: ["110", "000"] }, /singular: row 2 is all zeros/],
    [{ check: ["10", "01"] }, /no room for data/],
    [{ generator: ["10"], radix: 4 }, /must be a prime/],
    [{ generator: ["102"] }, /row 1 of the generator matrix has 2 at position 2/],
    [{ generator: ["101", "01"] }, /row 2 .* must have 3 symbols/],
    [{ generator: [] }, /array of rows/],
    [{}, /a generator matrix or a check matrix/],
  ])("refuses %j", (settings, reason) => {
    expect(() => new LinearCode(settings)).toThrow(BadOptionsError);
    expect(() => new LinearCode(settings)).toThrow(reason);
  });
});

describe("lists of words", () => {
  test("the textbook's (5, 2) code", () => {
    const code = new Codebook(["00000", "10110", "01011", "11101"]);
    expect(code.minimumDistance()).toBe(3);
    expect(code.decode("10111")).toMatchObject({ ok: true, index: 1, positions: [4] });
    expect(code.decode("11000")).toEqual({ ok: false, candidates: [0, 3] });
    expect(code.decode("11000", { erasures: [0, 1] }).index).toBe(0);
    const { regions, ties } = code.decisionRegions();
    expect(regions[0]).toEqual(["00000", "00001", "00010", "00100", "01000", "10000"]);
    expect([...regions, ties].map((region) => region.length)).toEqual([6, 6, 6, 6, 8]);
    expect(() => new Codebook(["01", "01"])).toThrow(/listed twice/);
  });

  test.each([
    [5, 3, 2, 4],
    [7, 3, 2, 16],
    [8, 4, 2, 16],
    [4, 3, 3, 9],
    [6, 4, 3, undefined],
    [3, 1, 2, 8],
  ])("the greedy code of length %i and distance %i, radix %i", (n, least, radix, size) => {
    const taken = [];
    for (const word of allWords(n, radix))
      if (taken.every((other) => distance(word, other) >= least)) taken.push(word);
    const shape = { n, distance: least, radix };
    const code = greedyCode(shape);
    expect(code.words).toEqual(taken.map((word) => word.join("")));
    expect(code.size).toBe(size ?? taken.length);
    expect(code.size).toBeGreaterThanOrEqual(gilbertBound(shape));
    expect(code.size).toBeLessThanOrEqual(hammingBound(shape));
    expect(code.size).toBeLessThanOrEqual(singletonBound(shape));
  });

  test("a random code depends on its seed alone", () => {
    const words = (seed) => randomCode({ n: 5, k: 4, seed }).words;
    expect(words(1)).toHaveLength(16);
    expect(words(1)).toEqual(words(1));
    expect(words(1)).not.toEqual(words(2));
  });
});

test("the bounds and the perfect codes", () => {
  const shape = { n: 7, distance: 3 };
  expect([gilbertBound(shape), hammingBound(shape), singletonBound(shape)]).toEqual([5n, 16n, 32n]);
  expect(hammingBound({ n: 127, distance: 3 })).toBe(2n ** 120n);
  expect(isPerfect({ n: 23, distance: 7, size: 4096 })).toBe(true);
  expect(isPerfect({ n: 24, distance: 8, size: 4096 })).toBe(false);
  expect(isPerfect({ n: 5, distance: 3, size: 4 })).toBe(false);
  expect(() => hammingBound({ n: 3, distance: 4 })).toThrow(BadOptionsError);
});

test("a search that is too large is refused before it starts", () => {
  const large = randomLinearCode({ n: 128, k: 64, seed: 1 });
  for (const search of [
    () => large.minimumDistance(),
    () => large.decode(new Uint8Array(128)),
    () => greedyCode({ n: 40, distance: 5 }),
    () => greedyCode({ n: 5000, distance: 5 }),
    () => randomCode({ n: 100, k: 50, seed: 1 }),
    () => new Codebook(["0".repeat(40), "1".repeat(40)]).decisionRegions(),
  ]) {
    expect(search).toThrow(LimitExceededError);
  }
});
