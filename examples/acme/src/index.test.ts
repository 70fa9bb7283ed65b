import { checkCodec, checkModel } from "@bitloom/core/testing";
import { expect, test } from "vitest";
import { packBitsCodec, stickyModel } from "./index.js";
import { packBits } from "./packbits.js";

test("the codec conforms", () => expect(checkCodec(packBitsCodec)).toEqual([]), 60_000);

test("the model conforms", () => expect(checkModel(stickyModel)).toEqual([]), 60_000);

// A round trip cannot tell a codec from a copy, so test against a fact from outside the code too.
test("a run of five is 257 - 5 and its byte, and a copy of two starts with 1", () => {
  expect([...packBits(Uint8Array.of(7, 7, 7, 7, 7, 1, 2), 3)]).toEqual([252, 7, 1, 1, 2]);
});

test("with rate 1, each repeat halves the chance of a change", () => {
  const sizes = [];
  const model = stickyModel.create({ rate: 1 }, { alphabetSize: 2 });
  for (const symbol of [0, 0, 0])
    model.encode(symbol, { encode: (_start, size, total) => sizes.push(size / total) });
  expect(sizes).toEqual([1 / 2, 3 / 4, 7 / 8]);
});
