// Rissanen: a source with k free parameters costs a universal code about k/2 log n bits over its information,
// so each tenfold length adds k/2 log 10 bits, and the redundancy of a symbol falls as log n / n.
import { createRandom } from "@bitloom/core";
import { CostMeter } from "@bitloom/entropy-coders";
import { describe, expect, test } from "vitest";
import { CountingModel } from "./counting/model.js";
import { CtwModel } from "./ctw/model.js";
import { PpmModel } from "./ppm/model.js";

const LENGTHS = [100, 1000, 10_000];
const TRIALS = 8;

/** The mean excess in bits at each length, on a binary source whose state picks the chance of a one. */
function redundancies(create, chances) {
  const means = LENGTHS.map(() => 0);
  for (let trial = 0; trial < TRIALS; trial++) {
    const [random, model, meter] = [createRandom(trial), create(), new CostMeter()];
    for (let length = 1, state = 0, information = 0; length <= LENGTHS.at(-1); length++) {
      const bit = Number(random.float() < chances[state]);
      information -= Math.log2(bit ? chances[state] : 1 - chances[state]);
      model.encode(bit, meter);
      state = (2 * state + bit) % chances.length;
      if (LENGTHS.includes(length)) means[LENGTHS.indexOf(length)] += (meter.bits - information) / TRIALS;
    }
  }
  return means;
}

describe.each([
  { source: "Bernoulli", order: 0, chances: [0.2] },
  { source: "Markov", order: 2, chances: [0.3, 0.8, 0.6, 0.15] },
])("on a $source source", ({ order, chances }) => {
  const counting = (rule) => () => new CountingModel(rule, { alphabetSize: 2, order });
  const ppm = (method) => () => new PpmModel({ alphabetSize: 2, order, escape: method });

  // Keeping an escape of e/n costs e log n more in each context: e is 1 for A and D, and 2 for C.
  test.each([
    ["laplace", counting("laplace"), 0.5],
    ["kt", counting("kt"), 0.5],
    ["escape-a", counting("escape-a"), 1.5],
    ["escape-d", counting("escape-d"), 1.5],
    ["ppm with method A", ppm("a"), 1.5],
    ["ppm with method C", ppm("c"), 2.5],
    ["ppm with method D", ppm("d"), 1.5],
  ])("the redundancy of %s grows as log n", (_name, create, slope) => {
    const [short, middle, long] = redundancies(create, chances);
    expect(middle / 1000).toBeLessThan(short / 100 / 3);
    expect(long / 10_000).toBeLessThan(middle / 1000 / 3);
    expect(Math.abs((long - short) / Math.log2(100) / chances.length - slope)).toBeLessThan(0.15);
  });

  test("ctw, which is not told the order, stays within the bound of Willems, Shtarkov and Tjalkens", () => {
    const states = chances.length;
    const found = redundancies(() => new CtwModel({ alphabetSize: 2, depth: 5, prior: 2 }), chances);
    for (const [index, length] of LENGTHS.entries()) {
      const [tree, parameters] = [2 * states - 1, states * (Math.log2(length / states) / 2 + 1)];
      expect(found[index]).toBeLessThan(tree + parameters);
      expect(found[index]).toBeGreaterThan(parameters / 2);
    }
  });

  test("the redundancy of ppm with learned escapes, which never stops adapting, falls to a small floor", () => {
    const [short, middle, long] = redundancies(ppm("learned"), chances);
    expect(middle / 1000).toBeLessThan(short / 100);
    expect(long / 10_000).toBeLessThan(Math.min(middle / 1000, 0.03));
  });
});

test("a window of w symbols leaves a redundancy of about 1 / (2 w ln 2) a symbol", () => {
  const [, , long] = redundancies(() => new CountingModel("kt", { alphabetSize: 2, window: 50 }), [0.4]);
  expect((long / 10_000) * 2 * 50 * Math.LN2).toBeCloseTo(1, 0);
});
