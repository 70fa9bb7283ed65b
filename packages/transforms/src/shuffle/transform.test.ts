import { BadOptionsError, createRandom } from "@bitloom/core";
import { checkCodec } from "@bitloom/core/testing";
import { expect, test } from "vitest";
import { shuffleCodec } from "./codec.js";
import { inverseShuffle, shuffle } from "./transform.js";

test("planes come in order, and a partial element stays at the end", () => {
  expect(Buffer.from(shuffle(Buffer.from("aA1bB2cC3dD"), { width: 3 })).toString()).toBe("abcABC123dD");
});

test("a long array is transposed", () => {
  const input = createRandom(1).bytes(3 * 5000);
  const transposed = input.map((_, index) => input[(index % 5000) * 3 + Math.floor(index / 5000)]);
  expect(Buffer.compare(shuffle(input, { width: 3 }), transposed)).toBe(0);
  expect(Buffer.compare(inverseShuffle(transposed, { width: 3 }), input)).toBe(0);
});

test("a width of 0 is refused", () => {
  expect(() => shuffle(Uint8Array.of(1), { width: 0 })).toThrow(BadOptionsError);
});

test("the stage conforms", () => expect(checkCodec(shuffleCodec)).toEqual([]));
