import { checkCodec } from "@bitloom/core/testing";
import { expect, test } from "vitest";
import { canonicalCodewords } from "./canonical.js";
import { huffmanCodec } from "./codec.js";
import { huffmanLengths } from "./lengths.js";

test("the textbook's source has a mean length of 2.45", () => {
  const counts = [35, 20, 15, 10, 10, 10];
  expect(huffmanLengths(counts, 15).reduce((sum, length, symbol) => sum + length * counts[symbol], 0)).toBe(
    245,
  );
});

test("the canonical code of RFC 1951's example", () => {
  expect([...canonicalCodewords([3, 3, 3, 3, 3, 2, 4, 4])]).toEqual([2, 3, 4, 5, 6, 0, 14, 15]);
});

test("the stage conforms", () => expect(checkCodec(huffmanCodec)).toEqual([]));
