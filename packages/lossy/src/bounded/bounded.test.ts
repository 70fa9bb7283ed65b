import { BadOptionsError, createRandom } from "@bitloom/core";
import { checkCodec } from "@bitloom/core/testing";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { gaussianSamples } from "../gaussian.fixture.js";
import { decodeWithinError, encodeWithinError } from "../index.js";
import { quantizeCodec } from "./codec.js";

const ARRAYS = { f32: Float32Array, f64: Float64Array, i16: Int16Array, i32: Int32Array };
const bytesOf = (values) => new Uint8Array(values.buffer);
const encode = (type, values, error) =>
  encodeWithinError(bytesOf(ARRAYS[type].from(values)), { type, error });

/** A finite double as an exact multiple of 2^-1074. */
function exactly(value) {
  const [bits] = new BigUint64Array(Float64Array.of(Math.abs(value)).buffer);
  const [exponent, fraction] = [bits >> 52n, bits & (2n ** 52n - 1n)];
  return BigInt(Math.sign(value)) * (exponent === 0n ? fraction : (2n ** 52n + fraction) << (exponent - 1n));
}

function expectWithin(type, bytes, error) {
  const output = decodeWithinError(encodeWithinError(bytes, { type, error }), { type });
  const size = ARRAYS[type].BYTES_PER_ELEMENT;
  const count = Math.floor(bytes.length / size);
  const [before, after] = [bytes, output].map(({ buffer }) => new ARRAYS[type](buffer, 0, count));
  const element = (of, at) => of.subarray(at * size, (at + 1) * size).join();
  const broken = before.findIndex((value, at) => {
    if (Number.isNaN(value) ? element(bytes, at) === element(output, at) : Object.is(value, after[at]))
      return false;
    if (!Number.isFinite(value) || !Number.isFinite(after[at]) || error === 0) return true;
    const difference = exactly(value) - exactly(after[at]);
    return difference > exactly(error) || -difference > exactly(error);
  });
  expect(broken, `${before[broken]} became ${after[broken]}`).toBe(-1);
  expect([output.length, element(output, count)]).toEqual([bytes.length, element(bytes, count)]);
}

/** The entropy of the bytes, in bits for each of `count` values. */
function bitsEach(encoded, count) {
  const counts = new Map();
  for (const byte of encoded) counts.set(byte, (counts.get(byte) ?? 0) + 1);
  return [...counts.values()].reduce((sum, n) => sum - n * Math.log2(n / encoded.length), 0) / count;
}

test("it conforms", () => {
  expect(checkCodec(quantizeCodec, { maxLength: 5000 })).toEqual([]);
});

describe.each(Object.keys(ARRAYS))("the bound holds in exact arithmetic for %s", (type) => {
  const errors = fc.oneof(
    fc.constantFrom(0, Number.MIN_VALUE, 1e-45, 1e-7, 0.001, 0.1, 0.5, 1, 2.5, 1000, 3e38, Number.MAX_VALUE),
    fc.double({ min: 0, noNaN: true, noDefaultInfinity: true }),
  );

  test("on any bytes", () => {
    fc.assert(
      fc.property(fc.uint8Array({ maxLength: 200, size: "max" }), errors, (bytes, error) =>
        expectWithin(type, bytes, error),
      ),
    );
  });

  test("on extreme values, and on the edges of cells", () => {
    const extreme = fc.constantFrom(
      -0,
      Number.NaN,
      Infinity,
      3.4028234663852886e38,
      2 ** 53,
      2 ** 31 - 1,
      -(2 ** 31),
      32_767,
      -32_768,
    );
    const values = fc.array(fc.oneof(fc.double(), fc.float(), extreme));
    fc.assert(
      fc.property(values, fc.array(fc.integer()), errors, (wild, multiples, error) => {
        const edges = multiples.flatMap((k) =>
          [1 - 2 ** -52, 1, 1 + 2 ** -23].map((nudge) => k * error * nudge),
        );
        expectWithin(type, bytesOf(ARRAYS[type].from([...wild, ...edges])), error);
      }),
      { numRuns: 200 },
    );
  });

  test("across segments whose predictors differ", () => {
    const noise = gaussianSamples(13_000, 1);
    const signal = noise.map((x, at) =>
      at % 997 === 0 ? Number.NaN : at < 5000 ? 9000 * Math.sin(at / 9) + x : at < 9000 ? 50 * x : at,
    );
    for (const error of [1e-11, 3e-4, 1.5]) expectWithin(type, bytesOf(ARRAYS[type].from(signal)), error);
  });
});

test("the bytes are those of the documented format", () => {
  const step = [0, 0, 0, 0, 0, 0, 0xf0, 0x3f];
  const nan = [1, 0, 0xc0, 0x7f];
  // Predicting the value before, from 0: +2, NaN twice, -1, and +50, which folds to 100 = 110 0100 in binary.
  const stored = Uint8Array.of(21, 9, ...step, 4, 1, 1, 0, 0x80, 0x40, 4, 255, 254, 1, 66, ...nan, 0x40);
  const floats = (...values) => bytesOf(Float32Array.from(values));
  expect([...decodeWithinError(stored, { type: "f32" })]).toEqual([
    ...floats(2),
    ...nan,
    ...nan,
    ...floats(1, 51),
    9,
  ]);
});

test("noise is not differenced, and a correlated signal costs only its innovation", () => {
  const noise = gaussianSamples(50_000, 2);
  const ideal = 2.047096 - Math.log2(0.2);
  let [last, before] = [0, 0];
  const resonant = noise.map((x) => {
    [last, before] = [1.6 * last - 0.9 * before + x, last];
    return last + 500;
  });
  expect(bitsEach(encode("f32", noise, 0.1), 50_000)).toBeLessThan(ideal + 0.02);
  expect(bitsEach(encode("f64", resonant, 0.1), 50_000)).toBeLessThan(ideal + 0.1);
});

test("an error near or below the spacing of the floats does not make values exact one by one", () => {
  const random = createRandom(3);
  const values = Array.from({ length: 10_000 }, () => 1000 + random.float() / 1000);
  for (const error of [0, 1e-9, 4e-5, 1e-4, 3e-4])
    expect(encode("f32", values, error).length).toBeLessThan(10_200);
});

test("the trace accounts for every bit", () => {
  const events = [];
  const input = bytesOf(Float32Array.of(1, 500, Number.NaN, Number.NaN, -3));
  const encoded = encodeWithinError(
    input,
    { type: "f32", error: 0.25 },
    { trace: (event) => events.push(event) },
  );
  expect(events.reduce((sum, { bits }) => sum + bits, 0)).toBe(8 * encoded.length);
  expect(events[1].cells).toMatchObject({ value: "500", decoded: "500" });
});

test("a bad bound is refused", () => {
  for (const bound of [
    { type: "f16", error: 1 },
    { type: "f32", error: -1 },
    { type: "f32", error: Number.NaN },
    { type: "f32" },
  ]) {
    expect(() => encodeWithinError(new Uint8Array(4), bound)).toThrow(BadOptionsError);
  }
});
