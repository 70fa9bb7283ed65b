import { BadInputError, CorruptDataError, createRandom, TruncatedDataError } from "@bitloom/core";
import { checkCodec, sampleText } from "@bitloom/core/testing";
import { expect, test } from "vitest";
import { burrowsWheeler } from "../burrows-wheeler/transform.js";
import { PROVERB, spell } from "../textbook.fixture.js";
import { plainLoops } from "./book-stack.js";
import { moveToFrontCodec } from "./codec.js";
import { inverseMoveToFront, moveToFront } from "./transform.js";

test("the textbook's word, with c on top of the stack", () => {
  const depths = moveToFront(spell("cabbbabbac", "abc"), { start: "descending" }, { alphabetSize: 3 });
  expect([...depths]).toEqual([0, 2, 2, 0, 0, 1, 1, 0, 1, 2]);
});

test("the proverb, with depths counted from 1, takes 372 bits in the monotone code", () => {
  const numbers = [...moveToFront(Buffer.from(PROVERB.replaceAll("_", " ")))].map((depth) => depth + 1);
  expect(numbers.slice(0, 7)).toEqual([74, 72, 35, 88, 73, 3, 72]);
  expect(numbers.reduce((bits, number) => bits + 2 * number.toString(2).length - 1, 0)).toBe(372);
});

test("the proverb's last column has 15 escapes and 23 zeros, and its ranks take 94 bits", () => {
  const { column } = burrowsWheeler(Buffer.from(PROVERB));
  const ranks = [];
  const output = moveToFront(
    column,
    { start: "escape" },
    { trace: (step) => ranks.push(step.word ?? step.rank) },
  );
  expect(ranks.join(" ")).toBe(
    "esc 0 esc 0 0 0 0 0 esc 0 esc 0 0 0 esc esc esc esc 0 esc 0 2 0 esc 6 esc 0 9 5 0 esc 0 0 2 0 0 0 0 1 0 " +
      "esc 0 4 esc 2 10 esc 4 2 3",
  );
  expect(output.join(" ").replace(/255 \d+/g, "esc")).toBe(ranks.join(" "));

  const count = (value) => ranks.filter((rank) => rank === value).length;
  const factorial = (n) => (n < 2 ? 1n : BigInt(n) * factorial(n - 1));
  const words = [...new Set(ranks)].reduce((rest, value) => rest / factorial(count(value)), factorial(50));
  expect([count("esc"), count(0), (words - 1n).toString(2).length]).toEqual([15, 23, 94]);
});

test("the trace shows the stack before each step", () => {
  const stacks = [];
  moveToFront(
    spell("cab", "abc"),
    {},
    { alphabetSize: 3, trace: (step) => stacks.push(step.stack.join("")) },
  );
  expect(stacks).toEqual(["012", "201", "021"]);
});

test("the kernel agrees with its plain twin, across chunks", () => {
  const input = new Uint8Array([...sampleText(70_000), ...createRandom(1).bytes(70_000)]);
  for (const [direction, transform] of [
    ["rank", moveToFront],
    ["unrank", inverseMoveToFront],
  ]) {
    const expected = input.slice();
    plainLoops[direction](expected, Uint8Array.from(Array(256).keys()));
    expect(Buffer.compare(transform(input), expected)).toBe(0);
  }
});

test.each([
  ["a depth below the stack", [255, 7, 1], CorruptDataError],
  ["an escape for a known letter", [255, 7, 255, 7], CorruptDataError],
  ["an escape at the end", [255, 7, 255], TruncatedDataError],
])("%s is an error", (_, bytes, error) => {
  expect(() => inverseMoveToFront(Uint8Array.from(bytes), { start: "escape" })).toThrow(error);
});

test("a letter or a depth outside a small alphabet is an error", () => {
  expect(() => moveToFront(Uint8Array.of(3), {}, { alphabetSize: 3 })).toThrow(BadInputError);
  expect(() => inverseMoveToFront(Uint8Array.of(3), {}, { alphabetSize: 3 })).toThrow(CorruptDataError);
});

test("the stage conforms", () => expect(checkCodec(moveToFrontCodec)).toEqual([]));
