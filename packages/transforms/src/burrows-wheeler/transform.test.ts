import { CorruptDataError } from "@bitloom/core";
import { checkCodec, sampleText } from "@bitloom/core/testing";
import { expect, test } from "vitest";
import { burrowsWheelerCodec } from "./codec.js";
import { burrowsWheeler, inverseBurrowsWheeler } from "./transform.js";

test("the textbook's proverb", () => {
  const { column, row } = burrowsWheeler(Buffer.from("IF_WE_CANNOT_DO_AS_WE_WOULD_WE_SHOULD_DO_AS_WE_CAN"));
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

test("a row past the end is an error", () => {
  expect(() => inverseBurrowsWheeler({ column: Uint8Array.of(1, 2), row: 2 })).toThrow(CorruptDataError);
});

test("the stage conforms", () => expect(checkCodec(burrowsWheelerCodec)).toEqual([]));

test.each([524_288, 600_001, 2 ** 24 + 1])("the stage restores %d bytes along several chains", (length) => {
  const input = Buffer.alloc(length, sampleText(150_000));
  expect(input.equals(burrowsWheelerCodec.decode(burrowsWheelerCodec.encode(input, {}, {}), {}, {}))).toBe(
    true,
  );
});
