import { BadOptionsError, createRandom, equalBytes } from "@bitloom/core";
import { checkCodec, checkModel, sampleText } from "@bitloom/core/testing";
import { decodeRange, decodeRangeSymbols, encodeRange, measureInformation } from "@bitloom/entropy-coders";
import { expect, test } from "vitest";
import { modelStage } from "../model-stage.js";
import { PROVERB, repetitiveMessage, sum } from "../models.fixture.js";
import { ContextTree } from "./context-tree.js";
import { ppmModel } from "./definition.js";
import { PpmModel } from "./model.js";

/** PPM straight from its definition, with a map of counts for each context. */
function definedInformation(message, { alphabetSize, order, escape: method, update, exclusions }) {
  const tables = new Map();
  let bits = 0;
  for (const [position, symbol] of message.entries()) {
    const excluded = new Set();
    let found = false;
    for (let length = Math.min(order, position); length >= 0 && !(found && update === "visited"); length--) {
      const key = String(message.slice(position - length, position));
      const counts = tables.get(key) ?? new Map();
      const left = [...counts].filter(([letter]) => !excluded.has(letter));
      const [c, n, m] = [counts.get(symbol) ?? 0, sum(left.map(([, count]) => count)), left.length];
      if (!found && m > 0) {
        const [seen, escapes] = {
          a: [c / (n + 1), 1 / (n + 1)],
          c: [c / (n + m), m / (n + m)],
          d: [(2 * c - 1) / (2 * n), m / (2 * n)],
        }[method];
        found = c > 0;
        bits -= Math.log2(found ? seen : escapes);
        if (exclusions) for (const [letter] of left) excluded.add(letter);
      }
      tables.set(key, counts.set(symbol, c + 1));
    }
    if (!found) bits += Math.log2(alphabetSize - excluded.size);
  }
  return bits;
}

test.each([
  ["a", 248.38624, 250],
  ["d", 229.594696, 231],
])("method %s gives the proverb %f bits, and the stage writes as many", (method, expected, codeword) => {
  const options = { order: 5, escape: method, update: "full" };
  const information = measureInformation(PROVERB, new PpmModel(options));
  expect(information).toBeCloseTo(expected, 6);
  expect(Math.ceil(information) + 1).toBe(codeword);
  expect(modelStage(ppmModel).encode(PROVERB, options, {})).toHaveLength(1 + Math.ceil(expected / 8));
});

test("the trace has the textbook's steps", () => {
  const events = [];
  measureInformation(
    PROVERB,
    new PpmModel({ order: 5, escape: "a", update: "full", trace: (event) => events.push(event) }),
  );
  const step = (number) =>
    events
      .filter(({ position }) => position === number - 1)
      .map(
        ({ context, probability }) =>
          `${context ? String.fromCharCode(...context) : "none"} ${probability.join("/")}`,
      );
  expect(step(7)).toEqual(["_ 1/2", " 1/6", "none 1/251"]);
  expect(step(22)).toEqual(["_WE 1/2"]);
  expect(step(23)).toEqual(["_WE_ 1/2", "WE_ 1/1", "E_ 1/1", "_ 2/5"]);
  expect(step(32).at(-1)).toBe(" 1/23");
});

test.each(["a", "c", "d"])("method %s equals its definition with every option", (method) => {
  for (const update of ["full", "visited"]) {
    for (const exclusions of [true, false]) {
      for (const [alphabetSize, order] of [
        [1, 2],
        [2, 12],
        [4, 0],
        [6, 3],
        [300, 2],
      ]) {
        const settings = { alphabetSize, order, escape: method, update, exclusions };
        const message = repetitiveMessage(400, alphabetSize, order);
        expect(measureInformation(message, new PpmModel(settings))).toBeCloseTo(
          definedInformation(message, settings),
          7,
        );
      }
    }
  }
});

test("learned escapes beat method D on text, and on random data they cost under 2%", () => {
  const text = sampleText(40_000);
  expect(measureInformation(text, new PpmModel())).toBeLessThan(
    0.97 * measureInformation(text, new PpmModel({ escape: "d" })),
  );
  expect(measureInformation(createRandom(1).bytes(40_000), new PpmModel()) / 40_000).toBeLessThan(8.16);
});

test("the tree stays within its memory, and starts again when that is used up", () => {
  const tree = new ContextTree(0, 100_000);
  let restarts = 0;
  for (let symbol = 0; symbol < 30_000; symbol++) {
    tree.history.push(symbol);
    tree.addEntry(tree.root, symbol, 1);
    tree.advance(0, 0, { firstCount: () => 1 });
    if (tree.history.length === 0) restarts++;
  }
  expect(tree.arena.words.byteLength + tree.history.symbols.byteLength).toBeLessThanOrEqual(100_000);
  expect(restarts).toBeGreaterThan(3);
});

test.each(["d", "learned"])("escape=%s round-trips through restarts and the halving of counts", (method) => {
  const text = sampleText(10_000);
  const small = () => new PpmModel({ escape: method, memory: 65_536 });
  expect(equalBytes(decodeRange(encodeRange(text, small()), small()), text)).toBe(true);
  expect(measureInformation(text, small())).toBeGreaterThan(
    measureInformation(text, new PpmModel({ escape: method })),
  );
  const skewed = Uint16Array.from({ length: 80_000 }, (_, index) =>
    index % 20_000 === 9 ? index % 65_536 : 65_535,
  );
  const wide = () => new PpmModel({ escape: method, order: 1, update: "full", alphabetSize: 65_536 });
  expect(decodeRangeSymbols(encodeRange(skewed, wide()), wide()).join()).toBe(skewed.join());
});

test("ppm passes the conformance kits", () => {
  expect(checkModel(ppmModel, { alphabetSizes: [1, 2, 300] })).toEqual([]);
  expect(
    checkModel(ppmModel, { options: [{ exclusions: false, update: "full" }], alphabetSizes: [3, 300] }),
  ).toEqual([]);
  expect(checkCodec(modelStage(ppmModel), { options: [{}], maxLength: 1000 })).toEqual([]);
});

test("bad settings are refused", () => {
  for (const settings of [{ order: 33 }, { escape: "b" }, { update: "none" }, { exclusions: 1 }]) {
    expect(() => new PpmModel(settings)).toThrow(BadOptionsError);
  }
});
