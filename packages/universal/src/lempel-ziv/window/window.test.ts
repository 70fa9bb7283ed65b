import { BadOptionsError, CorruptDataError, createRandom, TruncatedDataError } from "@bitloom/core";
import { sampleText } from "@bitloom/core/testing";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { phrasesOf } from "../phrases.js";
import { craft, matchLengths, PROVERB, smallWords, spelled } from "../words.fixture.js";
import { decodeLz77, encodeLz77 } from "./lz77.js";
import { decodeLzfg, encodeLzfg } from "./lzfg.js";
import { decodeLzss, encodeLzss } from "./lzss.js";

const monotoneWord = (number) =>
  `${"1".repeat(number.toString(2).length - 1)}0${number.toString(2).slice(1)}`;

describe("lz77", () => {
  test.each(["plain", "bender-wolf"])("splits the textbook's word, with %s lengths", (lengths) => {
    expect(spelled(phrasesOf(encodeLz77, Buffer.from("122121121212"), { lengths }))).toBe("1 2 21 211 21212");
  });

  test("writes the triples", () => {
    const phrases = phrasesOf(encodeLz77, Uint8Array.of(0, 1, 0, 1, 0, 0), {}, { alphabetSize: 2 });
    expect(phrases.map(({ word }) => word)).toEqual(["0" + "0", "0" + "0" + "1", "10" + "11000" + "0"]);
  });

  test("Bender-Wolf sends the excess over the second best match, and on a tie over the best nearer one", () => {
    fc.assert(
      fc.property(smallWords, (word) => {
        for (const phrase of phrasesOf(encodeLz77, word, { lengths: "bender-wolf" })) {
          if (!phrase.distance) continue;
          const length = phrase.length - 1;
          const all = matchLengths(word, phrase.position, 999).map((rival) => Math.min(rival, length));
          const excess = length - Math.max(0, ...all.toSpliced(phrase.distance - 1, 1));
          const tieBreak =
            excess > 0 ? "" : monotoneWord(length - Math.max(0, ...all.slice(0, phrase.distance - 1)));
          expect(phrase.word.slice(phrase.position.toString(2).length, -8)).toBe(
            monotoneWord(excess + 1) + tieBreak,
          );
        }
      }),
    );
  });

  test("Bender-Wolf is shorter on text, and restores data with more and longer rivals than it tries", () => {
    const options = { lengths: "bender-wolf" };
    const text = sampleText(30_000);
    expect(encodeLz77(text, options).length).toBeLessThan(encodeLz77(text).length);
    const random = createRandom(1);
    for (const odds of [2, 300]) {
      const input = Uint8Array.from({ length: 40_000 }, () => Number(random.below(odds) === 0));
      expect(Buffer.compare(decodeLz77(encodeLz77(input, options), options), input)).toBe(0);
    }
  });
});

describe("lzss", () => {
  test("parses the proverb greedily, and spends what the textbook's formula says", () => {
    const phrases = phrasesOf(encodeLzss, PROVERB, { window: 64 });
    expect(spelled(phrases)).toBe(
      "I F _ W E _ C A N N O T _ D O _ A S _WE_ W O U L D _WE_ S H OULD_ DO_AS_WE_ CAN",
    );
    // 15 letters, and 15 copies: 10 of one letter, and one each of 4, 4, 5, 9 and 3.
    expect(phrases.reduce((sum, { bits }) => sum + bits, 0)).toBe(15 * 9 + 15 * 7 + (10 + 5 + 5 + 5 + 7 + 3));
  });

  test("copies only from the window, and only matches that are long enough", () => {
    const parse = (options) => spelled(phrasesOf(encodeLzss, Buffer.from("abcdabxabcd"), options));
    expect(parse({ window: 7, shortest: 3 })).toBe("a b c d a b x abcd");
    expect(parse({ window: 6 })).toBe("a b c d ab x ab c d");
  });
});

describe("lzfg", () => {
  test("groups literals into runs, and copies only from the start of a phrase", () => {
    // The last "bcd" cannot come from within the copy "abc", and its literals have no "d" after them.
    expect(spelled(phrasesOf(encodeLzfg, Buffer.from("abcXabcdYbcd")))).toBe("abcX abc dYbcd");
    expect(spelled(phrasesOf(encodeLzfg, Buffer.from("abcXabcdYabcd")))).toBe("abcX abc dY abcd");
  });

  test("each copy is the longest from any earlier start in the window", () => {
    fc.assert(
      fc.property(smallWords, fc.integer({ min: 1, max: 60 }), (word, window) => {
        const starts = new Set();
        for (const { position, length, literals = 1, distance } of phrasesOf(encodeLzfg, word, { window })) {
          const lengths = matchLengths(word, position, window).filter((_, back) =>
            starts.has(position - back - 1),
          );
          if (distance)
            expect([starts.has(position - distance), length]).toEqual([true, Math.max(...lengths)]);
          else expect(Math.max(0, ...lengths)).toBeLessThan(2);
          for (let offset = 0; offset < literals; offset++) starts.add(position + offset);
        }
      }),
    );
  });
});

const A = "01100001";
const HUGE = `${"1".repeat(70)}0${"0".repeat(70)}`;

test.each([
  ["lz77, a distance before the start", decodeLz77, [9], `0 ${A} 0 0 ${A} 11 100 ${A}`, /before the start/],
  ["lz77, a length past the end", decodeLz77, [3], `0 ${A} 1 11000 ${A}`, /overflows/],
  ["lz77, a length over 2^53", decodeLz77, [3], `0 ${A} 1 ${HUGE} ${A}`, /overflows/],
  ["lz77, a length with no distance", decodeLz77, [3], `0 ${A} 0 100 ${A}`, /only one of/],
  ["lz77, bytes after the end", decodeLz77, [1], `0 ${A} ${A}`, /follow the last/],
  ["lzss, a distance before the start", decodeLzss, [9], `0 ${A} 1 000000000001 0`, /before the start/],
  ["lzss, a length past the end", decodeLzss, [2], `0 ${A} 1 000000000000 100`, /overflows/],
  ["lzfg, a copy with nothing before it", decodeLzfg, [9], "101", /before the first/],
  ["lzfg, a run past the end", decodeLzfg, [1], `100 100 ${A} ${A}`, /overflows/],
  ["lzfg, a copy past the end", decodeLzfg, [3], `100 0 ${A} 100`, /overflows/],
])("%s is an error", (_, decode, header, bits, message) => {
  expect(() => decode(craft(header, bits))).toThrow(CorruptDataError);
  expect(() => decode(craft(header, bits))).toThrow(message);
});

test("cut data and bad options are typed errors", () => {
  expect(() => decodeLzss(encodeLzss(PROVERB).subarray(0, 20))).toThrow(TruncatedDataError);
  expect(() => encodeLz77(PROVERB, { window: 0 })).toThrow(BadOptionsError);
  expect(() => encodeLzss(PROVERB, { code: "unary" })).toThrow(BadOptionsError);
});
