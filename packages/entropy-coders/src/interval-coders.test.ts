import { BitReader, BitWriter, LsbBitReader, LsbBitWriter } from "@bitloom/bitio";
import { BadInputError, BitloomError, createRandom, MAX_INTERVAL_TOTAL } from "@bitloom/core";
import { describe, expect, test } from "vitest";
import { arithmeticCodec } from "./arithmetic/codec.js";
import {
  ArithmeticDecoder,
  ArithmeticEncoder,
  CostMeter,
  ExactArithmeticDecoder,
  ExactArithmeticEncoder,
  exactArithmeticCode,
  RangeDecoder,
  RangeEncoder,
  RansDecoder,
  RansEncoder,
  StaticModel,
} from "./index.js";
import { staticModel } from "./models/definitions.js";
import { sum, traced } from "./textbook.fixture.js";

/** Each coder as a function that runs `work` on an encoder, and returns the bits and a way to decode. */
const bytewise = (Encoder, Decoder) => (work) => {
  const encoder = new Encoder();
  work(encoder);
  const bytes = encoder.finish();
  return { bits: 8 * bytes.length, open: () => new Decoder(bytes) };
};
const bitwise = (precision, Writer, Reader) => (work) => {
  const writer = new Writer();
  const encoder = new ArithmeticEncoder(writer, precision);
  work(encoder);
  encoder.finish();
  const bits = writer.position;
  writer.writeRun(1, 60);
  return { bits, open: () => new ArithmeticDecoder(new Reader(writer.toBytes()), precision) };
};
const exact = (work) => {
  const encoder = new ExactArithmeticEncoder();
  work(encoder);
  const word = encoder.finish();
  return { bits: word.length, open: () => new ExactArithmeticDecoder(`${word}111`) };
};

const DRAWS = [
  (random, total) => {
    const start = random.below(total);
    return [start, 1 + random.below(total - start), total];
  },
  (random, total) => [random.below(total), 1, total],
  (random, total) => [random.below(2), total - 1, total],
  // These make long carries, and long runs of pending bits.
  (random, total) => [total - 1 - random.below(2), 1, total],
  (_random, total) => [total >> 1, 1, total - 1 + (total & 1)],
];

describe.each([
  ["range", bytewise(RangeEncoder, RangeDecoder), 8.1, 10_000],
  ["48-bit arithmetic", bitwise(48, BitWriter, BitReader), 2.001, 3000],
  ["52-bit arithmetic, low bit first", bitwise(52, LsbBitWriter, LsbBitReader), 2.001, 300],
  ["26-bit arithmetic", bitwise(26, BitWriter, BitReader), 302, 300],
  ["exact arithmetic", exact, 2, 100],
  ["rANS", bytewise(RansEncoder, RansDecoder), 62, 1000],
])("the %s coder", (_name, code, excess, longest) => {
  test(`restores any intervals, within ${excess} bits of their information`, () => {
    const random = createRandom(5);
    for (let round = 0; round < 150; round++) {
      const total = () =>
        round % 2 || round < 5 ? MAX_INTERVAL_TOTAL - random.below(1000) : 3 + random.below(20);
      const intervals = Array.from({ length: round < 5 ? longest : random.below(20) }, () =>
        DRAWS[round % 5](random, total()),
      );
      const { bits, open } = code((encoder) => intervals.map((interval) => encoder.encode(...interval)));
      expect(bits).toBeLessThan(sum(intervals.map(([, size, all]) => Math.log2(all / size))) + excess);
      const decoder = open();
      const missed = intervals.filter(([start, size, all]) => {
        const target = decoder.target(all);
        decoder.consume(start, size, all);
        return target < start || target >= start + size;
      });
      expect(missed).toEqual([]);
      decoder.finish();
    }
  });

  test("refuses a bad interval, and reading on past the end", () => {
    expect(() => code((encoder) => encoder.encode(3, 0, 10))).toThrow(/probability zero/);
    for (const interval of [
      [0.5, 1, 4],
      [3, 2, 4],
      [-1, 1, 4],
      [0, 1, 2 ** 24 + 1],
      [0, Number.NaN, 4],
    ]) {
      expect(() => code((encoder) => encoder.encode(...interval))).toThrow(BadInputError);
    }
    const decoder = code((encoder) => encoder.encode(1, 1, 4)).open();
    expect(() => {
      for (let count = 0; count < 100; count++) decoder.consume(decoder.target(4), 1, 4);
      decoder.finish();
    }).toThrow(BitloomError);
  });
});

test("the meter stays exact over many intervals", () => {
  const meter = new CostMeter();
  for (let count = 0; count < 100_000; count++) meter.encode(0, 1, 3);
  expect(meter.bits).toBeCloseTo(100_000 * Math.log2(3), 8);
});

test("bcbab gives F = 0.53908, G = 0.00648 and 100010101", () => {
  const { low, width, word } = exactArithmeticCode("bcbab", { a: 0.1, b: 0.6, c: 0.3 });
  expect([String(low), Number(width), word]).toEqual(["13477/25000", 0.00648, "100010101"]);
  expect(() => exactArithmeticCode("ab", { a: 1, b: 0 })).toThrow(/"b" has probability zero/);

  const createModel = (alphabetSize) => staticModel.create({ weights: "0.1_0.6_0.3" }, { alphabetSize });
  const { ofKind } = traced(
    arithmeticCodec,
    Uint8Array.of(1, 2, 1, 0, 1),
    { exact: true },
    { createModel, alphabetSize: 3 },
  );
  expect(ofKind("interval")[4].low).toBeCloseTo(0.53908, 12);
  expect(ofKind("note")[0].word).toBe("100010101");
});

test("with 4-bit registers, a4 a1 a5 gives 1010101 and ends on [0, 16)", () => {
  const model = new StaticModel(["1/4", "1/6", "1/4", "1/6", "1/6"]);
  const writer = new BitWriter();
  const encoder = new ArithmeticEncoder(writer, 4);
  for (const symbol of [3, 0, 4]) model.encode(symbol, encoder);
  expect(encoder.state).toMatchObject({ low: 0, high: 16, narrowedLow: 10, narrowedHigh: 12, pending: 0 });
  encoder.finish();
  expect([writer.position, writer.toBytes()[0] >> 1]).toEqual([7, 0b1010101]);
  const reader = new BitReader(writer.toBytes());
  const decoder = new ArithmeticDecoder(reader, 4);
  expect([3, 0, 4].map(() => model.decode(decoder))).toEqual([3, 0, 4]);
  decoder.finish();
  expect(reader.position).toBe(7);
  expect(() => encoder.encode(0, 1, 100)).toThrow(/4 bits is too little/);
});
