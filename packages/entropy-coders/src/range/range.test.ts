import { CorruptDataError, createRandom, MAX_INTERVAL_TOTAL, TruncatedDataError } from "@bitloom/core";
import { conformanceSamples } from "@bitloom/core/testing";
import { expect, test } from "vitest";
import {
  AdaptiveModel,
  BinaryDecoder,
  BinaryEncoder,
  decodeAdaptiveRange,
  decodeRange,
  decodeRangeSymbols,
  encodeAdaptiveRange,
  encodeRange,
  measureInformation,
} from "../index.js";
import { PROVERB } from "../textbook.fixture.js";

test("increments of 1 and 2 are the estimators of Laplace and of Krichevsky and Trofimov", () => {
  expect(measureInformation(PROVERB, new AdaptiveModel(256, { increment: 1 }))).toBeCloseTo(341.923108, 6);
  expect(measureInformation(PROVERB, new AdaptiveModel(256, { increment: 2 }))).toBeCloseTo(321.62572, 6);
});

test.each([1, 2, 1000, 65_536])("an alphabet of %i symbols", (size) => {
  const random = createRandom(size);
  const symbols = Int32Array.from({ length: 500 }, (_, index) => (index % 2 ? size - 1 : random.below(size)));
  expect(decodeRangeSymbols(encodeRange(symbols, new AdaptiveModel(size)), new AdaptiveModel(size))).toEqual(
    symbols,
  );
});

test("the kernel gives the bytes that the two classes do", () => {
  for (const settings of [
    {},
    { increment: 1024, limit: MAX_INTERVAL_TOTAL },
    { increment: 1024, limit: 4096 },
  ]) {
    for (const { bytes } of conformanceSamples().slice(0, 40)) {
      const encoded = encodeRange(bytes, new AdaptiveModel(256, settings));
      expect(Buffer.compare(encodeAdaptiveRange(bytes, settings), encoded)).toBe(0);
      expect(Buffer.compare(decodeAdaptiveRange(encoded, settings), bytes)).toBe(0);
    }
  }
});

test("the binary coder learns each context of a Markov chain", () => {
  const random = createRandom(6);
  const ones = [0.02, 0.7];
  const bits = [0];
  let information = 0;
  const encoder = new BinaryEncoder({ contexts: 2 });
  for (let index = 0; index < 100_000; index++) {
    const bit = random.float() < ones[bits[index]] ? 1 : 0;
    information -= Math.log2(bit ? ones[bits[index]] : 1 - ones[bits[index]]);
    encoder.encode(bit, bits[index]);
    bits.push(bit);
  }
  const bytes = encoder.finish();
  expect(8 * bytes.length).toBeLessThan(1.02 * information);
  const decoder = new BinaryDecoder(bytes, { contexts: 2 });
  expect(bits.slice(1).every((bit, index) => decoder.decode(bits[index]) === bit)).toBe(true);
  decoder.finish();
  expect(() => encoder.encode(2)).toThrow(/not 2/);
  expect(() => encoder.encode(0, 2)).toThrow(/no context 2/);
});

test("the binary coder codes the opposite bit after any run", () => {
  for (const bit of [0, 1]) {
    const bits = [...new Array(5000).fill(bit), 1 - bit];
    const encoder = new BinaryEncoder({ window: 2 });
    for (const each of bits) encoder.encode(each);
    const decoder = new BinaryDecoder(encoder.finish(), { window: 2 });
    expect(bits.map(() => decoder.decode())).toEqual(bits);
  }
});

test("bad input is named", () => {
  expect(() => encodeRange([1, 7], new AdaptiveModel(7))).toThrow(/symbol 7/);
  expect(() => decodeRange(encodeRange([300], new AdaptiveModel(400)), new AdaptiveModel(400))).toThrow(
    /300/,
  );
  const encoded = encodeRange(PROVERB, new AdaptiveModel(256));
  expect(() => decodeRange(encoded.subarray(0, 9), new AdaptiveModel(256))).toThrow(TruncatedDataError);
  expect(() => decodeRange(Uint8Array.of(...encoded, 0), new AdaptiveModel(256))).toThrow(CorruptDataError);
});
