import { BitReader, BitWriter, LsbBitReader, LsbBitWriter } from "@bitloom/bitio";
import { BadInputError, BadOptionsError, CorruptDataError, createRandom } from "@bitloom/core";
import { expect, test } from "vitest";
import { canonicalCodewords, HuffmanDecoder, huffmanLengths } from "../index.js";
import { leastCost } from "../textbook.fixture.js";

const cost = (counts, lengths) => counts.reduce((sum, count, symbol) => sum + count * lengths[symbol], 0);

test("the textbook's source has a mean length of 2.45", () => {
  const weights = [0.35, 0.2, 0.15, 0.1, 0.1, 0.1];
  expect(cost(weights, huffmanLengths(weights))).toBeCloseTo(2.45, 12);
});

test("the lengths are as good as brute force, under any limit", () => {
  const random = createRandom(1);
  for (let round = 0; round < 400; round++) {
    const counts = Array.from({ length: 2 + random.below(8) }, () =>
      Math.floor(2 ** (random.float() * (round % 40))),
    );
    const maxLength = Math.ceil(Math.log2(counts.length)) + random.below(5);
    const lengths = huffmanLengths(counts, maxLength);
    expect(Math.max(...lengths)).toBeLessThanOrEqual(maxLength);
    expect(lengths.reduce((sum, length) => sum + 2 ** -length, 0)).toBe(1);
    expect(cost(counts, lengths)).toBe(leastCost(counts, maxLength));
  }
});

test("ties, absent symbols, a lone symbol and a large alphabet", () => {
  expect([...huffmanLengths([1, 0, 1, 1])]).toEqual([2, 0, 2, 1]);
  expect([...huffmanLengths([0, 9])]).toEqual([0, 1]);
  expect([...huffmanLengths([0, 0])]).toEqual([0, 0]);
  expect(
    new Set(
      huffmanLengths(
        Array.from({ length: 65_536 }, (_, index) => index + 1),
        16,
      ),
    ),
  ).toEqual(new Set([16]));
});

test("the canonical code of RFC 1951's example", () => {
  expect([...canonicalCodewords([3, 3, 3, 3, 3, 2, 4, 4])]).toEqual([2, 3, 4, 5, 6, 0, 14, 15]);
});

test("the decoder reads words of every length, in both bit orders", () => {
  const lengths = [32, 0, ...Array.from({ length: 32 }, (_, index) => 32 - index)];
  const words = canonicalCodewords(lengths);
  const symbols = [...lengths.keys()].filter((symbol) => lengths[symbol] > 0);
  const decoder = new HuffmanDecoder(lengths);
  for (const [Writer, Reader] of [
    [BitWriter, BitReader],
    [LsbBitWriter, LsbBitReader],
  ]) {
    const writer = new Writer();
    for (const symbol of symbols) writer.writeWord(words[symbol], lengths[symbol]);
    const reader = new Reader(writer.toBytes());
    expect(symbols.map(() => decoder.read(reader))).toEqual(symbols);
  }
  expect(decoder.lookup(-1)).toBe((2 << 8) | 32);
  expect(() => new HuffmanDecoder([1]).read(new BitReader(Uint8Array.of(128)))).toThrow(CorruptDataError);
});

test("bad counts and lengths are named", () => {
  for (const count of [-1, Number.NaN, Number.POSITIVE_INFINITY])
    expect(() => huffmanLengths([1, count])).toThrow(BadInputError);
  expect(() => huffmanLengths([1, 1, 1], 1)).toThrow(BadOptionsError);
  expect(() => canonicalCodewords([1, 1, 2])).toThrow(/Kraft's inequality: their sum is 1.25/);
  expect(() => new HuffmanDecoder([1, 33])).toThrow(/not 33/);
});
