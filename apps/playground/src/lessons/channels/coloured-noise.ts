import { autoregressiveSpectrum, colouredNoiseCapacity, gaussianCapacity } from "@bitloom/measures";
import { defineLesson } from "../../course/lesson.js";
import { formatNumber } from "../../format.js";
import { readNumbers } from "./shared/tables.js";
import { bandsOf, pour } from "./shared/water.js";

const MAX_COEFFICIENTS = 6;

export default defineLesson({
  intro: [
    "Noise whose samples depend on each other is stronger at some frequencies than at others. Narrow bands of frequency are then separate channels, and the power is poured over the noise's spectrum, as in the last lesson.",
    "Here each sample of the noise is a₁ times the last, plus a₂ times the one before, and so on, plus fresh noise of variance 1. Try `0.9` for a rumble, `-0.9` for a hiss, and `0` for white noise.",
  ],
  fields: {
    coefficients: { kind: "text", label: "Coefficients a₁ a₂ …", initial: "0.6 -0.6" },
    power: { kind: "slider", label: "Power for each sample", initial: "1.5", min: 0.5, max: 10, step: 0.5 },
  },
  manual: "algorithms/measures.md#channels",
  source: "packages/measures/src/channels/gaussian.ts",
  code: `import { autoregressiveSpectrum, colouredNoiseCapacity } from "@bitloom/measures";

console.log(colouredNoiseCapacity(autoregressiveSpectrum([0]), 3).toFixed(3)); // 1.000
// This noise has the variance 4/3, and the water covers all of it: the capacity is ½ log(3 + 4/3).
console.log(colouredNoiseCapacity(autoregressiveSpectrum([0.5]), 3).toFixed(3)); // 1.058`,

  run(values) {
    const [coefficients, remark] = readNumbers(values.coefficients, "the coefficients", MAX_COEFFICIENTS);
    const spectrum = autoregressiveSpectrum(coefficients);
    const [bands, power] = [bandsOf(spectrum), Number(values.power)];
    const frames = pour(bands, power * bands.length);
    const mean = (list: readonly number[]): number => list.reduce((sum, value) => sum + value) / list.length;
    return {
      steps: frames.map(({ poured, used, capacity }, step) =>
        step === 0
          ? `The floor is the spectrum of the noise, in ${bands.length} bands.${remark}`
          : `With a power of ${formatNumber(poured / bands.length)} for each sample, the signal uses ${used} of the ${bands.length} bands, and carries ${formatNumber(capacity / bands.length)} bits a sample.`,
      ),
      drawing: { kind: "vessel", data: { water: "power", columns: bands, frames, spectrum: true } },
      ending: {
        text: "Of all noises of one power, white Gaussian noise is the worst: it leaves no quiet place to go.",
        unit: "bits a sample",
        bars: [
          { label: "If the noise were white, and as strong", value: gaussianCapacity(power / mean(bands)) },
          {
            label: "Equal power at all frequencies",
            value: mean(bands.map((noise) => gaussianCapacity(power / noise))),
          },
          {
            label: "Water-filling: the capacity",
            value: colouredNoiseCapacity(spectrum, power),
            limit: true,
          },
        ],
      },
    };
  },
});
