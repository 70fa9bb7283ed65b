import { createRandom } from "@bitloom/core";
import { sampleText } from "@bitloom/core/testing";
import { expect, test } from "vitest";
import { flipped, same, split, through } from "./files.fixture.js";
import {
  check,
  compress,
  compressStream,
  createRegistry,
  decompress,
  decompressRange,
  decompressStream,
  inspect,
  repair,
  UncorrectableError,
} from "./index.js";

const random = createRandom(3);
const text = sampleText(12_000);

function noisy(file, rate) {
  const damaged = file.slice();
  for (let bit = 0; bit < 8 * file.length; bit++)
    if (random.float() < rate) damaged[bit >> 3] ^= 1 << (bit & 7);
  return damaged;
}

test.each([
  ["default+rs", 2e-3],
  ["default+golay", 2e-3],
  ["default+rs+interleave+convolutional", 0.04],
  ["default+ldpc", 0.03],
  ["default+rs+repetition:n=15", 0.2],
])("%s survives a bit error rate of %d, on tiny files too", async (pipeline, rate) => {
  for (const data of [text, text.subarray(0, 1), new Uint8Array(0)]) {
    const file = compress(data, { pipeline });
    const damaged = noisy(file, rate);
    expect(same(decompress(damaged), data)).toBe(true);
    expect(same(await repair(damaged), file)).toBe(true);
  }
});

test("the label survives where nearly a third of the bits are wrong", () => {
  const data = text.subarray(0, 40);
  expect(same(decompress(noisy(compress(data, { pipeline: "store+repetition:n=151" }), 0.3)), data)).toBe(
    true,
  );
});

test("any one flipped bit, or any short burst, is repaired and counted", async () => {
  const data = text.subarray(0, 600);
  const file = compress(data, { pipeline: "huffman+rs" });
  for (let at = 0; at < file.length; at += 5) {
    expect(await check(flipped(file, 8 * at))).toMatchObject({ size: 600, damaged: 1 });
    expect(same(decompress(file.slice().fill(0, at, at + 16)), data)).toBe(true);
  }
});

test.each([
  ["store+rs", 15 / 16],
  ["store+golay", 2 / 3],
  ["store+hamming", 0],
  ["store+repetition:n=5", 1 / 2],
  ["store+rs+convolutional", 1],
])("one wrong bit leaves %s a margin of %d", async (pipeline, margin) => {
  const file = compress(text, { pipeline });
  expect((await check(flipped(file, 8 * (file.length - 20)))).margin).toBeCloseTo(margin);
});

test("a burst that the interleaver spreads is survived at the very start, even around a protected file", () => {
  const data = compress(text, { pipeline: "store", protect: 10 });
  const file = compress(data, { pipeline: "store+rs+interleave:depth=32" });
  expect(same(decompress(file.slice().fill(255, 0, 400)), data)).toBe(true);
});

test("too much noise names the lost range", () => {
  const file = compress(text, { pipeline: "store+rs", blockSize: 3000 });
  const at = Math.floor(0.4 * file.length);
  expect(() => decompress(file.slice().fill(0, at, at + 600))).toThrow(UncorrectableError);
  expect(() => decompress(file.slice().fill(0, at, at + 600))).toThrow("bytes 3000:6000");
  expect(() => decompress(file.subarray(0, at))).toThrow(UncorrectableError);
});

test("a plugin's channel code makes segments that stream, repair and seek", async () => {
  const thrice = {
    id: "acme/thrice",
    role: "protect",
    summary: "",
    maxBlockSize: () => 6000,
    encode: (input) =>
      Uint8Array.from({ length: 3 * input.length }, (_, index) => input[Math.floor(index / 3)]),
    decode: (input) =>
      Uint8Array.from({ length: input.length / 3 }, (_, index) => {
        const [a, b, c] = input.subarray(3 * index);
        return (a & b) | (a & c) | (b & c);
      }),
  };
  const settings = {
    registry: createRegistry([{ name: "acme", codecs: [thrice] }]),
    pipeline: "store+acme/thrice",
    blockSize: 2000,
  };
  const file = compress(text, settings);
  const damaged = noisy(file, 2e-4).fill(0, 0, 60);
  expect(same(await through(compressStream(settings), split(text, 500)), file)).toBe(true);
  expect(same(await through(decompressStream(settings), split(damaged, 500)), text)).toBe(true);
  for (const bytes of [file, damaged])
    expect(
      same(await decompressRange(bytes, { start: 5000, end: 9000 }, settings), text.subarray(5000, 9000)),
    ).toBe(true);
  expect((await inspect(file, settings)).protection).toEqual(["acme/thrice"]);
  expect(() => decompress(file)).toThrow("acme/thrice");
});
