import { CorruptDataError, TruncatedDataError } from "@bitloom/core";
import { checkCodec } from "@bitloom/core/testing";
import { expect, test } from "vitest";
import { spell } from "../textbook.fixture.js";
import { intervalCodec } from "./codec.js";
import { intervals, inverseIntervals } from "./transform.js";

test.each([
  ["3332221113", "123", 1, [1, 1, 1, 5, 1, 1, 9, 1, 1, 7]],
  ["cabbbabbac", "abc", 0, [0, 3, 3, 0, 0, 3, 1, 0, 2, 8]],
])("the textbook's word %s", (word, alphabet, from, expected) => {
  const ranks = [];
  const context = { alphabetSize: 3, trace: (step) => ranks.push(step.rank) };
  const encoded = intervalCodec.encode(spell(word, alphabet), { from }, context);
  expect([[...encoded], ranks]).toEqual([expected, expected]);
  expect(intervalCodec.decode(encoded, { from }, context)).toEqual(spell(word, alphabet));
});

test.each([
  ["before the alphabet", [4]],
  ["of zero", [0]],
  ["past a later occurrence", [1, 2]],
  ["that is a fraction", [1.5]],
])("an interval %s is an error", (_, numbers) => {
  expect(() => inverseIntervals(numbers, {}, { alphabetSize: 3 })).toThrow(CorruptDataError);
});

test("the function gives the stage's numbers", () => {
  const numbers = intervals(spell("3332221113", "123"), {}, { alphabetSize: 3 });
  expect([...numbers]).toEqual([1, 1, 1, 5, 1, 1, 9, 1, 1, 7]);
  expect(inverseIntervals(numbers, {}, { alphabetSize: 3 })).toEqual(spell("3332221113", "123"));
});

test("a last number that is cut short is an error", () => {
  expect(() => intervalCodec.decode(Uint8Array.of(1, 0x81), {}, {})).toThrow(TruncatedDataError);
});

test("the stage conforms", () => expect(checkCodec(intervalCodec)).toEqual([]));
