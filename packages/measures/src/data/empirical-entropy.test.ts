import fc from "fast-check";
import { expect, test } from "vitest";
import { empiricalEntropy, entropy, normalize } from "../index.js";

const bytes = (text) => new TextEncoder().encode(text);

function byDefinition(data, order) {
  const followers = new Map();
  for (let index = order; index < data.length; index++) {
    const context = data.subarray(index - order, index).join();
    if (!followers.has(context)) followers.set(context, Array(256).fill(0));
    followers.get(context)[data[index]]++;
  }
  let bits = 0;
  for (const counts of followers.values())
    bits += counts.reduce((a, b) => a + b) * entropy(normalize(counts));
  return data.length === 0 ? 0 : bits / data.length;
}

test("mississippi has Manzini's values", () => {
  expect(empiricalEntropy(bytes("mississippi"))).toBeCloseTo(1.823, 3);
  expect(empiricalEntropy(bytes("mississippi"), 1)).toBeCloseTo(0.796, 3);
});

test("every order follows the definition, and none is above the one before", () => {
  fc.assert(
    fc.property(fc.uint8Array({ max: 2, maxLength: 80, size: "max" }), fc.nat(6), (data, order) => {
      expect(empiricalEntropy(data, order)).toBeCloseTo(byDefinition(data, order), 10);
      expect(empiricalEntropy(data, order + 1)).toBeLessThanOrEqual(empiricalEntropy(data, order) + 1e-12);
    }),
  );
});
