import { BitReader, BitWriter } from "@bitloom/bitio";
import { BadInputError, BitloomError, createRandom } from "@bitloom/core";
import { expect, test } from "vitest";
import {
  codeFromLengths,
  codeTree,
  completeCode,
  completeLengths,
  findAmbiguity,
  huffmanCode,
  isComplete,
  isPrefixFree,
  isSuffixFree,
  isUniquelyDecodable,
  kraftSum,
  readCodeLevels,
  readCodeTree,
  writeCodeLevels,
  writeCodeTree,
} from "../index.js";

test.each([
  ["00 01 10 11", true, true, true, true],
  ["1 01 001 000", true, false, true, true],
  ["1 10 100 000", false, true, true, false],
  ["010 0", false, false, true, false],
  ["0 1 10 01", false, false, false, false],
  ["0 10", true, false, true, false],
  ["0 0", false, false, false, false],
  ["1", true, true, true, false],
])("%s: prefix-free %s, suffix-free %s, uniquely decodable %s, complete %s", (text, ...expected) => {
  const checks = [isPrefixFree, isSuffixFree, isUniquelyDecodable, isComplete];
  expect(checks.map((check) => check(text.split(" ")))).toEqual(expected);
});

/** The length of the shortest string with two readings, up to `limit`, by counting every reading. */
function shortestAmbiguous(words, limit) {
  const readings = [new Map([["", 1]])];
  for (let length = 1; length <= limit; length++) {
    readings.push(new Map());
    for (const word of words) {
      for (const [text, count] of readings[length - word.length] ?? []) {
        if (readings[length].has(text + word)) return length;
        readings[length].set(text + word, count);
      }
    }
  }
  return undefined;
}

test("the witness has two readings, and brute force finds none shorter", () => {
  const random = createRandom(1);
  const verdicts = new Set();
  for (let round = 0; round < 400; round++) {
    const word = () => Array.from({ length: 1 + random.below(5) }, () => "ab"[random.below(2)]).join("");
    const words = Array.from({ length: 2 + random.below(4) }, word);
    const ambiguity = findAmbiguity(words);
    verdicts.add(!ambiguity);
    expect(shortestAmbiguous(words, ambiguity?.text.length ?? 12)).toBe(ambiguity?.text.length);
    if (!ambiguity) {
      expect(kraftSum(words.map(({ length }) => length)) <= 1).toBe(true);
      continue;
    }
    const { text, parses } = ambiguity;
    expect(parses.map((parse) => parse.map((index) => words[index]).join(""))).toEqual([text, text]);
    expect(parses[0]).not.toEqual(parses[1]);
  }
  expect(verdicts.size).toBe(2);
  expect(isUniquelyDecodable(["", "1"])).toBe(false);
});

test("Kraft sums are exact", () => {
  expect(String(kraftSum([1, 2, 3]))).toBe("7/8");
  expect(String(kraftSum([1, 1, 2, 2, 2], 3))).toBe("1");
  const almost = Array.from({ length: 80 }, (_, index) => index + 1);
  expect(isComplete(codeFromLengths(almost))).toBe(false);
  expect(isComplete(codeFromLengths([...almost, 80]))).toBe(true);
  expect(() => codeFromLengths([...almost, 80, 200])).toThrow(/Kraft/);
  expect(Number(kraftSum([1, 2000]))).toBe(0.5);
});

test("a code from its lengths, in any digits", () => {
  expect(codeFromLengths([2, 1, 3])).toEqual(["10", "0", "110"]);
  expect(codeFromLengths([2, 1, 1, 2], 3)).toEqual(["20", "0", "1", "21"]);
  expect(codeFromLengths([1, 2], "🙂🙃")).toEqual(["🙂", "🙃🙂"]);
  expect(codeFromLengths([1, 2, 2], 256)).toEqual(["\0", "\x01\0", "\x01\x01"]);
  expect(() => codeFromLengths([1, 1, 2])).toThrow(/their sum is 5\/4/);
  for (const length of [-1, 1.5, Number.NaN, 1e9]) expect(() => kraftSum([length])).toThrow(String(length));
});

test("completing a code", () => {
  const random = createRandom(2);
  for (let round = 0; round < 100; round++) {
    const lengths = Array.from({ length: 2 + random.below(7) }, () => 3 + random.below(8));
    const expected = [...lengths];
    while (kraftSum(expected) < 1) expected[expected.lastIndexOf(Math.max(...expected))]--;
    expect(completeLengths(lengths)).toEqual(expected);
    expect(String(kraftSum(expected))).toBe("1");
    expect(isComplete(completeCode(codeFromLengths(lengths, 3), 3), 3)).toBe(true);
  }
  expect(completeCode(["0", "110"])).toEqual(["0", "110", "10", "111"]);
  expect(() => completeCode(["0", "01"])).toThrow(BadInputError);
});

test("the tree of a code", () => {
  const leaf = (prefix, index) => ({ prefix, index, children: {} });
  expect(codeTree(["10", "0"])).toEqual({
    prefix: "",
    children: { 0: leaf("0", 1), 1: { prefix: "1", children: { 0: leaf("10", 0) } } },
  });
});

function wordsOfLetters(table) {
  const words = new Array(256).fill("");
  for (const entry of table.split(" ")) words[entry.charCodeAt(0)] = entry.slice(1);
  return words;
}

test("the textbook's tree takes 29 + 120 bits, and its canonical code 19 + 105", () => {
  const tree = wordsOfLetters(
    "I010000 F010001 _00 W100 E0101 C01001 A1010 N1011 O110 T011110 D0110 S1110 U1111 L01110 H011111",
  );
  const canonical = wordsOfLetters(
    "_00 O010 W011 A1000 D1001 E1010 N1011 S1100 U1101 C11100 L11101 F111100 H111101 I111110 T111111",
  );
  const writer = new BitWriter();
  writeCodeTree(writer, tree);
  expect(writer.position + 178).toBe(327);
  writeCodeLevels(writer, tree);
  expect(writer.position - 149 + 178).toBe(302);
  const reader = new BitReader(writer.toBytes());
  expect(reader.peekBits(29)).toBe(0b00010000010100110111101101111);
  expect(readCodeTree(reader)).toEqual(tree);
  expect(readCodeLevels(reader)).toEqual(canonical);
});

test.each([
  [writeCodeTree, readCodeTree],
  [writeCodeLevels, readCodeLevels],
])("a sent code comes back, and noise gives a code or a typed error", (write, read) => {
  const random = createRandom(3);
  for (const size of [1, 2, 3, 5, 300]) {
    const { words } = huffmanCode(Array.from({ length: size }, () => 1 + random.below(100)));
    const writer = new BitWriter();
    write(writer, words);
    expect(read(new BitReader(writer.toBytes()), size)).toEqual(words);
    for (let round = 0; round < 30; round++) {
      try {
        expect(isPrefixFree(read(new BitReader(random.bytes(30)), size).filter(Boolean))).toBe(true);
      } catch (error) {
        expect(error).toBeInstanceOf(BitloomError);
      }
    }
  }
  expect(() => write(new BitWriter(), ["0", "10"])).toThrow(BadInputError);
});
