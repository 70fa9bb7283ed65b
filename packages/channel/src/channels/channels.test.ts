import { BadInputError, BadOptionsError, concatBytes, createRandom } from "@bitloom/core";
import { describe, expect, test } from "vitest";
import { distance } from "../codes.fixture.js";
import {
  awgnChannel,
  becChannel,
  bscChannel,
  bsecChannel,
  burstChannel,
  matrixChannel,
  toBits,
} from "../index.js";
import { normalValues } from "./ziggurat.js";

const share = (values, predicate) =>
  values.reduce((sum, value) => sum + Number(predicate(value)), 0) / values.length;
const zeros = new Uint8Array(200_000);

/** Within four standard deviations. */
function expectShare(values, predicate, p) {
  expect(Math.abs(share(values, predicate) - p)).toBeLessThanOrEqual(
    4 * Math.sqrt((p * (1 - p)) / values.length),
  );
}

describe.each([
  ["bsc", bscChannel, { p: 0.01 }],
  ["bec", becChannel, { p: 0.1 }],
  ["bsec", bsecChannel, { p: 0.05, e: 0.1 }],
  ["burst", burstChannel, { p: 0.002, good: 0.001 }],
  ["awgn", awgnChannel, { ebN0: 2 }],
  [
    "matrix",
    matrixChannel,
    {
      rows: [
        [0.8, 0.15, 0.05],
        [0.05, 0.15, 0.8],
      ],
    },
  ],
])("%s", (_, open, settings) => {
  const input = createRandom(1).bytes(2000);

  test("its damage depends on the seed and not on how the input is split, and is counted", () => {
    const whole = open(settings, createRandom(2)).damage(input);
    const channel = open(settings, createRandom(2));
    const parts = [
      [0, 1],
      [1, 1],
      [1, 777],
      [777, 2000],
    ].map((range) => channel.damage(input.subarray(...range)).bytes);
    expect(Buffer.compare(concatBytes(parts), whole.bytes)).toBe(0);
    expect(Buffer.compare(open(settings, createRandom(3)).damage(input).bytes, whole.bytes)).not.toBe(0);
    expect(whole.flipped).toBe(distance(toBits(input), toBits(whole.bytes)));
  });

  test("soft values show the same damage", () => {
    const { bytes, erased } = open(settings, createRandom(2)).damage(input);
    const soft = open(settings, createRandom(2)).send(toBits(input));
    expect(toBits(bytes).every((bit, index) => soft[index] === 0 || bit === Number(soft[index] < 0))).toBe(
      true,
    );
    expect(soft.filter((value) => value === 0).length).toBe(erased);
    expect(() => open(settings, createRandom(2)).send(input)).toThrow(BadInputError);
  });
});

test("errors and erasures come at their rates, with the right likelihood ratio", () => {
  const soft = bsecChannel({ p: 0.05, e: 0.1 }, createRandom(1)).send(zeros);
  expectShare(soft, (value) => value < 0, 0.05);
  expectShare(soft, (value) => value === 0, 0.1);
  expect(soft.find((value) => value > 0)).toBeCloseTo(Math.log(17), 5);
  expect(bscChannel({ p: 0 }, createRandom(1)).damage(zeros).flipped).toBe(0);
  expect([...bscChannel({ p: 1 }, createRandom(1)).damage(Uint8Array.of(15, 0)).bytes]).toEqual([240, 255]);
  expect(bscChannel({ p: 0.5 }, createRandom(1)).send(zeros).includes(0)).toBe(false);
});

test("bursts have their share and their mean length", () => {
  const soft = burstChannel({ p: 0.01, length: 20, bad: 1 }, createRandom(1)).send(zeros);
  const inside = share(soft, (value) => value < 0);
  const starts = soft.filter((value, index) => value < 0 && soft[index - 1] > 0).length;
  expect(inside / (0.2 / 1.2)).toBeCloseTo(1, 0.8);
  expect((inside * soft.length) / starts / 20).toBeCloseTo(1, 0.8);
  expect(burstChannel({ p: 0.5, bad: 0 }, createRandom(1)).damage(zeros.subarray(0, 99)).flipped).toBe(0);
});

test("Gaussian noise has the tabulated tails", () => {
  const values = normalValues(1_000_000, createRandom(1));
  expectShare(values, (value) => value < 0, 0.5);
  for (const [x, tails] of [
    [0.2, 0.841481],
    [1, 0.317311],
    [2, 0.0455003],
    [3, 0.0026998],
    [3.8, 1.44696e-4],
  ]) {
    expectShare(values, (value) => Math.abs(value) > x, tails);
  }
});

test("BPSK errs with probability Q(sqrt(2 R Eb/N0)), and its soft values are true log-likelihood ratios", () => {
  const soft = awgnChannel({ ebN0: 3.0103, rate: 0.5 }, createRandom(1)).send(zeros);
  expectShare(soft, (value) => value < 0, 0.0786496);
  expectShare(
    soft.filter((value) => Math.abs(Math.abs(value) - 1) < 0.05),
    (value) => value < 0,
    1 / (1 + Math.E),
  );
});

test("a matrix gives each output its probability", () => {
  const rows = [
    [0.5, 0, 0.5],
    [0, 1, 0],
    [0.1, 0.2, 0.7],
  ];
  const channel = matrixChannel({ rows }, createRandom(1));
  for (const [input, row] of rows.entries()) {
    const { bytes } = channel.damage(new Uint8Array(10_000).fill(input));
    for (const [output, p] of row.entries()) expectShare(bytes, (byte) => byte === output, p);
  }
  expect(() => channel.damage(Uint8Array.of(3))).toThrow(/only 3 rows/);
  expect(() => channel.send(Uint8Array.of(1))).toThrow(/two rows/);
  const inverting = matrixChannel(
    {
      rows: [
        [0, 1],
        [1, 0],
      ],
    },
    createRandom(1),
  );
  expect([...inverting.damage(Uint8Array.of(15)).bytes]).toEqual([240]);
});

test.each([
  [bscChannel, { p: 1.5 }, /p must be a probability/],
  [becChannel, { p: Number.NaN }, /p must be a probability/],
  [bsecChannel, { p: 0.6, e: 0.6 }, /add up to more than 1/],
  [burstChannel, { p: 0.1, length: 0 }, /at least 1 bit/],
  [awgnChannel, {}, /Eb\/N0 must be/],
  [
    matrixChannel,
    {
      rows: [
        [0.5, 0.4],
        [0, 1],
      ],
    },
    /row 1 of the matrix sums to 0.9/,
  ],
  [
    matrixChannel,
    {
      rows: [
        [1.5, -0.5],
        [0, 1],
      ],
    },
    /must be a probability/,
  ],
])("refuses bad parameters: %#", (open, settings, reason) => {
  expect(() => open(settings, createRandom(1))).toThrow(BadOptionsError);
  expect(() => open(settings, createRandom(1))).toThrow(reason);
});
