import { CorruptDataError, LimitExceededError, TruncatedDataError } from "@bitloom/core";
import { checkCodec } from "@bitloom/core/testing";
import { expect, test } from "vitest";
import { runLengthCodec } from "./codec.js";
import { inverseRunLength, runLength } from "./transform.js";

test.each([
  ["aaab", "aaab"],
  ["aaaab", "a\xfe\x02b"],
  ["a".repeat(302), "a\xfe\xac\x02"],
])("runs (%#)", (text, coded) => {
  expect(Buffer.from(runLength(Buffer.from(text))).toString("latin1")).toBe(`\xff\xfe${coded}`);
});

test("runs of zeros are numbered as bzip2 numbers them with RUNA and RUNB", () => {
  const digits = (length) =>
    Array.from(runLength(new Uint8Array(length)).subarray(2), (byte) => (byte ? "B" : "A")).join("");
  expect([1, 2, 3, 4, 5, 6, 7].map(digits)).toEqual(["A", "B", "AA", "BA", "AB", "BB", "AAA"]);
});

test("data with every byte and no runs keeps to the bound, and the trace adds up", () => {
  const input = Uint8Array.from({ length: 255 * 100 }, (_, index) => 1 + (index % 255));
  let bits = 0;
  const encoded = runLength(input, { trace: (step) => (bits += step.bits) });
  expect([encoded.length, bits]).toEqual([2 + input.length + 200, 8 * encoded.length]);
  expect(Buffer.compare(inverseRunLength(encoded), input)).toBe(0);
});

test.each([
  ["equal markers", [7, 7, 1], CorruptDataError],
  ["a run of nothing", [255, 254, 254, 5], CorruptDataError],
  ["an escape at the end", [255, 254, 1, 254], TruncatedDataError],
  ["a run of 2^40 zeros", [255, 254, ...Array(40).fill(0)], LimitExceededError],
  ["a length that overflows", [255, 254, ...Array(2000).fill(255)], CorruptDataError],
])("%s is an error", (_, bytes, error) =>
  expect(() => inverseRunLength(Uint8Array.from(bytes))).toThrow(error),
);

test("the stage conforms", () => expect(checkCodec(runLengthCodec)).toEqual([]));
