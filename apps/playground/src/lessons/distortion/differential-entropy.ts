import { measureQuantizer, uniformQuantizer } from "@bitloom/lossy";
import { gaussianEntropy } from "@bitloom/measures";
import { defineLesson } from "../../course/lesson.js";
import { formatNumber } from "../../format.js";
import { DENSITY, openDensity } from "./shared/densities.js";

const WIDTHS = [2, 1, 1 / 2, 1 / 4, 1 / 8, 1 / 16];

export default defineLesson({
  intro: [
    "A real number holds endless bits. Round it to cells of width Δ, and the cell has an entropy H, which grows by a bit each time that Δ is halved. What stays is H + log Δ. Its limit is the differential entropy, h\u00a0=\u00a0−∫\u00a0f\u00a0log\u00a0f.",
    "Unlike entropy, h depends on the unit, and can be below 0: make the deviation small. Differences of it do not depend on the unit, so mutual information keeps its meaning for real numbers.",
  ],
  fields: {
    density: DENSITY,
    deviation: { kind: "slider", label: "Standard deviation", initial: "1", min: 0.1, max: 2, step: 0.1 },
  },
  manual: "algorithms/measures.md#continuous-sources-and-rate-distortion",
  source: "packages/measures/src/differential-entropy.ts",
  code: `import { differentialEntropy, gaussianEntropy, laplaceEntropy } from "@bitloom/measures";

console.log(gaussianEntropy(1).toFixed(4), laplaceEntropy(Math.SQRT2).toFixed(4)); // 2.0471 1.9427
// Any other density is integrated.
console.log(differentialEntropy({ density: (x) => 2 * x, low: 0, high: 1 }).toFixed(4)); // -0.2787`,

  run(values) {
    const deviation = Number(values.deviation);
    const { density, range, points } = openDensity(values.density, deviation);
    const cuts = WIDTHS.map((width) => {
      const [first, last] = [
        Math.floor(Math.min(density.low, range[0]) / width),
        Math.ceil(Math.max(density.high, range[1]) / width),
      ];
      const { thresholds, entropy } = measureQuantizer(
        uniformQuantizer(last - first, first * width, last * width),
        density,
      );
      return { width, thresholds, entropy, rest: entropy + Math.log2(width) };
    });
    return {
      steps: [
        `The density, with the variance ${formatNumber(deviation ** 2)}. It is not yet cut into cells.`,
        ...cuts.map(
          ({ width, entropy, rest }) =>
            `With cells of width ${width < 1 ? `1/${1 / width}` : width}, the entropy H is ${formatNumber(entropy)} bits, and H + log Δ is ${formatNumber(rest)}.`,
        ),
      ],
      drawing: {
        kind: "density-cells",
        data: {
          range,
          points,
          samples: false,
          frames: [[], ...cuts.map(({ thresholds }) => thresholds)].map((thresholds) => ({
            thresholds,
            levels: [],
          })),
          hint: "The probability of a cell is the area under the curve within it.",
        },
      },
      ending: {
        text: "At a given variance, the Gaussian has the most. On a given interval the uniform density has, and for positive values of a given mean, the exponential.",
        unit: "bits",
        bars: [
          { label: "H + log Δ, in the finest cells", value: cuts[cuts.length - 1].rest },
          { label: "The differential entropy", value: density.entropy },
          { label: "The most at this variance", value: gaussianEntropy(density.variance), limit: true },
        ],
      },
    };
  },
});
