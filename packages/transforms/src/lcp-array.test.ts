import { BadInputError } from "@bitloom/core";
import fc from "fast-check";
import { expect, test } from "vitest";
import { lcpArray } from "./index.js";

function naive(text) {
  const sorted = [...text.keys()].map((start) => text.subarray(start)).sort(Buffer.compare);
  return sorted.map((suffix, row) =>
    row ? suffix.findIndex((byte, at) => byte !== sorted[row - 1][at]) : 0,
  );
}

test("banana", () => expect([...lcpArray(Buffer.from("banana"))]).toEqual([0, 1, 3, 0, 0, 2]));

test("agrees with a naive sort on every binary word up to 9 letters, and on random words", () => {
  const agrees = (text) => {
    expect(String(lcpArray(text))).toBe(String(naive(text)));
  };
  for (let word = 1; word < 2 ** 10; word++) agrees(Buffer.from(word.toString(2).slice(1)));
  fc.assert(fc.property(fc.uint8Array({ max: 2, maxLength: 300, size: "max" }), agrees));
});

test("a long run has every length in turn", () => {
  expect(lcpArray(new Uint8Array(300_000)).every((length, row) => length === row)).toBe(true);
});

test.each([[[5, 3, 1]], [[5, 3, 1, 0, 4, 4]], [[5, 3, 1, 0, 4, 6]], [[5, 1, 3, 0, 4, 2]]])(
  "%j is refused as the suffix array of banana",
  (order) => expect(() => lcpArray(Buffer.from("banana"), Int32Array.from(order))).toThrow(BadInputError),
);
