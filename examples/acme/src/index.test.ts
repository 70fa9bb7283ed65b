import { createRandom } from "@bitloom/core";
import { checkCodec, checkModel } from "@bitloom/core/testing";
import { expect, test } from "vitest";
import { packBitsCodec, parityCodec, stickyModel } from "./index.js";
import { laplaceChannel } from "./laplace-channel.js";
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

test("the channel code conforms", () => expect(checkCodec(parityCodec)).toEqual([]), 60_000);

test("when its check fails, the least sure bit is flipped", () => {
  expect([...parityCodec.link({ k: 3 }).decode(Float32Array.of(2, -0.5, 3, 1), 3)]).toEqual([1, 1, 1]);
});

test("at 0 dB, Laplace's noise flips e^-2 / 2 of the bits", () => {
  const soft = laplaceChannel.open({ ebN0: 0 }, createRandom(1), 1).send(new Uint8Array(50_000));
  expect(soft.filter((value) => value < 0).length / soft.length).toBeCloseTo(Math.exp(-2) / 2, 2);
});
