import { conformanceSamples } from "@bitloom/core/testing";
import fc from "fast-check";
import { expect, test } from "vitest";
import { suffixArray } from "./index.js";

const naive = (text) =>
  Int32Array.from(
    [...text.keys()].sort((left, right) => Buffer.compare(text.subarray(left), text.subarray(right))),
  );

test("banana", () => expect([...suffixArray(Buffer.from("banana"))]).toEqual([5, 3, 1, 0, 4, 2]));

test("agrees with a naive sort on every binary word up to 12 letters", () => {
  for (let word = 1; word < 2 ** 13; word++) {
    const text = Buffer.from(word.toString(2).slice(1));
    expect(String(suffixArray(text))).toBe(String(naive(text)));
  }
});

test("agrees with a naive sort on random words", () => {
  fc.assert(
    fc.property(
      fc.uint8Array({ max: 3, maxLength: 2000, size: "max" }),
      (text) => String(suffixArray(text)) === String(naive(text)),
    ),
  );
});

test("agrees with a naive sort on the hard inputs", () => {
  for (const { name, bytes } of conformanceSamples())
    expect(Buffer.from(suffixArray(bytes).buffer).equals(Buffer.from(naive(bytes).buffer)), name).toBe(true);
});
