import { CorruptDataError, concatBytes, createRandom } from "@bitloom/core";
import { sampleText } from "@bitloom/core/testing";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { phrasesOf } from "../phrases.js";
import { craft, PROVERB, spelled } from "../words.fixture.js";
import { decodeLz78, encodeLz78 } from "./lz78.js";
import { decodeLzw, encodeLzw } from "./lzw.js";

describe("lz78", () => {
  test("gives the textbook's pairs", () => {
    const phrases = phrasesOf(encodeLz78, Buffer.from("212112121"));
    const pairs = phrases.map(({ index, symbols }) => `(${index},${String.fromCharCode(symbols.at(-1))})`);
    expect(pairs.join(" ")).toBe("(0,2) (0,1) (1,1) (2,2) (4,1)");
    expect(phrases.map(({ bits }) => bits - 8)).toEqual([0, 1, 2, 2, 3]);
  });

  test("starts again when the dictionary is full", () => {
    expect(spelled(phrasesOf(encodeLz78, Buffer.from("a".repeat(14)), { bits: 2 }))).toBe(
      "a aa aaa aaaa a aa a",
    );
  });
});

describe("lzw", () => {
  test("the proverb takes 291 bits", () => {
    expect(phrasesOf(encodeLzw, PROVERB).reduce((sum, { bits }) => sum + bits, 0)).toBe(291);
    expect(encodeLzw(PROVERB).length).toBe(2 + Math.ceil(291 / 8));
  });

  test("after an escape start, an entry waits a step; after a full start, it does not", () => {
    const parse = (start) => phrasesOf(encodeLzw, Buffer.from("xyzaaaaaaaaaaa"), { start }).slice(3);
    expect(spelled(parse("full"))).toBe("a aa aaa aaaa a");
    // The letter's own index, 4, does not fit in the next step's two bits, so it is announced twice.
    expect(spelled(parse("escape"))).toBe("a a a a aa aa aaa");
    expect(parse("escape").map(({ index }) => index)).toEqual([0, 0, 4, 4, 6, 6, 8]);
  });

  test("the trace names each new entry", () => {
    const entries = phrasesOf(encodeLzw, Buffer.from("abab"), { start: "full" }).flatMap(
      ({ entry }) => entry ?? [],
    );
    expect([entries.map(({ index }) => index), spelled(entries)]).toEqual([[256, 257], "ab ba"]);
  });

  test.each(["escape", "full"])("a dictionary filled with noise gives way to text (%s start)", (start) => {
    const options = { start, bits: 12 };
    const parts = [createRandom(1).bytes(20_000), sampleText(100_000)];
    const joined = concatBytes(parts);
    const encoded = encodeLzw(joined, options);
    const apart = parts.reduce((sum, part) => sum + encodeLzw(part, options).length, 0);
    expect(encoded.length).toBeLessThan(1.1 * apart);
    expect(Buffer.compare(decodeLzw(encoded, options), joined)).toBe(0);
  });
});

const A = "01100001";
const decodeFull = (input) => decodeLzw(input, { start: "full" });

test.each([
  ["lz78, an unknown index", decodeLz78, [9], `${A} 1 ${A} 11 ${A}`, /not in the dictionary/],
  ["lz78, a phrase past the end", decodeLz78, [2], `${A} 1 ${A}`, /overflows/],
  ["lzw, an unknown index", decodeFull, [9, 2], `${A} 100000001`, /not in the dictionary/],
  ["lzw, an entry that must still wait", decodeLzw, [9, 4], `${A} ${A} 1 11`, /not in the dictionary/],
  ["lzw, a phrase past the end", decodeFull, [2, 2], `${A} 100000000`, /overflow/],
  ["lzw, too few phrases", decodeFull, [2, 1], A, /end before/],
])("%s is an error", (_, decode, header, bits, message) => {
  expect(() => decode(craft(header, bits))).toThrow(CorruptDataError);
  expect(() => decode(craft(header, bits))).toThrow(message);
});

test("lzw:start=delayed follows the textbook's figure 2.15", () => {
  function figure(text, alphabet) {
    const [entries, words] = [[...alphabet], []];
    for (let at = 0; at < text.length; ) {
      const usable = at === 0 ? entries : entries.slice(0, -1);
      const phrase = usable.reduce(
        (best, entry) => (text.startsWith(entry, at) && entry.length > best.length ? entry : best),
        "",
      );
      words.push(
        entries
          .indexOf(phrase)
          .toString(2)
          .padStart(Math.ceil(Math.log2(usable.length)), "0"),
      );
      entries.push(text.slice(at, at + phrase.length + 1));
      at += phrase.length;
    }
    return words;
  }
  function steps(text, alphabet) {
    const [events, options, alphabetSize] = [[], { start: "delayed" }, alphabet.length];
    const input = Uint8Array.from(text, (letter) => alphabet.indexOf(letter));
    const encoded = encodeLzw(input, options, { alphabetSize, trace: (event) => events.push(event) });
    expect(decodeLzw(encoded, options, { alphabetSize })).toEqual(input);
    return events;
  }
  expect(steps("aaaaaaa", "ab").map(({ length }) => length)).toEqual([1, 1, 2, 2, 1]);
  fc.assert(
    fc.property(fc.stringMatching(/^[aaabc]{0,80}$/), (text) => {
      expect(steps(text, "abc").map(({ word }) => word)).toEqual(figure(text, "abc"));
    }),
  );
});
