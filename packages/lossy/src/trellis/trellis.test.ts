import { BitloomError } from "@bitloom/core";
import fc from "fast-check";
import { expect, test } from "vitest";
import { squaredDistortion } from "../distortion.js";
import { gaussianSamples } from "../gaussian.fixture.js";
import { decodeTrellis, encodeTrellis } from "./entropy-coded.js";
import { findPath } from "./search.js";
import { levelOf, nextState, parityOf } from "./trellis.js";

const STORED = [
  ["010800000000000000000000000000004040000000109eb59ffa954d", [0, -32, 64, 32, -48, 64, -96, 48]],
  [
    "01080000000000000000000000000000f03f0404bf323275001483d7e161d1f4",
    [3, -41, 59, 25.5, -52.5, 58, -97, 45],
  ],
];

test.each([2, 3, 5, 8])(
  "at %i bits a sample, Gaussian samples take under 0.11 bit more than R(D)",
  (bits) => {
    const samples = gaussianSamples(40_000, bits);
    const encoded = encodeTrellis(samples, 4.13 / 2 ** bits);
    const rate = (8 * encoded.length) / samples.length;
    const variance = squaredDistortion(
      samples,
      samples.map(() => 0),
    );
    const gap = rate - Math.log2(variance / squaredDistortion(samples, decodeTrellis(encoded))) / 2;
    expect(rate).toBeCloseTo(bits, 0);
    expect(gap).toBeGreaterThan(0);
    expect(gap).toBeLessThan(0.11);
  },
);

test("the path is the best of all", () => {
  function best(values, state) {
    if (values.length === 0) return 0;
    const costs = [-3, -2, -1, 0, 1, 2, 3].map(
      (index) =>
        (values[0] - levelOf(index, state & 1)) ** 2 +
        best(values.slice(1), nextState(state, parityOf(index))),
    );
    return Math.min(...costs);
  }
  fc.assert(
    fc.property(fc.array(fc.integer({ min: -140, max: 140 }), { maxLength: 4 }), (hundredths) => {
      const values = hundredths.map((value) => value / 100);
      let [state, cost] = [0, 0];
      for (const [at, index] of findPath(Float64Array.from(values), () => 0).entries()) {
        cost += (values[at] - levelOf(index, state & 1)) ** 2;
        state = nextState(state, parityOf(index));
      }
      expect(cost).toBeCloseTo(best(values, 0), 12);
    }),
  );
});

test("any samples come back within 2 steps", () => {
  const samples = fc.array(
    fc.oneof(
      fc.constant(0),
      fc.double({ min: -1e6, max: 1e6, noNaN: true }),
      fc.integer({ min: -9, max: 9 }),
    ),
    { maxLength: 60 },
  );
  fc.assert(
    fc.property(samples, fc.constantFrom(1e-7, 0.3, 5, 1e9), (values, step) => {
      const decoded = decodeTrellis(encodeTrellis(values, step));
      expect(decoded).toHaveLength(values.length);
      for (const [at, value] of values.entries())
        expect(Math.abs(decoded[at] - value)).toBeLessThanOrEqual(2 * step);
    }),
  );
});

test("stored bytes keep their meaning", () => {
  for (const [hex, samples] of STORED) expect([...decodeTrellis(Buffer.from(hex, "hex"))]).toEqual(samples);
});

test.each([
  () => encodeTrellis([1, Number.NaN], 1),
  () => encodeTrellis([1], 0),
  () => encodeTrellis([0, 1e30], 1),
  () => decodeTrellis(encodeTrellis([1, 2, 3], 0.01).subarray(0, 21)),
  () => decodeTrellis(encodeTrellis([1, 2, 3], 1), { maxOutput: 16 }),
])("bad input %# is a typed error", (call) => expect(call).toThrow(BitloomError));
