import { BadOptionsError, CorruptDataError, createRandom } from "@bitloom/core";
import { checkCodec, sampleText } from "@bitloom/core/testing";
import { expect, test } from "vitest";
import { EXHAUSTIVE } from "../../../../test/sweep.fixture.js";
import { PROVERB } from "../textbook.fixture.js";
import { burrowsWheelerCodec } from "./codec.js";
import { burrowsWheeler, inverseBurrowsWheeler } from "./transform.js";

test("the textbook's proverb", () => {
  const { column, row } = burrowsWheeler(Buffer.from(PROVERB));
  expect([Buffer.from(column).toString(), row]).toEqual([
    "CC______LLWWWWISNUUAANNHWDD_AAOOO_____OOEEDTESFDSE",
    16,
  ]);
});

test("agrees with sorting the rotations, on every binary word up to 11 letters", () => {
  for (let word = 2; word < 2 ** 12; word++) {
    const text = word.toString(2).slice(1);
    const rotations = [...text].map((_, start) => text.slice(start) + text.slice(0, start)).sort();
    const result = burrowsWheeler(Buffer.from(text));
    expect(Buffer.from(result.column).toString()).toBe(rotations.map((rotation) => rotation.at(-1)).join(""));
    expect(rotations[result.row]).toBe(text);
    expect(Buffer.from(inverseBurrowsWheeler(result)).toString()).toBe(text);
  }
});

test("the textbook's word sorted by left context", () => {
  const encoded = burrowsWheelerCodec.encode(Buffer.from("110110100"), { context: "left" }, {});
  expect(Buffer.from(encoded.subarray(2)).toString()).toBe("101111000");
});

test.each(["right", "left"])("the trace lists the rotations by %s context, periodic words too", (context) => {
  for (let word = 2; word < 2 ** 9; word++) {
    const text = word.toString(2).slice(1);
    const steps = [];
    burrowsWheeler(Buffer.from(text), { context }, { trace: (step) => steps.push(step) });
    const rotations = steps.map(({ position }) => [...(text.slice(position) + text.slice(0, position))]);
    const keys = rotations.map((letters) => (context === "left" ? letters.toReversed() : letters).join(""));
    expect(keys).toEqual(keys.toSorted());
    expect(String.fromCharCode(...steps.map(({ symbol }) => symbol))).toBe(
      keys.map((key) => key.at(-1)).join(""),
    );
    expect(new Set(steps.map(({ position }) => position)).size).toBe(text.length);
    expect(steps.filter(({ original }) => original).map(({ position }) => position)).toEqual([0]);
  }
});

test("a bare context is refused, and does not pass for the default", () => {
  expect(() => burrowsWheeler(Buffer.from("banana"), "left")).toThrow(BadOptionsError);
});

test("a row past the end is an error", () => {
  expect(() => inverseBurrowsWheeler({ column: Uint8Array.of(1, 2), row: 2 })).toThrow(CorruptDataError);
});

test("the stage conforms", () => expect(checkCodec(burrowsWheelerCodec)).toEqual([]));

test.each([262_144, 600_001, ...(EXHAUSTIVE ? [2 ** 24 + 1] : [])])(
  "the stage restores %d bytes along several chains",
  (length) => {
    const input = Buffer.alloc(length, sampleText(150_000));
    expect(input.equals(burrowsWheelerCodec.decode(burrowsWheelerCodec.encode(input, {}, {}), {}, {}))).toBe(
      true,
    );
  },
);

test("a long text of any period comes back from its one row", () => {
  const random = createRandom(1);
  for (let trial = 0; trial < 100; trial++) {
    const period = random.bytes([1, 2, 3, 8, 1024, 5000, 50_000][trial % 7]).map((byte) => byte % 5);
    const text = Buffer.alloc(1024 * (32 + (trial % 9)) + random.below(5) - 2, period);
    expect(text.equals(inverseBurrowsWheeler(burrowsWheeler(text))), `trial ${trial}`).toBe(true);
  }
});

test("a column that no text has gives what following the rows by hand gives", () => {
  const column = createRandom(2).bytes(40_000);
  const order = [...column.keys()].sort((left, right) => column[left] - column[right] || left - right);
  const earlier = [];
  for (const [rank, row] of order.entries()) earlier[row] = rank;
  for (const start of [0, 1023, 39_999]) {
    const expected = Buffer.alloc(column.length);
    for (let index = column.length - 1, row = start; index >= 0; index--, row = earlier[row])
      expected[index] = column[row];
    expect(expected.equals(inverseBurrowsWheeler({ column, row: start }))).toBe(true);
  }
});
