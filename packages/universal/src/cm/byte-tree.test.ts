import { BitReader, BitWriter } from "@bitloom/bitio";
import { createRandom } from "@bitloom/core";
import { expect, test } from "vitest";
import { numericOrder, readTree, textOrder, writeTree } from "./byte-tree.js";

/** The leaves from left to right, each as its byte and its depth. */
function leavesFor(counts, order) {
  const writer = new BitWriter();
  writeTree(writer, counts, order);
  const children = new Uint16Array(readTree(new BitReader(writer.toBytes()), order).buffer);
  const walk = (node, depth) =>
    node >= 256 ? [[node - 256, depth]] : [0, 1].flatMap((bit) => walk(children[2 * node + bit], depth + 1));
  return walk(0, 0);
}

function leastCost(weights) {
  if (weights.length === 1) return 0;
  const splits = weights
    .slice(1)
    .map((_, at) => leastCost(weights.slice(0, at + 1)) + leastCost(weights.slice(at + 1)));
  return weights.reduce((sum, weight) => sum + weight) + Math.min(...splits);
}

test("the tree costs as little as the best found by trying all", () => {
  const random = createRandom(1);
  for (let trial = 0; trial < 30; trial++) {
    const counts = new Uint32Array(256);
    for (let leaf = 0; leaf < 8; leaf++) counts[random.below(256)] = 1 + random.below(1 << random.below(8));
    const cost = leavesFor(counts, numericOrder()).reduce(
      (sum, [byte, depth]) => sum + counts[byte] * depth,
      0,
    );
    expect(cost).toBe(leastCost([...counts].filter(Boolean)));
  }
});

test("the order for text has every byte once, and the leaves keep to it", () => {
  expect(textOrder().toSorted((left, right) => left - right)).toEqual(numericOrder());
  expect(leavesFor(new Uint32Array(256).fill(1), textOrder())).toEqual(textOrder().map((byte) => [byte, 8]));
});

test("counts that would make a Huffman tree 34 deep give a shallow one", () => {
  const counts = new Uint32Array(256).fill(1, 0, 2);
  for (let byte = 2; byte < 35; byte++) counts[byte] = counts[byte - 1] + counts[byte - 2];
  expect(Math.max(...leavesFor(counts, numericOrder()).map(([, depth]) => depth))).toBeLessThan(16);
});
