import { BadInputError, BadOptionsError, CorruptDataError } from "@bitloom/core";
import { expect, test } from "vitest";
import * as library from "./index.js";

const bytes = Uint8Array.of(0, 1, 2);

test.each([
  ["shuffle(bytes, 8)", () => library.shuffle(bytes, 8), BadOptionsError],
  ["inverseShuffle(bytes, 8)", () => library.inverseShuffle(bytes, 8), BadOptionsError],
  ["delta(bytes, 2)", () => library.delta(bytes, 2), BadOptionsError],
  ["inverseDelta(bytes, null)", () => library.inverseDelta(bytes, null), BadOptionsError],
  ["moveToFront(bytes, 'escape')", () => library.moveToFront(bytes, "escape"), BadOptionsError],
  [
    "moveToFront(bytes, { alphabetSize: 3 })",
    () => library.moveToFront(bytes, { alphabetSize: 3 }),
    BadOptionsError,
  ],
  [
    "intervals(bytes, { alphabetSize: 3 })",
    () => library.intervals(bytes, { alphabetSize: 3 }),
    BadOptionsError,
  ],
  ["inverseDistanceCode(bytes)", () => library.inverseDistanceCode(bytes), BadInputError],
  [
    "inverseDistanceCode({ length: 3, distances: [-1, 0] }, { alphabetSize: 2 })",
    () => library.inverseDistanceCode({ length: 3, distances: [-1, 0] }, { alphabetSize: 2 }),
    CorruptDataError,
  ],
  [
    "inverseDistanceCode({ length: 3, distances: [1.5, 0] }, { alphabetSize: 2 })",
    () => library.inverseDistanceCode({ length: 3, distances: [1.5, 0] }, { alphabetSize: 2 }),
    CorruptDataError,
  ],
  ["lcpArray(bytes, null)", () => library.lcpArray(bytes, null), BadInputError],
])("%s is refused", (_, call, error) => expect(call).toThrow(error));
