import { createRandom } from "@bitloom/core";
import { expect, test } from "vitest";
import { randomBits } from "../codes.fixture.js";
import { awgnChannel, channelModels, modem, rayleighChannel } from "../index.js";
import { MODULATIONS } from "./modem.js";

test.each(MODULATIONS)("%s has energy 1 and Gray's mapping, and its soft values are exact", (modulation) => {
  const { points, bitsPerSymbol, demodulate } = modem(modulation);
  const labels = [...Array(2 ** bitsPerSymbol).keys()];
  const square = (label, x, y, gain = 1) =>
    (gain * points[2 * label] - x) ** 2 + (gain * points[2 * label + 1] - y) ** 2;
  expect(labels.reduce((sum, label) => sum + square(label, 0, 0), 0) / labels.length).toBeCloseTo(1, 5);
  for (const label of labels) {
    const apart = labels.map((other) =>
      other === label ? Infinity : square(other, points[2 * label], points[2 * label + 1]),
    );
    const least = Math.min(...apart);
    expect(
      labels
        .filter((other) => apart[other] < 1.01 * least)
        .every((other) => Number.isInteger(Math.log2(other ^ label))),
    ).toBe(true);
  }
  const chance = (bit, value) =>
    labels.reduce(
      (sum, label) =>
        sum +
        (((label >> (bitsPerSymbol - 1 - bit)) & 1) === value
          ? Math.exp(-square(label, 0.3, -0.8, 0.9) / 0.2)
          : 0),
      0,
    );
  for (const [bit, value] of demodulate([0.3, -0.8], 0.2, [0.9]).entries())
    expect(value).toBeCloseTo(Math.log(chance(bit, 0) / chance(bit, 1)), 4);
});

test("16-QAM is mapped as in 3GPP TS 38.211", () => {
  expect([...modem("qam16").modulate("00001011")].map((value) => Math.round(value * Math.sqrt(10)))).toEqual([
    1, 1, -3, 3,
  ]);
});

test.each([
  // From the AFF3CT project's error_rate_references, and for BPSK the closed form.
  [awgnChannel, "qam16", 7, 0.0169],
  [rayleighChannel, "qam16", 4, 0.12],
  [rayleighChannel, "qpsk", 10, (1 - Math.sqrt(10 / 11)) / 2],
])("uncoded bit errors: %#", (open, modulation, ebN0, ber) => {
  const random = createRandom(1);
  const bits = randomBits(random, 100_001);
  const soft = open({ ebN0, modulation }, random).send(bits);
  expect(
    soft.filter((value, index) => value < 0 !== Boolean(bits[index])).length / bits.length / ber,
  ).toBeCloseTo(1, 1);
});

test("a plugin's channel is completed, and blamed for what it gets wrong", () => {
  const plugin = (id, send) => ({ name: "acme", channels: [{ id, summary: "", open: () => ({ send }) }] });
  const open = (send) => channelModels(plugin("acme/x", send)).at(-1).open({}, createRandom(1));
  expect(
    open((bits) => Float32Array.from(bits, (bit) => 2 * bit - 1)).damage(Uint8Array.of(15)).bytes,
  ).toEqual(Uint8Array.of(240));
  expect(() => open(() => [1]).send(Uint8Array.of(0, 1))).toThrow(/acme\/x must return a Float32Array/);
  expect(() => channelModels(plugin("awgn"))).toThrow(/there is already/);
});
