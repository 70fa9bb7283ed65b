import { BadInputError, BadOptionsError } from "@bitloom/core";
import { checkModel } from "@bitloom/core/testing";
import { CostMeter, decodeRangeSymbols, encodeRange, measureInformation } from "@bitloom/entropy-coders";
import { expect, test } from "vitest";
import { followers, PROVERB, repetitiveMessage, sum } from "../models.fixture.js";
import { countingModels } from "./definitions.js";
import { CountingModel } from "./model.js";

const FORMULAS = {
  laplace: (c, n, _m, M) => (c + 1) / (n + M),
  kt: (c, n, _m, M) => (2 * c + 1) / (2 * n + M),
  "escape-a": (c, n, m, M) => (c > 0 ? c / (n + 1) : 1 / (n + 1) / (M - m)),
  "escape-d": (c, n, m, M) => (n === 0 ? 1 / M : c > 0 ? (2 * c - 1) / (2 * n) : m / (2 * n) / (M - m)),
};

test.each([
  ["laplace", 341.923108, 343],
  ["kt", 321.62572, 323],
  ["escape-a", 289.429603, 291],
  ["escape-d", 278.620074, 280],
])("%s gives the proverb %f bits", (rule, expected, codeword) => {
  const events = [];
  const information = measureInformation(
    PROVERB,
    new CountingModel(rule, { trace: (event) => events.push(event) }),
  );
  expect(information).toBeCloseTo(expected, 6);
  expect(Math.ceil(information) + 1).toBe(codeword);
  expect(sum(events.map(({ bits }) => bits))).toBeCloseTo(expected, 6);
  expect(events.filter((event) => event.escape)).toHaveLength(rule.startsWith("escape") ? 15 : 0);
});

test.each(Object.keys(FORMULAS))("%s follows its formula with any order, window and alphabet", (rule) => {
  for (const [alphabetSize, order, window] of [
    [1, 0, 0],
    [2, 3, 0],
    [5, 0, 1],
    [5, 1, 20],
    [300, 2, 50],
  ]) {
    const message = repetitiveMessage(120, alphabetSize, order);
    const costs = message.map((symbol, position) => {
      const counts = followers(message, position, order, window > 0 ? position - window : 0);
      return -Math.log2(
        FORMULAS[rule](counts.get(symbol) ?? 0, sum(counts.values()), counts.size, alphabetSize),
      );
    });
    const model = new CountingModel(rule, { alphabetSize, order, window });
    expect(measureInformation(message, model)).toBeCloseTo(sum(costs), 8);
  }
});

test("a window forgets exactly, however long the message", () => {
  const message = repetitiveMessage(9000, 7, 1);
  const cost = (symbols) =>
    measureInformation(symbols, new CountingModel("kt", { alphabetSize: 7, order: 2, window: 40 }));
  const costFrom = (first) => cost(message.slice(first)) - cost(message.slice(first, 1000));
  expect(costFrom(0)).toBeCloseTo(costFrom(900), 6);
});

test.each(countingModels)("$id passes the conformance kit", (model) => {
  expect(checkModel(model, { alphabetSizes: [1, 3, 1000] })).toEqual([]);
});

test("the largest alphabet round-trips in the least memory", () => {
  const message = repetitiveMessage(3000, 65_536, 2);
  const model = () => new CountingModel("escape-d", { alphabetSize: 65_536, order: 16, memory: 65_536 });
  expect([...decodeRangeSymbols(encodeRange(message, model()), model())]).toEqual(message);
});

test("a model that has coded in one direction refuses the other", () => {
  const [encoder, decoder] = [new CountingModel("kt"), new CountingModel("kt")];
  const encoded = encodeRange(PROVERB, encoder);
  decodeRangeSymbols(encoded, decoder);
  expect(() => decodeRangeSymbols(encoded, encoder)).toThrow("Make a fresh one to decode");
  expect(() => encodeRange(PROVERB, decoder)).toThrow("Make a fresh one to encode");
});

test("bad settings and symbols are refused", () => {
  expect(() => new CountingModel("good-turing")).toThrow(BadOptionsError);
  for (const settings of [{ order: -1 }, { window: 0.5 }, { alphabetSize: 0 }, { memory: 100 }]) {
    expect(() => new CountingModel("kt", settings)).toThrow(BadOptionsError);
  }
  for (const symbol of [-1, 2, 0.5, Number.NaN, 1n, "1"]) {
    expect(() => new CountingModel("kt", { alphabetSize: 2 }).encode(symbol, new CostMeter())).toThrow(
      BadInputError,
    );
  }
});
