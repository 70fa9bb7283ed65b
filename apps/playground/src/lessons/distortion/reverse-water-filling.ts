import { gaussianRateDistortion } from "@bitloom/measures";
import { defineLesson } from "../../course/lesson.js";
import { formatNumber } from "../../format.js";
import { readVariances } from "../channels/shared/tables.js";
import { DRAININGS, drain } from "./shared/flood.js";

const MAX_COMPONENTS = 16;

export default defineLesson({
  intro: [
    "A Gaussian of variance σ² takes ½ log(σ²/D) bits at the squared error D. When several share an allowance of error, a bit does the most good where the error is largest. So the best sharing gives all the same error, the water's level.",
    "A component whose variance is below the water gets no bits, and is simply left out. Correlated samples are first turned into independent ones, whose variances are the eigenvalues of their covariance matrix. Transform coders such as JPEG follow this plan.",
  ],
  fields: {
    variances: { kind: "text", label: "Variance of each component", initial: "9 6 4 2 1 0.5" },
    percent: {
      kind: "slider",
      label: "Error allowed, in % of all the variance",
      initial: "25",
      min: 1,
      max: 90,
    },
  },
  manual: "algorithms/measures.md#continuous-sources-and-rate-distortion",
  source: "packages/measures/src/rate-distortion/closed-forms.ts",
  code: `import { gaussianVectorRateDistortion, reverseWaterFilling } from "@bitloom/measures";

const { level, distortions, rate } = reverseWaterFilling([16, 4, 0.5], 2.5);
console.log(level, distortions.join(" "), rate); // 1 1 1 0.5 3
// These two samples have the eigenvalues 16 and 4.
console.log(gaussianVectorRateDistortion([[10, 6], [6, 10]], 2).toFixed(3)); // 3.000`,

  run(values) {
    const [variances, remark] = readVariances(values.variances, "the variances", MAX_COMPONENTS);
    const share = Number(values.percent) / 100;
    const frames = drain(variances, share);
    return {
      steps: frames.map(({ error, level, coded, rate }, step) =>
        step === 0
          ? `With no bits, the error is all the variance, ${formatNumber(error)}. Now the water is let out.${remark}`
          : `For an error of ${formatNumber(error)}, the water stands at ${formatNumber(level)}. Bits go to ${coded} of the ${variances.length} components, ${formatNumber(rate)} in all.`,
      ),
      drawing: { kind: "vessel", data: { water: "error", columns: variances, frames, spectrum: false } },
      ending: {
        text: "Both have the same error in all. Equal bits leave too much of it in the strong components, and waste effort on the weak.",
        unit: "bits for all components",
        bars: [
          { label: "Equal bits for each", value: variances.length * gaussianRateDistortion(1, share) },
          { label: "Reverse water-filling: R(D)", value: frames[DRAININGS].rate, limit: true },
        ],
      },
    };
  },
});
