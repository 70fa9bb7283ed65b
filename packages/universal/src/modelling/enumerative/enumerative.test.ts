import { BadInputError, CorruptDataError, createRandom, LimitExceededError } from "@bitloom/core";
import { checkCodec } from "@bitloom/core/testing";
import { expect, test } from "vitest";
import { PROVERB, sum } from "../models.fixture.js";
import { bitsFor, MixedRadix } from "./big-number.js";
import { enumerativeCodec } from "./codec.js";
import { COMPOSITION_CODES } from "./composition.js";
import { decodeEnumerative, encodeEnumerative } from "./enumerative.js";
import { compositionOf, countWords, rankWord, unrankWord } from "./ranking.js";

/** Every word of a length over `letters` letters, in dictionary order. */
function allWords(length, letters) {
  return Array.from({ length: letters ** length }, (_, index) =>
    [...index.toString(letters).padStart(length, "0")].map(Number),
  );
}

function costs(composition) {
  const events = [];
  const encoded = encodeEnumerative(PROVERB, { composition }, { trace: (event) => events.push(event) });
  expect(encoded.length).toBe(1 + Math.ceil(sum(events.map(({ bits }) => bits)) / 8));
  return events.map(({ bits }) => bits);
}

test("the proverb takes 193 and 150 bits with its composition ranked", () => {
  const [composition, rounding, word] = costs("rank");
  expect(composition + rounding).toBeCloseTo(193, 9);
  expect(word).toBe(150);
});

test("the proverb takes 284 bits with its composition sorted", () => {
  const bits = costs("sorted");
  expect(bits[0]).toBeCloseTo(26.04, 2);
  expect(bits[1]).toBeCloseTo(107.64, 2);
  expect(sum(bits)).toBeCloseTo(284, 9);
});

test("the book-stack ranks of the proverb's last column take 94 bits", () => {
  const ranks =
    "e 0 e 0 0 0 0 0 e 0 e 0 0 0 e e e e 0 e 0 2 0 e 6 e 0 9 5 0 e 0 0 2 0 0 0 0 1 0 e 0 4 e 2 10 e 4 2 3";
  expect(bitsFor(countWords(compositionOf(ranks.replaceAll("e", "11").split(" ").map(Number), 12)))).toBe(94);
});

test("a rank is the word's place in the dictionary order of its anagrams", () => {
  const seen = new Map();
  for (const word of allWords(6, 3)) {
    const counts = compositionOf(word, 3);
    const rank = seen.get(String(counts)) ?? 0n;
    expect(rankWord(word)).toBe(rank);
    expect(unrankWord(rank, counts)).toEqual(word);
    seen.set(String(counts), rank + 1n);
  }
  for (const [counts, words] of seen) expect(countWords(counts.split(",").map(Number))).toBe(words);
  expect([rankWord([]), unrankWord(0n, []), countWords([])]).toEqual([0n, [], 1n]);
});

test("a composition's rank is its place in dictionary order", () => {
  const compositions = allWords(4, 6).filter((counts) => sum(counts) === 5);
  for (const [rank, counts] of compositions.entries()) {
    const number = new MixedRadix();
    COMPOSITION_CODES.rank.put(number, counts, 5);
    expect([number.value, number.range]).toEqual([BigInt(rank), 56n]);
    expect(COMPOSITION_CODES.rank.take(new MixedRadix(BigInt(rank)), 5, 4)).toEqual(counts);
  }
});

test("the last word of a long composition has the last rank", () => {
  const word = createRandom(1).bytes(3000).sort().reverse();
  expect(rankWord(word)).toBe(countWords(compositionOf(word, 256)) - 1n);
});

test("enumerative passes the conformance kit", () => {
  expect(checkCodec(enumerativeCodec, { maxLength: 100 })).toEqual([]);
});

test("bad input gets a typed error", () => {
  for (const word of [[-1], [0.5], [Number.NaN], [65_536], [1n], "abc", 5, undefined, new Set([1, 0])])
    expect(() => rankWord(word)).toThrow(BadInputError);
  for (const rank of [-1n, 3n, 1]) expect(() => unrankWord(rank, [2, 1])).toThrow(BadInputError);
  for (const counts of [[2, -1], [2n, 1n], 5, new Map([[0, 2]])]) {
    expect(() => countWords(counts)).toThrow(BadInputError);
    expect(() => unrankWord(0n, counts)).toThrow(BadInputError);
  }
  expect(() => encodeEnumerative(Uint8Array.of(2), {}, { alphabetSize: 2 })).toThrow(BadInputError);
  expect(() => encodeEnumerative(new Uint8Array(16_385))).toThrow(LimitExceededError);
  expect(() => decodeEnumerative(encodeEnumerative(PROVERB).subarray(0, 20))).toThrow(CorruptDataError);
  expect(() => decodeEnumerative(Uint8Array.of(255, 255, 127, 0))).toThrow(CorruptDataError);
});
