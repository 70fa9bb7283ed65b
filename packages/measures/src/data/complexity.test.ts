import { deflateRawSync } from "node:zlib";
import { createRandom } from "@bitloom/core";
import fc from "fast-check";
import { expect, test } from "vitest";
import {
  additiveComplexity,
  combinatorialComplexity,
  kolmogorovUpperBound,
  lempelZivComplexity,
  normalizedCompressionDistance,
  suffixComplexity,
} from "../index.js";
import { rePairJoins } from "./re-pair.js";

const bytes = (text) => new TextEncoder().encode(text);
const PROVERB = bytes("IF_WE_CANNOT_DO_AS_WE_WOULD_WE_SHOULD_DO_AS_WE_CAN");
const words = (maxLength) => fc.string({ unit: fc.constantFrom(..."aaabbc"), maxLength, size: "max" });

function countPhrases(text, overlap) {
  let phrases = 0;
  for (let at = 0; at < text.length; phrases++) {
    let length = 0;
    while (
      at + length < text.length &&
      text.slice(0, overlap ? at + length : at).includes(text.substr(at, length + 1))
    )
      length++;
    at += overlap ? length + 1 : Math.max(1, length);
  }
  return phrases;
}

/** Tries every way to split the longest word that is still needed. */
function fewestWords(needed) {
  if (needed.length === 0) return 0;
  const [longest, ...rest] = [...new Set(needed)].sort((a, b) => b.length - a.length);
  if (longest.length === 1) return 1 + rest.length;
  const splits = [...longest.slice(1)].map((_, at) => [longest.slice(0, at + 1), longest.slice(at + 1)]);
  return 1 + Math.min(...splits.map((parts) => fewestWords([...rest, ...parts])));
}

test("the sources' words have their printed complexities", () => {
  expect(suffixComplexity(PROVERB)).toBe(30);
  expect(suffixComplexity(bytes("aaaa"))).toBe(3);
  expect(additiveComplexity(bytes("aaaa"))).toEqual({ lower: 3, upper: 3 });
  expect(lempelZivComplexity(bytes("122121121212"))).toBe(5);
  expect(lempelZivComplexity(bytes("0001101001000101"))).toBe(6);
  expect(Math.ceil(combinatorialComplexity(PROVERB))).toBe(150);
  expect(2 ** combinatorialComplexity(bytes("mississippi"))).toBeCloseTo(34_650, 6);
});

test("the empty word has no complexity", () => {
  const empty = new Uint8Array(0);
  expect(
    [suffixComplexity, lempelZivComplexity, combinatorialComplexity].map((measure) => measure(empty)),
  ).toEqual([0, 0, 0]);
  expect(additiveComplexity(empty)).toEqual({ lower: 0, upper: 0 });
});

test("phrases are counted as their definitions say", () => {
  fc.assert(
    fc.property(words(60), (text) => {
      expect(suffixComplexity(bytes(text))).toBe(countPhrases(text, false));
      expect(lempelZivComplexity(bytes(text))).toBe(countPhrases(text, true));
    }),
  );
});

test("additive complexity equals a search of every split", () => {
  fc.assert(
    fc.property(words(9), (text) => {
      const fewest = fewestWords(text ? [text] : []);
      expect(additiveComplexity(bytes(text))).toEqual({ lower: fewest, upper: fewest });
    }),
  );
});

test("a run of one letter takes its shortest addition chain", () => {
  const chains = { 15: 5, 23: 6, 27: 6, 29: 7, 31: 7, 47: 8, 77: 8 };
  for (const [length, steps] of Object.entries(chains)) {
    expect(additiveComplexity(new Uint8Array(Number(length)))).toEqual({
      lower: steps + 1,
      upper: steps + 1,
    });
  }
});

test("suffix complexity is at most additive complexity, which is at most Re-Pair's and is the same backwards", () => {
  fc.assert(
    fc.property(words(32), (text) => {
      const { lower, upper } = additiveComplexity(bytes(text));
      expect(lower).toBe(upper);
      expect(suffixComplexity(bytes(text))).toBeLessThanOrEqual(upper);
      expect(suffixComplexity(bytes(text)) - 1).toBeLessThanOrEqual(rePairJoins(bytes(text)));
      expect(additiveComplexity(bytes(text).reverse()).upper).toBe(upper);
    }),
  );
});

test("long runs and Fibonacci words are bounded closely", () => {
  expect(additiveComplexity(new Uint8Array(2 ** 17))).toEqual({ lower: 18, upper: 18 });
  let [shorter, longer] = ["a", "ab"];
  for (let step = 0; step < 22; step++) [shorter, longer] = [longer, longer + shorter];
  const { lower, upper } = additiveComplexity(bytes(longer));
  expect(upper).toBe(25);
  expect(lower).toBeGreaterThanOrEqual(24);
});

test("a compressor bounds complexity from above, and finds what is alike", () => {
  const [noise, other] = [1, 2].map((seed) => createRandom(seed).bytes(4000));
  expect(kolmogorovUpperBound(noise, [deflateRawSync])).toBe(32_001);
  expect(kolmogorovUpperBound(new Uint8Array(4000), [deflateRawSync])).toBeLessThan(300);
  expect(normalizedCompressionDistance(noise, noise.with(9, 0), deflateRawSync)).toBeLessThan(0.05);
  expect(normalizedCompressionDistance(noise, other, deflateRawSync)).toBeGreaterThan(0.99);
  expect(() => kolmogorovUpperBound(noise, [async (data) => data])).toThrow(/not a promise/);
});
