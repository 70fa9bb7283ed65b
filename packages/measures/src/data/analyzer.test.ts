import { concatBytes, createRandom } from "@bitloom/core";
import { expect, test } from "vitest";
import { Analyzer, combinatorialComplexity, empiricalEntropy } from "../index.js";

// The zeros overflow a 16-bit count twice.
const data = concatBytes([
  createRandom(1).bytes(65_536),
  new Uint8Array(140_000),
  createRandom(2).bytes(999),
]);

test("orders 0 to 2 are exact beyond the sample, however the stream is cut", () => {
  const whole = new Analyzer({ sampleSize: 4096 }).update(data).result();
  for (const order of [0, 1, 2]) {
    expect(whole.entropies[order]).toMatchObject({
      bytes: data.length,
      entropy: expect.closeTo(empiricalEntropy(data, order), 10),
    });
  }
  expect(whole.entropies[3]).toMatchObject({
    bytes: whole.sample.length,
    entropy: empiricalEntropy(whole.sample, 3),
  });
  expect(whole.combinatorialComplexity).toBe(combinatorialComplexity(data));

  const pieces = new Analyzer({ sampleSize: 4096 });
  for (let at = 0, size = 0; at < data.length; at += size++) pieces.update(data.subarray(at, at + size));
  expect(pieces.result()).toEqual(whole);
});

test("the sample and the profile follow the data from end to end", () => {
  const { sample, profile } = new Analyzer({ sampleSize: 4096, maxOrder: 0 }).update(data).result();
  expect(sample.length).toBeLessThanOrEqual(4096);
  expect(sample.filter((byte) => byte === 0).length / sample.length).toBeCloseTo(140_000 / data.length, 1);
  expect(profile.reduce((sum, { bytes }) => sum + bytes, 0)).toBe(data.length);
  for (const { start, bytes, entropy } of profile)
    expect(entropy).toBe(empiricalEntropy(data.subarray(start, start + bytes)));
});

test("an order is called too short where random bytes seem to have less than 8 bits", () => {
  const { entropies } = new Analyzer().update(createRandom(3).bytes(50_000)).result();
  expect(entropies.map(({ tooShort }) => tooShort)).toEqual([false, true, true, true, true]);
  const coins = new Analyzer()
    .update(
      createRandom(3)
        .bytes(50_000)
        .map((byte) => byte & 1),
    )
    .result();
  expect(coins.entropies.some(({ tooShort }) => tooShort)).toBe(false);
});

test("nothing has no entropy", () => {
  expect(new Analyzer({ maxOrder: 0 }).result()).toMatchObject({
    bytes: 0,
    entropies: [{ entropy: 0 }],
    profile: [],
  });
});
