import { BadOptionsError } from "@bitloom/core";
import { checkCodec } from "@bitloom/core/testing";
import fc from "fast-check";
import { expect, test } from "vitest";
import { deltaCodec } from "./codec.js";
import { delta, inverseDelta } from "./transform.js";

const bytesOf = (array) => new Uint8Array(array.buffer);

test("stereo samples: each channel on its own, with the borrow carried between bytes", () => {
  const samples = Int16Array.of(255, -1000, 256, -1003, 250, -1003);
  const { buffer } = delta(bytesOf(samples), { width: 2, stride: 2 });
  expect([...new Int16Array(buffer)]).toEqual([255, -1000, 1, -3, -6, 0]);
});

test("zigzag numbers the differences as Protocol Buffers does", () => {
  const { buffer } = delta(bytesOf(Int32Array.of(7, 7, 6, 7, 5, 5 - 2 ** 31)), { width: 4, zigzag: true });
  expect([...new Uint32Array(buffer)]).toEqual([7, 0, 1, 2, 3, 2 ** 32 - 1]);
});

test("eight-byte elements agree with bigint arithmetic", () => {
  fc.assert(
    fc.property(fc.bigUint64Array({ minLength: 1 }), (values) => {
      const expected = values.map((value, index) => value - (values[index - 1] ?? 0n));
      expect(delta(bytesOf(values), { width: 8 })).toEqual(bytesOf(expected));
    }),
  );
});

test("every width and stride is reversible, whatever the length", () => {
  const options = fc.record({
    width: fc.integer({ min: 1, max: 8 }),
    stride: fc.integer({ min: 1, max: 5 }),
    zigzag: fc.boolean(),
  });
  fc.assert(
    fc.property(fc.uint8Array({ maxLength: 90, size: "max" }), options, (input, chosen) => {
      expect(inverseDelta(delta(input, chosen), chosen)).toEqual(input);
    }),
  );
});

test("the trace gives each element's signed difference", () => {
  const cells = [];
  delta(Uint8Array.of(10, 8), {}, { trace: (event) => cells.push(event.cells) });
  expect(cells[1]).toEqual({ value: "8", difference: "-2", written: "254" });
});

test.each([{ width: 0 }, { width: 9 }, { stride: 0 }, { stride: 1.5 }])("%o is refused", (options) => {
  expect(() => delta(Uint8Array.of(1), options)).toThrow(BadOptionsError);
});

test("the stage conforms", () => expect(checkCodec(deltaCodec)).toEqual([]));
