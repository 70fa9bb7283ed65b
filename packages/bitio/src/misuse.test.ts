import { BadInputError, BadOptionsError, LimitExceededError } from "@bitloom/core";
import { expect, test } from "vitest";
import * as library from "./index.js";

const bytes = new Uint8Array(8).fill(255);

test.each([
  ["new ByteReader('abc')", () => new library.ByteReader("abc"), BadInputError],
  ["new ByteReader(bytes).readUint(8)", () => new library.ByteReader(bytes).readUint(8), LimitExceededError],
  ["new ByteWriter(-1)", () => new library.ByteWriter(-1), BadInputError],
  ["new ByteWriter().writeBytes('abc')", () => new library.ByteWriter().writeBytes("abc"), BadInputError],
  ["new ByteWriter().writeUint(5)", () => new library.ByteWriter().writeUint(5), BadInputError],
  ["decodeVarint([1])", () => library.decodeVarint([1]), BadInputError],
  ["encodeVarint(-1)", () => library.encodeVarint(-1), BadInputError],
  ["xxHash32(bytes, '7')", () => library.xxHash32(bytes, "7"), BadInputError],
  ["xxHash32(bytes, 7n)", () => library.xxHash32(bytes, 7n), BadInputError],
  ["zigzag(-3)", () => library.zigzag(-3), BadOptionsError],
  ["zigzag(golomb)", () => library.zigzag(library.golomb), BadOptionsError],
  ["formatCodeword('unary', 3)", () => library.formatCodeword("unary", 3), BadOptionsError],
  ["parseCodewords(unary, 110)", () => library.parseCodewords(library.unary, 110), BadInputError],
  ["bestIntegerCode()", () => library.bestIntegerCode(), BadInputError],
])("%s is refused", (_, call, error) => expect(call).toThrow(error));
