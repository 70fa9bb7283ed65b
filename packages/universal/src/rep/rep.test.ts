import { CorruptDataError, concatBytes, createRandom, LimitExceededError } from "@bitloom/core";
import { checkCodec } from "@bitloom/core/testing";
import { expect, test } from "vitest";
import { repCodec } from "./codec.js";
import { removeRepeats, restoreRepeats } from "./rep.js";

test("the stage conforms", () => expect(checkCodec(repCodec)).toEqual([]));

test("a repeat may overlap its source", () => {
  const encoded = Uint8Array.of(1, 2, 5, 2, ...Buffer.from("ab!"));
  expect(Buffer.from(restoreRepeats(encoded)).toString()).toBe("abababa!");
});

test("copies cost a few bytes each, however far back their source is", () => {
  const random = createRandom(1);
  const [piece, filler] = [random.bytes(3000), random.bytes(300_000)];
  const input = concatBytes([piece, filler, piece, piece.subarray(1000), filler]);
  const encoded = removeRepeats(input);
  expect(encoded.length).toBeLessThan(piece.length + filler.length + 30);
  expect(Buffer.from(input).equals(restoreRepeats(encoded))).toBe(true);
});

test("short strings that are common are left for the transform", () => {
  const random = createRandom(2);
  const line = random.bytes(200);
  const input = concatBytes(Array.from({ length: 100 }, () => [line, random.bytes(8)]).flat());
  expect(removeRepeats(input).length).toBe(input.length + 1);
});

test.each([
  ["from before the start", [1, 1, 4, 2, 97], CorruptDataError],
  ["from no distance", [1, 1, 4, 0, 97], CorruptDataError],
  ["after more literals than there are", [1, 2, 4, 1, 97], CorruptDataError],
  ["of 32 GiB", [1, 1, 128, 128, 128, 128, 128, 1, 1, 97], LimitExceededError],
])("a repeat %s is refused", (_name, bytes, error) => {
  expect(() => restoreRepeats(Uint8Array.from(bytes))).toThrow(error);
});

test("copies are found on both sides of a run in which every position could be an anchor", () => {
  const noise = createRandom(2).bytes(3000);
  const input = concatBytes([noise, new Uint8Array(500_000).fill(37), noise]);
  const encoded = removeRepeats(input);
  expect(encoded.length).toBeLessThan(noise.length + 100);
  expect(Buffer.from(input).equals(restoreRepeats(encoded))).toBe(true);
});
