import { createRandom } from "@bitloom/core";
import { expect, test } from "vitest";
import { channelCapacity } from "../channels/blahut-arimoto.js";
import { normalize } from "../distribution.js";
import { binaryEntropy } from "../entropy.js";
import { jointDistribution, kullbackLeiblerDivergence, mutualInformation } from "../information.js";
import { rateDistortion } from "../rate-distortion/blahut.js";

const table = (height, width, entry) =>
  Array.from({ length: height }, (_, x) => Array.from({ length: width }, (_, y) => entry(x, y)));

test.each([
  ["random", 1100, 60, (random) => () => random.float()],
  ["sparse", 300, 300, (random) => () => random.float() ** 30],
  ["banded", 270, 270, () => (x, y) => Math.exp(-((x - y) ** 2) / 8)],
])("a large %s channel's input reaches the bound that its output gives", (_, height, width, entries) => {
  const rows = table(height, width, entries(createRandom(1))).map(normalize);
  const { capacity, input } = channelCapacity(rows);
  const joint = jointDistribution(input, rows);
  const output = rows[0].map((_, y) => joint.reduce((sum, row) => sum + row[y], 0));
  expect(mutualInformation(joint)).toBeCloseTo(capacity, 11);
  expect(Math.max(...rows.map((row) => kullbackLeiblerDivergence(row, output)))).toBeCloseTo(capacity, 8);
});

test("many reproductions that are never the best change no rate", () => {
  const costs = table(2, 300, (x, y) => (y < 2 ? Number(x !== y) : 1 + y / 300));
  expect(rateDistortion([0.3, 0.7], costs, 0.1).rate).toBeCloseTo(binaryEntropy(0.3) - binaryEntropy(0.1), 8);
});
