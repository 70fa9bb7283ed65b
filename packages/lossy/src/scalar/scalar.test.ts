import { BitloomError, createRandom, LimitExceededError } from "@bitloom/core";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { GAUSSIAN, gaussianSamples } from "../gaussian.fixture.js";
import {
  decodeUniform,
  dequantize,
  encodeUniform,
  entropyConstrainedQuantizer,
  lloydMaxQuantizer,
  quantize,
  squaredDistortion,
  uniformQuantizer,
} from "../index.js";
import { measureQuantizer } from "./measure.js";

const errorOn = (samples, quantizer) =>
  squaredDistortion(samples, dequantize(quantize(samples, quantizer), quantizer));

test("a uniform quantizer has equal cells, and clamps", () => {
  const quantizer = uniformQuantizer(4, -2, 2);
  expect(quantizer).toEqual({ levels: [-1.5, -0.5, 0.5, 1.5], thresholds: [-1, 0, 1] });
  expect([...quantize([-9, -1, -0.1, 0, 9], quantizer)]).toEqual([0, 1, 1, 2, 3]);
});

describe("Lloyd-Max", () => {
  test.each([
    [1, 0.36338],
    [2, 0.117482],
    [3, 0.034548],
    [4, 0.009501],
  ])("on a unit Gaussian at %i bits errs by %f", (bits, error) => {
    expect(lloydMaxQuantizer(GAUSSIAN, 2 ** bits).distortion).toBeCloseTo(error, 6);
  });

  test("has Max's levels, and is uniform for a uniform density", () => {
    expect(lloydMaxQuantizer(GAUSSIAN, 4).levels).toEqual(
      [-1.5104, -0.4528, 0.4528, 1.5104].map((x) => expect.closeTo(x, 4)),
    );
    expect(lloydMaxQuantizer({ density: () => 3, low: 0, high: 8 }, 8).distortion).toBeCloseTo(1 / 12, 9);
  });

  test("learns from samples, whatever their offset and outliers", () => {
    const samples = gaussianSamples(50_000, 1).map((x) => x + 1e9);
    expect(lloydMaxQuantizer(samples, 4).distortion).toBeCloseTo(0.1175, 2);
    expect(errorOn(samples, lloydMaxQuantizer([-1e15, ...samples], 5))).toBeCloseTo(0.1175, 2);
  });

  test("uses every level that it can, and reports its true error", () => {
    const samples = fc.array(fc.oneof(fc.nat(5), fc.nat(1000)), { minLength: 1, maxLength: 60, size: "max" });
    fc.assert(
      fc.property(samples, fc.integer({ min: 1, max: 12 }), (values, count) => {
        const quantizer = lloydMaxQuantizer(values, count);
        expect(quantizer.levels.length).toBe(Math.min(count, new Set(values).size));
        expect(errorOn(values, quantizer)).toBeCloseTo(quantizer.distortion, 6);
      }),
    );
  });
});

describe("the entropy-constrained quantizer", () => {
  test.each([
    [1, 4.58],
    [2, 10.51],
    [3, 16.53],
  ])("has at %i bits at least %f dB, and beats Lloyd-Max", (rate, decibels) => {
    const { entropy, distortion } = entropyConstrainedQuantizer(GAUSSIAN, rate);
    expect(entropy).toBeLessThanOrEqual(rate);
    expect(-10 * Math.log10(distortion)).toBeGreaterThan(decibels - 0.01);
    expect(distortion).toBeLessThan(lloydMaxQuantizer(GAUSSIAN, 2 ** rate).distortion);
  });

  test("tends to 0.2546 bit above the rate-distortion function", () => {
    const { entropy, distortion } = entropyConstrainedQuantizer(GAUSSIAN, 6);
    expect(entropy + Math.log2(distortion) / 2).toBeCloseTo(0.2546, 4);
  });

  test("keeps to its rate on samples, and reports their true error", () => {
    const samples = gaussianSamples(20_000, 2).map((x) => x ** 3);
    const quantizer = entropyConstrainedQuantizer(samples, 1.5);
    const counts = quantizer.levels.map(() => 0);
    for (const index of quantize(samples, quantizer)) counts[index]++;
    const entropy = counts.reduce((sum, count) => sum - (count / 20_000) * Math.log2(count / 20_000), 0);
    expect(entropy).toBeLessThanOrEqual(1.5);
    expect(entropy).toBeGreaterThan(1.49);
    expect(errorOn(samples, quantizer)).toBeCloseTo(quantizer.distortion, 9);
    expect(entropyConstrainedQuantizer([1, 3], 0).levels).toEqual([2]);
    expect(entropyConstrainedQuantizer([1, 3, 3, 8], 4).levels).toEqual([1, 3, 8]);
  });
});

describe("the entropy-coded uniform quantizer", () => {
  test("is within 0.27 bit of the rate-distortion function on a million Gaussian samples, from 3 bits up", () => {
    const samples = gaussianSamples(1_000_000, 3);
    for (const bits of [3, 12]) {
      const encoded = encodeUniform(samples, 4.17 * 2 ** -bits);
      const rate = (8 * encoded.length) / samples.length;
      const gap = rate + Math.log2(squaredDistortion(samples, decodeUniform(encoded))) / 2;
      expect(rate).toBeCloseTo(bits, 1);
      expect(gap).toBeGreaterThan(0.25);
      expect(gap).toBeLessThan(0.27);
    }
  });

  test("errs by less than a step", () => {
    fc.assert(
      fc.property(
        fc.array(fc.double({ min: -1e6, max: 1e6, noNaN: true })),
        fc.constantFrom(1e-6, 0.3, 1e7),
        (samples, step) => {
          const decoded = decodeUniform(encodeUniform(samples, step));
          expect(decoded.length).toBe(samples.length);
          for (const [at, value] of samples.entries())
            expect(Math.abs(decoded[at] - value)).toBeLessThan(step);
        },
      ),
    );
  });

  test("gives only typed errors on damage", () => {
    const encoded = encodeUniform(gaussianSamples(100, 4), 0.01);
    const random = createRandom(1);
    expect(() => decodeUniform(encoded, { maxOutput: 799 })).toThrow(LimitExceededError);
    for (let at = 0; at < encoded.length; at++) {
      expect(() => decodeUniform(encoded.subarray(0, at >> 1))).toThrow(BitloomError);
      try {
        decodeUniform(encoded.with(at, random.below(256)), { maxOutput: 65_536 });
      } catch (error) {
        expect(error).toBeInstanceOf(BitloomError);
      }
    }
  });
});

test.each([
  [() => lloydMaxQuantizer([], 2), /no samples/],
  [() => lloydMaxQuantizer([1, Number.NaN], 2), /entry 1 of the samples is NaN/],
  [() => lloydMaxQuantizer({ ...GAUSSIAN, density: Math.sin }, 2), /the density at/],
  [() => lloydMaxQuantizer(GAUSSIAN, 2.5), /integer from 1 to 65,536/],
  [() => entropyConstrainedQuantizer(GAUSSIAN, -1), /rate must be from 0 to 12/],
  [() => uniformQuantizer(2, 1, 1), /must rise/],
  [() => quantize([0], { levels: [0, 1, 2], thresholds: [2, 1] }), /2 rising thresholds/],
  [() => dequantize([2], uniformQuantizer(2, 0, 1)), /from 0 to 1, not 2/],
  [() => encodeUniform([0, 1e30], 1), /Use a larger step/],
])("bad input is refused: %s", (call, message) => {
  expect(call).toThrow(message);
});

test("a damaged step cannot decode to infinite samples", () => {
  const encoded = encodeUniform([-100, 100], 1);
  // The step follows the count and the centre.
  new DataView(encoded.buffer, encoded.byteOffset).setFloat64(9, 1e308, true);
  expect(() => decodeUniform(encoded)).toThrow(/out of range/);
});

test("a given quantizer's error is measured on a density, and on samples", () => {
  // Max's table of 1960: the best uniform quantizer of 4 levels for a Gaussian.
  const quantizer = uniformQuantizer(4, -2 * 0.9957, 2 * 0.9957);
  expect(measureQuantizer(quantizer, GAUSSIAN).distortion).toBeCloseTo(0.1188, 4);
  expect(measureQuantizer(quantizer, GAUSSIAN).entropy).toBeCloseTo(1.904, 3);
  const samples = [-9, -1, 0, 0, 0.2, 0.9957];
  const restored = dequantize(quantize(samples, quantizer), quantizer);
  expect(measureQuantizer(quantizer, samples).distortion).toBeCloseTo(
    squaredDistortion(samples, restored),
    12,
  );
});
