import { expect, test } from "vitest";
import { bpskCapacity, constellationCapacity, constellationErrorRate, constellationLimit } from "../index.js";

test.each([-10, 0, 4, 8])("at %d dB, QPSK is two BPSK channels", (esN0) => {
  for (const decisions of ["soft", "hard"]) {
    const capacity = constellationCapacity(esN0 + 10 * Math.log10(2), { modulation: "qpsk", decisions });
    expect(capacity / 2).toBeCloseTo(bpskCapacity(esN0, decisions), 4);
  }
});

test.each([
  // The textbooks' limits.
  [2 / 3, { modulation: "psk8" }, 2.75],
  [1 / 2, { modulation: "qam16" }, 2.11],
  [1 / 2, { fading: true }, 1.83],
  [1 / 2, { decisions: "hard" }, 1.77],
])("the limit at rate %d on %o is %d dB", (rate, settings, limit) => {
  expect(Math.abs(constellationLimit(rate, settings) - limit)).toBeLessThan(0.02);
});

test("256-QAM stays below Shannon's formula, and reaches 8 bits", () => {
  const share = constellationCapacity(10, { modulation: "qam256" }) / Math.log2(11);
  expect([share > 0.94, share < 1]).toEqual([true, true]);
  for (const decisions of ["soft", "hard"])
    expect(constellationCapacity(Infinity, { modulation: "qam256", decisions })).toBeCloseTo(8, 6);
});

test.each([
  // From the AFF3CT project's error_rate_references.
  [10, { modulation: "qam16" }, 0.00176],
  [4, { modulation: "qam16", fading: true }, 0.12],
  [10, { modulation: "psk8" }, 0.00101],
])("at %d dB, %o has the published bit error rate", (ebN0, settings, ber) => {
  expect(constellationErrorRate(ebN0, settings) / ber).toBeCloseTo(1, 1);
});
