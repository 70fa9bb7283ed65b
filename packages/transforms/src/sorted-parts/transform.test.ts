import { concatBytes, createRandom } from "@bitloom/core";
import { checkCodec, sampleText } from "@bitloom/core/testing";
import { expect, test } from "vitest";
import { burrowsWheeler } from "../burrows-wheeler/transform.js";
import { sortedPartsCodec } from "./codec.js";
import { inverseSortParts, sortParts } from "./transform.js";

test("a short text is one part, with the textbook's column and row", () => {
  const column = [...Buffer.from("nnbaaa")];
  expect([...sortParts(Buffer.from("banana"))]).toEqual([6, 0, 3, 0, 0, 0, ...column]);
});

test("text and noise in turn are each sorted alone", () => {
  const size = 20_480;
  const [text, noise] = [sampleText(2 * size), createRandom(1).bytes(2 * size)];
  const input = concatBytes(
    [0, size].flatMap((start) => [text, noise].map((part) => part.subarray(start, start + size))),
  );
  const output = sortParts(input);
  const columns = [text, noise].map((part) => burrowsWheeler(part).column);
  expect(Buffer.compare(output.subarray(-input.length), concatBytes(columns))).toBe(0);
  expect(Buffer.compare(inverseSortParts(output), input)).toBe(0);
});

test("the stage conforms", () => expect(checkCodec(sortedPartsCodec)).toEqual([]));
