import { CorruptDataError, LimitExceededError, TruncatedDataError } from "@bitloom/core";
import { checkCodec } from "@bitloom/core/testing";
import fc from "fast-check";
import { expect, test } from "vitest";
import { spell } from "../textbook.fixture.js";
import { distanceCodec } from "./codec.js";
import { distanceCode, inverseDistanceCode } from "./transform.js";

/** The definition, with a mark on each position that the decoder knows. */
function byDefinition(word, alphabetSize) {
  const text = [...Array(alphabetSize).keys(), ...word];
  const known = text.map((_, position) => position < alphabetSize);
  const distances = [];
  for (let position = 0; known.includes(true, position + 1); position++) {
    if (!known[position + 1]) continue;
    const next = text.indexOf(text[position], position + 1);
    distances.push(next < 0 ? 0 : known.slice(position + 1, next + 1).filter((mark) => !mark).length);
    if (next >= 0) known[next] = true;
  }
  return distances;
}

test("a worked example", () => {
  // abc|cabbbabbac: a is the 2nd unknown letter and b then the 2nd; the run cc ends 7 unknown letters from the next c.
  const { distances } = distanceCode(spell("cabbbabbac", "abc"), { alphabetSize: 3 });
  expect([...distances]).toEqual([2, 2, 7, 3, 1, 2, 0, 0]);
});

test("the trace of bytes leaves out those that never occur", () => {
  const steps = [];
  distanceCode(Buffer.from("aab"), { trace: (step) => step.kind === "rank" && steps.push(step) });
  expect(steps.map(({ symbol, rank }) => `${String.fromCharCode(symbol)}${rank}`)).toEqual([
    "a1",
    "b2",
    "a0",
  ]);
});

test("agrees with the definition, and is reversible", () => {
  fc.assert(
    fc.property(fc.uint8Array({ max: 3, maxLength: 40, size: "max" }), (word) => {
      const code = distanceCode(word, { alphabetSize: 4 });
      expect([...code.distances]).toEqual(byDefinition(word, 4));
      expect(inverseDistanceCode(code, { alphabetSize: 4 })).toEqual(word);
    }),
    { numRuns: 300 },
  );
});

test.each([
  ["a distance past the end", 3, [4], CorruptDataError],
  ["a distance near 2^32", 3, [2 ** 32 - 1], CorruptDataError],
  ["a distance too many", 3, [0, 1], CorruptDataError],
  ["a distance too few", 3, [1], TruncatedDataError],
  ["a huge length", 2 ** 40, [0], LimitExceededError],
])("%s is an error", (_, length, numbers, error) => {
  const distances = Uint32Array.from(numbers);
  expect(() => inverseDistanceCode({ length, distances }, { alphabetSize: 2 })).toThrow(error);
});

test("the stage conforms", () => expect(checkCodec(distanceCodec)).toEqual([]));
