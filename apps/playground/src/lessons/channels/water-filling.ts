import { gaussianCapacity } from "@bitloom/measures";
import { defineLesson } from "../../course/lesson.js";
import { formatNumber } from "../../format.js";
import { readVariances } from "./shared/tables.js";
import { POURINGS, pour } from "./shared/water.js";

const MAX_CHANNELS = 16;

export default defineLesson({
  intro: [
    "Several Gaussian channels, each with its own noise, share one supply of power. A channel gives ½ log(1 + S/N) bits, so a little more power does the most good where signal and noise together are lowest.",
    "The best sharing therefore makes S + N equal in all channels that are used, as water finds its level over an uneven floor. A channel whose noise stands above the water gets nothing.",
  ],
  fields: {
    noises: { kind: "text", label: "Variance of each channel's noise", initial: "1 4 2 9 0.5 6" },
    power: { kind: "slider", label: "Power", initial: "15", min: 1, max: 50 },
  },
  manual: "algorithms/measures.md#channels",
  source: "packages/measures/src/channels/gaussian.ts",
  code: `import { waterFilling } from "@bitloom/measures";

const { level, powers, capacity } = waterFilling([1, 2, 8], 5);
console.log(level, powers.join(" "), capacity); // 4 3 2 0 1.5`,

  run(values) {
    const [noises, remark] = readVariances(values.noises, "the variances", MAX_CHANNELS);
    const power = Number(values.power);
    const frames = pour(noises, power);
    return {
      steps: frames.map(({ poured, level, used, capacity }, step) =>
        step === 0
          ? `The floor is the noise of each channel. The power is poured in a tenth at a time.${remark}`
          : `With a power of ${formatNumber(poured)}, the water stands at ${formatNumber(level)}, in ${used} of the ${noises.length} channels. Together they carry ${formatNumber(capacity)} bits.`,
      ),
      drawing: { kind: "vessel", data: { water: "power", columns: noises, frames, spectrum: false } },
      ending: {
        text: "With little power it is best to use only the quietest channel. With much, equal shares lose almost nothing.",
        unit: "bits for one use of all",
        bars: [
          {
            label: "All power in the quietest channel",
            value: gaussianCapacity(power / Math.min(...noises)),
          },
          {
            label: "Equal shares",
            value: noises.reduce((sum, noise) => sum + gaussianCapacity(power / noises.length / noise), 0),
          },
          { label: "Water-filling: the capacity", value: frames[POURINGS].capacity, limit: true },
        ],
      },
    };
  },
});
