import { BadInputError, BadOptionsError, CorruptDataError } from "@bitloom/core";
import fc from "fast-check";
import { expect, test } from "vitest";
import { LzwExpander } from "./lzw-expander.js";
import { LzwParser } from "./lzw-parser.js";

const UNIX = { letters: 256, reserved: 1, capacity: 512 };

function parseInPieces(input, layout, piece = 1000) {
  const parser = new LzwParser(layout);
  const all = [];
  const codes = new Int32Array(piece);
  for (let position = 0; position < input.length; ) {
    const { read, written } = parser.parse(input.subarray(position, position + piece + 1), codes);
    all.push(...codes.subarray(0, written));
    position += read;
  }
  return [...all, parser.finish()].filter((code) => code !== undefined);
}

test("the usual example of Welch's algorithm", () => {
  const codes = parseInPieces(Buffer.from("TOBEORNOTTOBEORTOBEORNOT"), { ...UNIX, reserved: 0 });
  expect(codes).toEqual([...Buffer.from("TOBEORNOT"), 256, 258, 260, 265, 259, 261, 263]);
});

test("the codes and the bytes do not depend on the size of the pieces", () => {
  const layouts = fc.constantFrom(
    { letters: 3, reserved: 1, capacity: 12 },
    { letters: 0, reserved: 1, capacity: 12 },
    { letters: 0, reserved: 1, capacity: 300 },
    UNIX,
  );
  const words = fc.uint8Array({ max: 2, maxLength: 200, size: "max" });
  fc.assert(
    fc.property(words, layouts, fc.integer({ min: 1, max: 5 }), (word, layout, piece) => {
      const codes = Int32Array.from(parseInPieces(word, layout, piece));
      expect([...codes]).toEqual(parseInPieces(word, layout));
      const expander = new LzwExpander(layout);
      const bytes = [];
      const output = new Uint8Array(25);
      for (let position = 0; position < codes.length; ) {
        const { read, written } = expander.expand(codes.subarray(position, position + piece), output);
        bytes.push(...output.subarray(0, written));
        position += read;
      }
      expect(bytes).toEqual([...word]);
    }),
  );
});

test("clearing starts the numbering again, and is refused within a phrase", () => {
  const parser = new LzwParser(UNIX);
  const codes = new Int32Array(2);
  expect(parser.parse(Buffer.from("aaaaaaa"), codes)).toEqual({ read: 3, written: 2 });
  parser.clear();
  parser.parse(Buffer.from("aaaa"), codes);
  expect([...codes, parser.size]).toEqual([97, 257, 259]);
  parser.parse(Buffer.from("a"), codes);
  expect(() => parser.clear()).toThrow(BadInputError);
});

test.each([[[257]], [[97, 256]], [[97, 258]], [[-1]]])("the codes %j are an error", (codes) => {
  const expand = () => new LzwExpander(UNIX).expand(Int32Array.from(codes), new Uint8Array(99));
  expect(expand).toThrow(CorruptDataError);
});

test("what would give codes that do not decode is refused", () => {
  const [parser, codes, text] = [new LzwParser(UNIX), new Int32Array(9), Buffer.from("aaaa")];
  expect(() => parser.parse("aaaa", codes)).toThrow(BadInputError);
  expect(() => parser.parse(text, new Uint8Array(9))).toThrow(BadInputError);
  expect(() => new LzwExpander(UNIX).expand([97.5], new Uint8Array(9))).toThrow(BadInputError);
  expect(() => new LzwExpander(UNIX).expand(codes, [])).toThrow(BadInputError);
  parser.parse(text, codes);
  parser.finish();
  expect(() => parser.parse(text, codes)).toThrow("has finished");
  parser.clear();
  expect(parser.parse(text, codes)).toEqual({ read: 4, written: 2 });
});

test("a dictionary smaller than its alphabet is refused", () => {
  expect(() => new LzwParser({ ...UNIX, capacity: 256 })).toThrow(BadOptionsError);
});
