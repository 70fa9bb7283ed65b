import {
  BadInputError,
  CorruptDataError,
  createRandom,
  MAX_INTERVAL_TOTAL,
  TruncatedDataError,
} from "@bitloom/core";
import { expect, test } from "vitest";
import {
  AdaptiveModel,
  CostMeter,
  decodeRange,
  decodeRangeSymbols,
  encodeRange,
  measureInformation,
  RangeDecoder,
  RangeEncoder,
} from "../index.js";
import { rangeCodec } from "./codec.js";

const PROVERB = new TextEncoder().encode("IF_WE_CANNOT_DO_AS_WE_WOULD_WE_SHOULD_DO_AS_WE_CAN");

test("increments of 1 and 2 are the estimators of Laplace and of Krichevsky and Trofimov", () => {
  expect(measureInformation(PROVERB, new AdaptiveModel(256, { increment: 1 }))).toBeCloseTo(341.923108, 6);
  expect(measureInformation(PROVERB, new AdaptiveModel(256, { increment: 2 }))).toBeCloseTo(321.62572, 6);
});

test.each([
  [
    "any intervals",
    (random, total) => {
      const start = random.below(total);
      return [start, 1 + random.below(total - start), total];
    },
  ],
  ["the least likely", (random, total) => [random.below(total), 1, total]],
  ["the most likely", (random, total) => [random.below(2), total - 1, total]],
  ["the last, which carry", (random, total) => [total - 1 - random.below(2), 1, total]],
])("%s cost their information and a byte, at the largest totals", (_name, draw) => {
  const random = createRandom(5);
  const intervals = Array.from({ length: 20_000 }, () =>
    draw(random, MAX_INTERVAL_TOTAL - random.below(1000)),
  );
  const encoder = new RangeEncoder();
  const meter = new CostMeter();
  for (const interval of intervals) for (const coder of [encoder, meter]) coder.encode(...interval);
  const bytes = encoder.finish();
  expect(8 * bytes.length).toBeLessThan(meter.bits + 8.2);
  const decoder = new RangeDecoder(bytes);
  const missed = intervals.filter(([start, size, total]) => {
    const target = decoder.target(total);
    decoder.consume(start, size, total);
    return target < start || target >= start + size;
  });
  decoder.finish();
  expect(missed).toEqual([]);
});

test.each([1, 2, 1000, 65_536])("an alphabet of %i symbols", (size) => {
  const random = createRandom(size);
  const symbols = Int32Array.from({ length: 500 }, (_, index) => (index % 2 ? size - 1 : random.below(size)));
  expect(decodeRangeSymbols(encodeRange(symbols, new AdaptiveModel(size)), new AdaptiveModel(size))).toEqual(
    symbols,
  );
});

test("a trace's bits add up to the payload, and only once", () => {
  const events = [];
  const encoded = rangeCodec.encode(PROVERB, { model: "adaptive" }, { trace: (event) => events.push(event) });
  expect(events.reduce((sum, event) => sum + (event.bits ?? 0), 0)).toBeCloseTo(8 * (encoded.length - 1), 9);
  expect(events.filter((event) => event.kind === "interval")).toHaveLength(PROVERB.length);
});

test("bad input is named", () => {
  expect(() => new RangeEncoder().encode(3, 0, 10)).toThrow(/probability zero/);
  for (const interval of [
    [0.5, 1, 4],
    [3, 2, 4],
    [-1, 1, 4],
    [0, 1, 2 ** 24 + 1],
    [0, Number.NaN, 4],
  ]) {
    expect(() => new RangeEncoder().encode(...interval)).toThrow(BadInputError);
  }
  expect(() => encodeRange([1, 7], new AdaptiveModel(7))).toThrow(/symbol 7/);
  expect(() => decodeRange(encodeRange([300], new AdaptiveModel(400)), new AdaptiveModel(400))).toThrow(
    /300/,
  );
  const encoded = encodeRange(PROVERB, new AdaptiveModel(256));
  expect(() => decodeRange(encoded.subarray(0, 9), new AdaptiveModel(256))).toThrow(TruncatedDataError);
  expect(() => decodeRange(Uint8Array.of(...encoded, 0), new AdaptiveModel(256))).toThrow(CorruptDataError);
});
