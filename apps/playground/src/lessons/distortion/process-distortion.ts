import {
  autoregressiveSpectrum,
  gaussianProcessRateDistortion,
  gaussianRateDistortion,
} from "@bitloom/measures";
import { defineLesson } from "../../course/lesson.js";
import { formatNumber } from "../../format.js";
import { readNumbers } from "../channels/shared/tables.js";
import { bandsOf } from "../channels/shared/water.js";
import { DRAININGS, drain } from "./shared/flood.js";

const MAX_COEFFICIENTS = 6;

export default defineLesson({
  intro: [
    "The independent components of a long stationary Gaussian process are its frequencies, and their variances are its spectrum. So its R(D) is reverse water-filling over the spectrum: the error is white where the signal is strong, and weak bands are dropped.",
    "Here each sample is a₁ times the last, plus a₂ times the one before, and so on, plus fresh noise of variance 1. Speech is coded with such models. Try `1.2 -0.7` for a resonance, and `0` for no memory.",
  ],
  fields: {
    coefficients: { kind: "text", label: "Coefficients a₁ a₂ …", initial: "0.6" },
    percent: { kind: "slider", label: "Error allowed, in % of the variance", initial: "35", min: 1, max: 90 },
  },
  manual: "algorithms/measures.md#continuous-sources-and-rate-distortion",
  source: "packages/measures/src/rate-distortion/closed-forms.ts",
  code: `import { autoregressiveSpectrum, gaussianProcessRateDistortion } from "@bitloom/measures";

// With the water below the whole spectrum, only the fresh noise costs bits: ½ log(1 / 0.25).
console.log(gaussianProcessRateDistortion(autoregressiveSpectrum([0.9]), 0.25).toFixed(3)); // 1.000`,

  run(values) {
    const [coefficients, remark] = readNumbers(values.coefficients, "the coefficients", MAX_COEFFICIENTS);
    const spectrum = autoregressiveSpectrum(coefficients);
    const [bands, share] = [bandsOf(spectrum), Number(values.percent) / 100];
    const frames = drain(bands, share);
    const error = frames[DRAININGS].error / bands.length;
    return {
      steps: frames.map((frame, step) =>
        step === 0
          ? `The spectrum, in ${bands.length} bands. With no bits, the error is all of it: ${formatNumber(frame.error / bands.length)} for each sample.${remark}`
          : `For an error of ${formatNumber(frame.error / bands.length)}, bits go to ${frame.coded} of the ${bands.length} bands: ${formatNumber(frame.rate / bands.length)} for each sample.`,
      ),
      drawing: { kind: "vessel", data: { water: "error", columns: bands, frames, spectrum: true } },
      ending: {
        text: "The less flat the spectrum, the more is saved by coding the samples together.",
        unit: "bits a sample",
        bars: [
          { label: "If the samples were independent", value: gaussianRateDistortion(1, share) },
          {
            label: `R(D) of the process, at D = ${formatNumber(error)}`,
            value: gaussianProcessRateDistortion(spectrum, error),
            limit: true,
          },
        ],
      },
    };
  },
});
