import { formatCount } from "@bitloom/core";
import { bandLimitedCapacity, unlimitedBandCapacity } from "@bitloom/measures";
import { defineLesson } from "../../course/lesson.js";
import { formatNumber } from "../../format.js";
import { readInteger } from "../input.js";

const [DOUBLINGS, MAX_HERTZ] = [12, 1e9];

export default defineLesson({
  intro: [
    "A real number sent through Gaussian noise carries at most ½ log(1 + S/N) bits, where S and N are the powers of signal and noise. A band of W hertz holds 2W such numbers a second, so its capacity is W log(1 + S/N) bits a second. The values here are a telephone line's.",
    "A wider band gives more numbers, but lets in more noise: N = W N₀. At a fixed power the capacity therefore levels off, at S/(N₀\u00a0ln\u00a02). So a bit needs an energy of at least N₀ ln 2, which is Eb/N₀ = −1.59 dB.",
  ],
  fields: {
    band: { kind: "text", label: "Band, in hertz", initial: "3400" },
    ratio: { kind: "slider", label: "Signal over noise, in dB", initial: "20", min: -10, max: 30 },
  },
  manual: "algorithms/measures.md#channels",
  source: "packages/measures/src/channels/gaussian.ts",
  code: `import { bandLimitedCapacity, leastGaussianEbN0 } from "@bitloom/measures";

console.log(bandLimitedCapacity(3400, 100).toFixed(1)); // 22637.9
console.log(leastGaussianEbN0(0).toFixed(2)); // -1.59`,

  run(values) {
    const band = readInteger(values.band, 1, MAX_HERTZ);
    // The noise density is 1, so the power is in its units.
    const power = band * 10 ** (Number(values.ratio) / 10);
    const at = (doublings: number): { x: number; y: number } => {
      const hertz = band * 2 ** doublings;
      return { x: hertz, y: bandLimitedCapacity(hertz, power / hertz) };
    };
    const points = Array.from({ length: DOUBLINGS + 1 }, (_, step) => ({ ...at(step), step }));
    const limit = unlimitedBandCapacity(power, 1);
    const inThousands = <Point extends { y: number }>(point: Point): Point => ({
      ...point,
      y: point.y / 1000,
    });
    return {
      steps: points.map(({ x, y }, step) => {
        const capacity = y < 100 ? formatNumber(y) : formatCount(Math.round(y));
        const where =
          step === 0 ? `In ${formatCount(x)} Hz,` : `Double the band, to ${formatCount(x)} Hz. Now`;
        return `${where} S/N is ${formatNumber(power / x)} and the capacity is ${capacity} bits a second. Each bit has Eb/N₀ = ${formatNumber(10 * Math.log10(power / y), 2)} dB.`;
      }),
      drawing: {
        kind: "plot",
        data: {
          label: "The capacity against the band, at a fixed power",
          x: { label: "Band, in hertz", log: true },
          y: { label: "Kilobits a second", domain: [0, (1.05 * limit) / 1000] },
          series: [
            { name: "the capacity", colour: "accent", mark: "dotted", points: points.map(inThousands) },
            {
              name: "with no limit on the band",
              colour: "teal",
              mark: "dashed",
              points: [points[0], points[DOUBLINGS]].map(({ x }) => inThousands({ x, y: limit })),
            },
          ],
        },
      },
      ending: {
        text: "While S/N is high, band is worth more than power: twice the power adds only one bit a second for each hertz. Once S/N is low, only power helps.",
        unit: "kilobits a second",
        bars: [
          { label: `In ${formatCount(band)} Hz`, value: points[0].y / 1000 },
          { label: "In any band, at this power", value: limit / 1000, limit: true },
        ],
      },
    };
  },
});
