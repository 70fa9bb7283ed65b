import { BadInputError } from "@bitloom/core";
import { correlationSpectrum, gaussianProcessEntropy, gaussianVectorEntropy } from "@bitloom/measures";
import { defineLesson } from "../../course/lesson.js";
import { formatNumber } from "../../format.js";
import { readNumbers } from "../channels/shared/tables.js";

const [MAX_LAGS, LONGEST] = [8, 12];

export default defineLesson({
  intro: [
    "A Gaussian vector of n samples with the covariance matrix K has the differential entropy ½ log((2πe)ⁿ det K). In a stationary process, K is made from the correlation K(0), K(1), … of samples that are 0, 1, … apart.",
    "The more samples are known, the less the next one adds. What it adds falls to the entropy rate, which the spectrum S gives directly: ½ log 2πe, plus half the mean of log S.",
  ],
  fields: {
    correlation: {
      kind: "text",
      label: "Correlation K(0) K(1) …; the rest are 0",
      initial: "1 0.7 0.35 0.1",
    },
  },
  manual: "algorithms/measures.md#continuous-sources-and-rate-distortion",
  source: "packages/measures/src/gaussian-vector.ts",
  code: `import { autoregressiveSpectrum, gaussianProcessEntropy, gaussianVectorEntropy } from "@bitloom/measures";

console.log(gaussianVectorEntropy([[1, 0.6], [0.6, 1]]).toFixed(3)); // 3.772
// Only the fresh noise in each sample counts, and here its variance is 1.
console.log(gaussianProcessEntropy(autoregressiveSpectrum([0.9])).toFixed(6)); // 2.047096`,

  run(values) {
    const [lags, remark] = readNumbers(values.correlation, "the correlation", MAX_LAGS);
    if (lags[0] <= 0) throw new BadInputError("K(0) is the variance, so it must be above 0.");
    const rate = gaussianProcessEntropy(correlationSpectrum(lags));
    const totals = Array.from({ length: LONGEST }, (_, index) => {
      const places = Array.from(Array(index + 1).keys());
      return gaussianVectorEntropy(
        places.map((row) => places.map((column) => lags[Math.abs(row - column)] ?? 0)),
      );
    });
    if (![rate, ...totals].every(Number.isFinite))
      throw new BadInputError(
        "this spectrum comes too near to 0 for its entropy to be worked out. Raise K(0) a little.",
      );
    const added = totals.map((total, step) => ({ x: step + 1, y: total - (totals[step - 1] ?? 0), step }));
    const means = totals.map((total, step) => ({ x: step + 1, y: total / (step + 1), step }));
    const margin = Math.max(0.05, 0.1 * (totals[0] - rate));
    return {
      steps: totals.map((total, step) =>
        step === 0
          ? `One sample alone has ${formatNumber(total)} bits.${remark}`
          : `Sample ${step + 1} adds ${formatNumber(added[step].y)} bits to those before it. Together they have ${formatNumber(total)}, which is ${formatNumber(means[step].y)} each.`,
      ),
      drawing: {
        kind: "plot",
        data: {
          label: "The entropy for each sample against the number of samples",
          x: { label: "Samples" },
          y: { label: "Bits", domain: [rate - margin, totals[0] + margin] },
          series: [
            { name: "the mean for each sample", colour: "accent", mark: "dotted", points: means },
            { name: "what the last adds", colour: "amber", mark: "dotted", points: added },
            {
              name: "the entropy rate",
              colour: "teal",
              mark: "dashed",
              points: [1, LONGEST].map((x) => ({ x, y: rate })),
            },
          ],
        },
      },
      ending: {
        text: `At a fine precision, a coder that uses the past saves ${formatNumber(Math.round(1000 * (totals[0] - rate)) / 1000)} bits on every sample.`,
        unit: "bits a sample",
        bars: [
          { label: "Each sample alone", value: totals[0] },
          { label: `In blocks of ${LONGEST}`, value: means[LONGEST - 1].y },
          { label: "The entropy rate", value: rate, limit: true },
        ],
      },
    };
  },
});
