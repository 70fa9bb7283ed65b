import {
  BadInputError,
  BadOptionsError,
  BitloomError,
  createRandom,
  LimitExceededError,
  TruncatedDataError,
} from "@bitloom/core";
import { describe, expect, test } from "vitest";
import {
  BitReader,
  BitWriter,
  formatCodeword,
  integerCode,
  LsbBitReader,
  LsbBitWriter,
  optimalGolombParameter,
  parseCodewords,
} from "../index.js";

const KNOWN = {
  levenshtein:
    "0=0 1=10 2=1100 3=1101 4=1110000 5=1110001 8=11101000 16=111100000000 37=1111000100101 62=1111000111110",
  "levenshtein:radix=3": "8=1202 100=111010201",
  "levenshtein:radix=256": "0=0 255=255.0 258=1.1.0.2",
  "levenshtein-w": "0=0 1=10 2=1100 3=1110 4=1101000 5=1101010 8=11110000 16=110100100000 37=1101011001010",
  "levenshtein-w:radix=3": "8=1220 100=111102010",
  "levenshtein-w:radix=16": "255=1ff0",
  "levenshtein-positive": "1=0 2=100 4=110000 8=1101000 21=11100000101",
  "levenshtein-simplified": "1=0 4=110000 21=1110000101 32=11100100000",
  monotone: "1=0 2=100 4=11000 21=111100101",
  doubled: "5=000101",
  unary: "1=0 3=110",
  "golomb:m=1": "0=0 2=110",
  "golomb:m=8": "21=110101",
  "golomb:m=5": "21=1111001 24=11110111",
  "rice:k=3": "21=110101",
  "truncated-binary:size=5": "0=00 1=01 2=10 3=110 4=111",
  "elias-gamma": "1=1 2=010 5=00101 17=000010001",
  "elias-delta": "1=1 2=0100 5=01101 17=001010001",
  "elias-omega": "1=0 2=100 5=101010 16=10100100000 100=1011011001000",
  "exp-golomb:k=0": "0=1 1=010 4=00101 8=0001001",
  "exp-golomb:k=2": "0=100 4=01000 12=0010000",
  fibonacci: "1=11 2=011 3=0011 4=1011 11=001011 65=0100100011",
  leb128: "0=00000000 624485=111001011000111000100110",
  zigzag: "0=00000000 -1=00000001 1=00000010 -2=00000011 -65=1000000100000001",
  "zigzag:code=elias-gamma": "0=1 -1=010 1=011",
  "zigzag:code=rice,k=1": "0=00 -1=01 1=100",
};

describe.each(Object.entries(KNOWN))("%s", (name, pairs) => {
  const code = integerCode(name);
  const first = Math.max(code.min, -150);
  const small = Array.from({ length: Math.min(300, code.max + 1) }, (_, index) => first + index);

  test("gives the published codewords", () => {
    expect(code.name).toBe(name);
    for (const [value, word] of pairs.split(" ").map((pair) => pair.split("="))) {
      expect(formatCodeword(code, Number(value))).toBe(word);
      expect(parseCodewords(code, word)).toEqual([BigInt(value)]);
    }
  });

  test("is prefix-free", () => {
    const words = small.map((value) => formatCodeword(code, value) + (code.radix > 36 ? "." : "")).sort();
    expect(words.filter((word, index) => words[index + 1]?.startsWith(word))).toEqual([]);
  });

  test("reads back numbers and bigints in both bit orders, at the stated length", () => {
    const values = small.slice(0, 40).map(BigInt);
    if (!/unary|^golomb|rice|truncated/.test(name)) {
      for (const power of [8n, 30n, 31n, 32n, 33n, 52n, 53n, 54n, 64n, 96n, 1023n]) {
        values.push(2n ** power - 1n, 2n ** power, 2n ** power + 1n, 3n ** power);
      }
    }
    if (code.min < 0) values.push(...values.map((value) => -value));
    for (const [Writer, Reader] of [
      [BitWriter, BitReader],
      [LsbBitWriter, LsbBitReader],
    ]) {
      const writer = new Writer();
      const isSafe = (value) => Number.isSafeInteger(Number(value));
      for (const value of values) {
        const start = writer.position;
        code.write(writer, isSafe(value) ? Number(value) : value);
        expect(writer.position - start).toBe(code.length(value) * Math.ceil(Math.log2(code.radix)));
      }
      const reader = new Reader(writer.toBytes());
      for (const value of values) {
        if (!isSafe(value)) expect(() => code.read(reader)).toThrow(LimitExceededError);
        expect(isSafe(value) ? code.read(reader) : code.readBig(reader)).toBe(
          isSafe(value) ? Number(value) : value,
        );
      }
    }
  });

  test("names a value that it cannot code", () => {
    for (const value of [1.5, Number.NaN, 2 ** 53, "7", null, code.min - 1, code.max + 1]) {
      expect(() => code.length(value)).toThrow(BadInputError);
      expect(() => code.write(new BitWriter(), value)).toThrow(String(value));
    }
  });

  test("ends any data with a typed error", () => {
    for (const bytes of [createRandom(3).bytes(200), new Uint8Array(200), new Uint8Array(200).fill(255)]) {
      const reader = new BitReader(bytes);
      expect(() => {
        for (let count = 0; count <= 1600; count++) code.readBig(reader);
      }).toThrow(BitloomError);
    }
  });
});

test("the textbook's lengths of large numbers", () => {
  const lengths = (name) => [2 ** 15, 2n ** 1023n].map((value) => integerCode(name).length(value));
  expect(lengths("levenshtein-positive")).toEqual([23, 1041]);
  expect(lengths("levenshtein-simplified")).toEqual([23, 1043]);
});

test.each([2, 3, 10])("Levenshtein's codes in radix %i have equal lengths, and are complete", (radix) => {
  const codes = ["levenshtein", "levenshtein-w"].map((id) => integerCode(`${id}:radix=${radix}`));
  for (let value = 0; value < 2000; value += 7) expect(codes[0].length(value)).toBe(codes[1].length(value));
  // Complete: no string of digits is refused, except for ending too early.
  const random = createRandom(radix);
  for (let round = 0; round < 200; round++) {
    const digits = Array.from({ length: 30 }, () => random.below(radix)).join("");
    const code = codes[round % 2];
    try {
      expect(
        parseCodewords(code, digits)
          .map((value) => formatCodeword(code, value))
          .join(""),
      ).toBe(digits);
    } catch (error) {
      expect(error).toBeInstanceOf(TruncatedDataError);
    }
  }
});

test("Levenshtein's code preserves order in radix 2, and not in radix 3", () => {
  const words = (name) =>
    Array.from({ length: 1000 }, (_, value) => formatCodeword(integerCode(name), value));
  expect(words("levenshtein").sort()).toEqual(words("levenshtein"));
  expect(words("levenshtein:radix=3").sort()).not.toEqual(words("levenshtein:radix=3"));
});

test("a Golomb code with a large parameter takes bigints", () => {
  const code = integerCode(`golomb:m=${2 ** 53 - 111}`);
  expect(parseCodewords(code, formatCodeword(code, 2n ** 60n + 1n))).toEqual([2n ** 60n + 1n]);
});

test("a unary codeword of absurd length is refused before anything is written", () => {
  const writer = new BitWriter();
  expect(() => integerCode("unary").write(writer, 1e12)).toThrow(/1000000000000/);
  expect(() => integerCode("rice:k=1").write(writer, 2n ** 70n)).toThrow(LimitExceededError);
  expect(writer.length).toBe(0);
});

test("the optimal Golomb parameter meets the condition of Gallager and van Voorhis", () => {
  for (let a = 0.003; a < 1; a += 0.003) {
    const m = optimalGolombParameter(a);
    expect(a ** m + a ** (m + 1) <= 1 && 1 < a ** (m - 1) + a ** m).toBe(true);
  }
  expect(optimalGolombParameter(0)).toBe(1);
  for (const ratio of [1, -0.1, Number.NaN])
    expect(() => optimalGolombParameter(ratio)).toThrow(BadInputError);
});

test("names are forgiving, and bad ones are explained", () => {
  expect(integerCode(" Golomb : M = 5 ").name).toBe("golomb:m=5");
  expect(() => integerCode("gamma")).toThrow(/Did you mean elias-gamma/);
  for (const name of [
    "",
    "golomb",
    "golomb:m=0",
    "golomb:k=1",
    "rice:k=x",
    "rice:3",
    "unary:m=1",
    "levenshtein:radix=1",
    "constructor",
  ]) {
    expect(() => integerCode(name)).toThrow(BadOptionsError);
  }
});

test("text that is no list of codewords is refused", () => {
  expect(() => parseCodewords(integerCode("levenshtein"), "10 111")).toThrow(/starts at digit 3/);
  expect(() => parseCodewords(integerCode("levenshtein"), "102")).toThrow(/"2" is not a digit/);
  expect(() => parseCodewords(integerCode("truncated-binary:size=1"), "0")).toThrow(/empty/);
});
