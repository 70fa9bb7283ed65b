import { checkCodec, checkModel } from "@bitloom/core/testing";
import { decodeRange, decodeRangeSymbols, encodeRange, measureInformation } from "@bitloom/entropy-coders";
import { expect, test } from "vitest";
import { EXHAUSTIVE } from "../../../../../test/sweep.fixture.js";
import { modelStage } from "../model-stage.js";
import { repetitiveMessage, sum } from "../models.fixture.js";
import { ctwModel } from "./definition.js";
import { CtwModel } from "./model.js";

/** The recursion that defines the method, on whole blocks: Pw = (Pe + the product of the children's Pw) / 2. */
function weighted(decisions, depth, prior) {
  const counts = [0, 0];
  let own = 1;
  for (const { bit } of decisions) own *= (prior * counts[bit]++ + 1) / (prior * (sum(counts) - 1) + 2);
  if (depth === 0) return own;
  const children = [...new Set(decisions.map(({ past }) => past.at(-1)))].map((symbol) =>
    decisions
      .filter(({ past }) => past.at(-1) === symbol)
      .map(({ bit, past }) => ({ bit, past: past.slice(0, -1) })),
  );
  return (own + children.reduce((product, child) => product * weighted(child, depth - 1, prior), 1)) / 2;
}

/** One weighted tree for each binary decision in a symbol. */
function definedInformation(message, { alphabetSize, depth, prior }) {
  const padded = [...new Array(depth).fill(0), ...message];
  const trees = new Map();
  for (const [position, symbol] of message.entries()) {
    for (let shift = Math.ceil(Math.log2(alphabetSize)) - 1; shift >= 0; shift--) {
      if (((symbol >> shift) | 1) << shift >= alphabetSize) continue;
      const key = `${shift} ${symbol >> (shift + 1)}`;
      trees.set(key, [
        ...(trees.get(key) ?? []),
        { bit: (symbol >> shift) & 1, past: padded.slice(position, position + depth) },
      ]);
    }
  }
  return sum([...trees.values()].map((decisions) => -Math.log2(weighted(decisions, depth, prior))));
}

test("the recursion gives the value in Willems, Shtarkov and Tjalkens's example", () => {
  const bits = [0, 1, 0, 0, 1, 1, 0, 1, 0, 0];
  const decisions = bits.slice(3).map((bit, position) => ({ bit, past: bits.slice(position, position + 3) }));
  expect(weighted(decisions, 3, 2)).toBeCloseTo(95 / 32_768, 12);
});

test.each([
  { alphabetSize: 2, depth: 0, prior: 2 },
  { alphabetSize: 2, depth: 3, prior: 2 },
  { alphabetSize: 2, depth: 12, prior: 1 },
  { alphabetSize: 5, depth: 2, prior: 2 },
  { alphabetSize: 256, depth: 6, prior: 16 },
])("the model equals the recursion with %o", (settings) => {
  for (let seed = 1; seed <= 5; seed++) {
    const message = repetitiveMessage(25, settings.alphabetSize, seed);
    expect(measureInformation(message, new CtwModel(settings))).toBeCloseTo(
      definedInformation(message, settings),
      2,
    );
  }
});

test("a long run round-trips through the halving of counts, at almost no cost", () => {
  const run = new Uint8Array(40_000).fill(1).fill(0, 39_000, 39_001);
  const model = () => new CtwModel({ alphabetSize: 2, depth: 1, prior: 64 });
  const encoded = encodeRange(run, model());
  expect(encoded.length).toBeLessThan(12);
  expect(Buffer.compare(decodeRange(encoded, model()), run)).toBe(0);
});

test.each([2, 256, 65_536])(
  "an alphabet of %i round-trips through restarts in the least memory",
  (alphabetSize) => {
    const message = repetitiveMessage(2000, alphabetSize, 1);
    const model = (memory) => new CtwModel({ alphabetSize, depth: 32, memory });
    const encoded = encodeRange(message, model(65_536));
    expect(decodeRangeSymbols(encoded, model(65_536)).join()).toBe(message.join());
    expect(encoded).not.toEqual(encodeRange(message, model()));
  },
);

test("where the nodes lie leaves no mark on the code", () => {
  // The smaller memory has smaller slabs, and hashes contexts of two symbols.
  const message = repetitiveMessage(3000, 256, 1);
  const encode = (memory) => encodeRange(message, new CtwModel({ depth: 4, memory }));
  expect(encode(2 ** 21)).toEqual(encode(2 ** 27));
});

test("ctw passes the conformance kits", () => {
  expect(checkModel(ctwModel, { alphabetSizes: EXHAUSTIVE ? [1, 3, 300] : [1, 3] })).toEqual([]);
  expect(
    checkCodec(modelStage(ctwModel), { options: [{ depth: 2 }], maxLength: EXHAUSTIVE ? 150 : 40 }),
  ).toEqual([]);
});
