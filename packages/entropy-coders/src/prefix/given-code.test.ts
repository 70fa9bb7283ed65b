import { CorruptDataError, TruncatedDataError } from "@bitloom/core";
import fc from "fast-check";
import { expect, test } from "vitest";
import { blockWeights, markovBlockWeights } from "./blocks.js";
import { codeFromWords } from "./given-code.js";
import { huffmanCode } from "./huffman.js";
import { codeFromLengths, completeLengths } from "./kraft.js";
import { isUniquelyDecodable } from "./properties.js";

test("Huffman's code on pairs of letters with 0.9 and 0.1 takes 0.645 bit a letter", () => {
  expect(blockWeights([0.9, 0.1], 2)).toEqual([81n, 9n, 9n, 1n]);
  expect(huffmanCode(blockWeights([0.9, 0.1], 2)).averageLength / 2).toBe(0.645);
  expect(() => blockWeights([1, 1, 1], 13)).toThrow(/3\^13 blocks, over the limit/);
});

test("a Markov source's blocks have exact weights, though its stationary distribution is rounded", () => {
  const source = {
    transitions: [
      [0.9, 0.1],
      [0.5, 0.5],
    ],
    stationary: [0.8333333333333335, 0.16666666666666666],
  };
  expect(markovBlockWeights(source, 1)).toEqual([5n, 1n]);
  expect(markovBlockWeights(source, 3)).toEqual([405n, 45n, 25n, 25n, 45n, 5n, 25n, 25n]);
});

test("a length of 0 is that of a symbol with no word", () => {
  expect(codeFromLengths([2, 0, 1, 0, 2])).toEqual(["10", "", "0", "", "11"]);
  expect(completeLengths([0, 1, 3, 5])).toEqual([0, 1, 2, 2]);
});

test("any uniquely decodable code is decoded, and any other is refused", () => {
  fc.assert(
    fc.property(
      fc.array(fc.stringMatching(/^[01]{1,4}$/), { minLength: 1, maxLength: 4 }),
      fc.array(fc.nat()),
      (words, numbers) => {
        if (!isUniquelyDecodable(words))
          return void expect(() => codeFromWords(words)).toThrow(/not uniquely decodable/);
        const message = numbers.map((number) => number % words.length);
        const digits = message.map((index) => words[index]).join("");
        expect([codeFromWords(words).encode(message), codeFromWords(words).decode(digits)]).toEqual([
          digits,
          message,
        ]);
      },
    ),
  );
});

test("a code may need the last digit to tell the first word", () => {
  const code = codeFromWords({ a: "0", b: "01", c: "11" });
  expect([code.decode("0111111").join(""), code.decode("01111111").join("")]).toEqual(["accc", "bccc"]);
  expect(() => code.decode("1")).toThrow(TruncatedDataError);
  expect(() => code.decode("10")).toThrow(CorruptDataError);
  expect(code.cost({ c: 2, a: 1, b: 1 })).toEqual({ averageLength: 1.75, entropy: 1.5, redundancy: 0.25 });
  expect(() => code.cost({ d: 1 })).toThrow(/"d" has no codeword/);
});
