import { BadInputError, BadOptionsError } from "@bitloom/core";
import { expect, test } from "vitest";
import * as library from "./index.js";

const model = () => new library.AdaptiveModel(2);

test.each([
  ["huffmanCode([1, 2, 3], 3)", () => library.huffmanCode([1, 2, 3], 3), BadOptionsError],
  ["shannonCode([1, 2, 3], 3)", () => library.shannonCode([1, 2, 3], 3), BadOptionsError],
  ["fanoCode([1, 2, 3], 3)", () => library.fanoCode([1, 2, 3], 3), BadOptionsError],
  ["gilbertMooreCode([1, 2, 3], '.-')", () => library.gilbertMooreCode([1, 2, 3], ".-"), BadOptionsError],
  ["tunstallCode([1, 2], 3)", () => library.tunstallCode([1, 2], 3), BadOptionsError],
  ["huffmanCode([1, 2]).encode(1)", () => library.huffmanCode([1, 2]).encode(1), BadInputError],
  ["huffmanCode([1, 2]).decode(101)", () => library.huffmanCode([1, 2]).decode(101), BadInputError],
  [
    "tunstallCode([1, 2], { wordLength: 2 }).encode(1)",
    () => library.tunstallCode([1, 2], { wordLength: 2 }).encode(1),
    BadInputError,
  ],
  ["exactArithmeticCode(1, [1, 2])", () => library.exactArithmeticCode(1, [1, 2]), BadInputError],
  ["huffmanLengths({ a: 5, b: 1 })", () => library.huffmanLengths({ a: 5, b: 1 }), BadInputError],
  ["huffmanLengths([5n, 1n])", () => library.huffmanLengths([5n, 1n]), BadInputError],
  ["canonicalCodewords(new Set([1]))", () => library.canonicalCodewords(new Set([1])), BadInputError],
  ["kraftSum({ a: 1 })", () => library.kraftSum({ a: 1 }), BadInputError],
  ["codeFromLengths(new Set([1, 2]))", () => library.codeFromLengths(new Set([1, 2])), BadInputError],
  ["quantizeProbabilities()", () => library.quantizeProbabilities(), BadInputError],
  [
    "measureInformation(new Set([0]), model())",
    () => library.measureInformation(new Set([0]), model()),
    BadInputError,
  ],
  ["measureInformation([0], [0.5, 0.5])", () => library.measureInformation([0], [0.5, 0.5]), BadOptionsError],
  [
    "encodeRange(new ArrayBuffer(2), model())",
    () => library.encodeRange(new ArrayBuffer(2), model()),
    BadInputError,
  ],
  ["encodeRange([0], AdaptiveModel)", () => library.encodeRange([0], library.AdaptiveModel), BadOptionsError],
  ["decodeRange(Uint8Array.of(1, 0))", () => library.decodeRange(Uint8Array.of(1, 0)), BadOptionsError],
  [
    "encodeAdaptiveRange(Uint8Array.of(1), 32)",
    () => library.encodeAdaptiveRange(Uint8Array.of(1), 32),
    BadOptionsError,
  ],
  ["quantizedGaussian()", () => library.quantizedGaussian(), BadOptionsError],
  [
    "quantizedDistribution([0, 1], { min: 0, max: 1 })",
    () => library.quantizedDistribution([0, 1], { min: 0, max: 1 }),
    BadOptionsError,
  ],
  ["new AdaptiveModel(2, 1)", () => new library.AdaptiveModel(2, 1), BadOptionsError],
  ["new SuppliedModel([0.5, 0.5])", () => new library.SuppliedModel([0.5, 0.5]), BadOptionsError],
  ["new BinaryEncoder(8)", () => new library.BinaryEncoder(8), BadOptionsError],
  ["new ArithmeticEncoder()", () => new library.ArithmeticEncoder(), BadInputError],
  [
    "new ArithmeticDecoder(Uint8Array.of(1))",
    () => new library.ArithmeticDecoder(Uint8Array.of(1)),
    BadInputError,
  ],
])("%s is refused", (_, call, error) => expect(call).toThrow(error));

test("a binary encoder that has finished starts afresh, as its decoder will", () => {
  const encoder = new library.BinaryEncoder();
  const [first, second] = [0, 1].map(() => {
    for (const bit of [1, 1, 1, 1, 1, 1, 0, 1, 1, 1]) encoder.encode(bit);
    return encoder.finish();
  });
  expect(second).toEqual(first);
});
