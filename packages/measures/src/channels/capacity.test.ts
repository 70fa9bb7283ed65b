import { createRandom } from "@bitloom/core";
import fc from "fast-check";
import { expect, test } from "vitest";
import { stochastic } from "../distributions.fixture.js";
import * as measures from "../index.js";
import { waterFilling } from "./gaussian.js";

const { binaryEntropy, binarySymmetricCapacity, burstCapacity, channelCapacity, channelSymmetry, normalize } =
  measures;
const withErasures = (p, e) => [
  [1 - p - e, e, p],
  [p, e, 1 - p - e],
];

/** Checks both sides of the certificate with the plain definitions. */
function expectCertified(channel, tolerance) {
  const { capacity, gap, input } = channelCapacity(channel, { tolerance });
  const joint = measures.jointDistribution(input, channel);
  const output = channel[0].map((_, y) => joint.reduce((sum, row) => sum + row[y], 0));
  expect(gap).toBeLessThanOrEqual(tolerance);
  expect(measures.mutualInformation(joint)).toBeCloseTo(capacity, 10);
  const upper = Math.max(...channel.map((row) => measures.kullbackLeiblerDivergence(row, output)));
  expect(upper).toBeLessThanOrEqual(capacity + gap + 1e-11);
}

test("the closed forms have their checked values", () => {
  expect(binarySymmetricCapacity(0.11)).toBeCloseTo(0.500084, 6);
  expect(binarySymmetricCapacity(0.05, 0.1)).toBeCloseTo(0.621411, 6);
  expect([
    binarySymmetricCapacity(0, 0.25),
    binarySymmetricCapacity(0, 1),
    binarySymmetricCapacity(1),
  ]).toEqual([0.75, 0, 1]);
  expect(measures.gaussianCapacity(3)).toBeCloseTo(1, 14);
  expect(measures.bandLimitedCapacity(3400, 100)).toBeCloseTo(22_637.9, 1);
});

test("Blahut-Arimoto agrees with them", () => {
  expect(
    channelCapacity([
      [1, 0],
      [0.5, 0.5],
    ]),
  ).toMatchObject({
    capacity: expect.closeTo(0.321928, 6),
    input: [expect.closeTo(0.6, 6), expect.closeTo(0.4, 6)],
  });
  for (const p of [0, 1e-9, 0.05, 0.45, 0.5, 0.9]) {
    expect(channelCapacity(withErasures(p, 0.1)).capacity).toBeCloseTo(binarySymmetricCapacity(p, 0.1), 8);
    expect(measures.symmetricCapacity(withErasures(p, 0.1))).toBeCloseTo(binarySymmetricCapacity(p, 0.1), 12);
  }
  for (const p of [0, 0.1, 0.9, 0.9999, 1]) {
    expect(
      channelCapacity([
        [1, 0],
        [p, 1 - p],
      ]).capacity,
    ).toBeCloseTo(measures.zChannelCapacity(p), 8);
  }
});

test("the gap is certified for channels with zeros, tiny entries and useless inputs", () => {
  fc.assert(fc.property(stochastic(5, 3), (channel) => expectCertified(channel, 1e-9)));
  expect(channelCapacity([[1]])).toEqual({ capacity: 0, gap: 0, input: [1] });
});

test("a 256 by 256 channel is solved to 1e-6", () => {
  const random = createRandom(1);
  const square = (entry) =>
    Array.from({ length: 256 }, (_, x) => normalize(Array.from({ length: 256 }, (_, y) => entry(x, y))));
  expectCertified(
    square(() => random.float()),
    1e-6,
  );
  expectCertified(
    square((x, y) => (Math.abs(x - y) < 40 ? Math.exp(-((x - y) ** 2) / 50) : 0)),
    1e-6,
  );
});

test("a channel too large for Newton's method is solved by the iteration alone", () => {
  const rows = Array.from({ length: 1100 }, (_, x) => [x / 1099, 1 - x / 1099]);
  expect(channelCapacity(rows, { tolerance: 1e-3 }).capacity).toBeCloseTo(1, 2);
});

test.each([
  [
    [
      [0.9, 0.1],
      [0.1, 0.9],
    ],
    "input output full wide",
  ],
  [withErasures(0.05, 0.1), "input wide"],
  [
    [
      [0.7, 0.2, 0.1],
      [0.2, 0.1, 0.7],
    ],
    "input",
  ],
  [
    [
      [1, 0],
      [0.5, 0.5],
      [0, 1],
    ],
    "output",
  ],
  [
    [
      [1, 0],
      [0.5, 0.5],
    ],
    "",
  ],
])("%j is symmetric in the senses: %s", (channel, senses) => {
  expect(
    Object.entries(channelSymmetry(channel))
      .flatMap(([sense, holds]) => (holds ? [sense] : []))
      .join(" "),
  ).toBe(senses);
});

test("water fills the quiet channels first", () => {
  expect(measures.waterFilling([4, 1, 2], 3)).toEqual({
    level: 3,
    powers: [0, 2, 1],
    capacity: expect.closeTo(Math.log2(4.5) / 2, 12),
  });
  expect(measures.waterFilling([1, 2], 0).capacity).toBe(0);
  expect(measures.colouredNoiseCapacity(() => 2, 6)).toBeCloseTo(1, 10);
  // Once every band is under water, the noise counts only by its variance, 4/3, and its innovation, 1.
  expect(measures.colouredNoiseCapacity(measures.autoregressiveSpectrum([0.5]), 10)).toBeCloseTo(
    Math.log2(10 + 4 / 3) / 2,
    9,
  );
});

test("bursts have the capacity of their closed cases, and more than the same errors scattered", () => {
  expect(burstCapacity({ p: 0.1, length: 5, bad: 0.2, good: 0.2 }).capacity).toBeCloseTo(
    1 - binaryEntropy(0.2),
    10,
  );
  // Where every bit of a burst is wrong, the errors are the Markov chain itself.
  const { entropyRate } = measures.markovSource([
    [0.99, 0.01],
    [0.2, 0.8],
  ]);
  expect(burstCapacity({ p: 0.01, length: 5, bad: 1, good: 0 }).capacity).toBeCloseTo(1 - entropyRate, 9);
  const { capacity, gap } = burstCapacity({ p: 0.01, length: 25, bad: 0.5, good: 0.01 });
  expect(gap).toBeLessThan(1e-5);
  expect(capacity).toBeGreaterThan(binarySymmetricCapacity(0.2 * 0.5 + 0.8 * 0.01) + 0.1);
  expect(capacity).toBeLessThan(0.8 * binarySymmetricCapacity(0.01));
});

test("bad channels are refused", () => {
  expect(() =>
    channelCapacity([
      [1, 0],
      [0.5, 0.6],
    ]),
  ).toThrow(/row 1 of the channel sums to 1.1/);
  expect(() => channelCapacity([[1]], { tolerance: 0 })).toThrow(/tolerance must be/);
  expect(() =>
    measures.symmetricCapacity([
      [1, 0],
      [0.5, 0.5],
    ]),
  ).toThrow(/not symmetric/);
  expect(() => binarySymmetricCapacity(0.6, 0.6)).toThrow(/sum to more than 1/);
  expect(() => measures.waterFilling([0, 1], 1)).toThrow(/above 0/);
});

test("water-filling spends a power that is far below the noise", () => {
  expect(waterFilling([2, 1], 1e-20).powers).toEqual([0, 1e-20]);
});
