import { Codebook } from "@bitloom/channel";
import {
  binaryRateDistortion,
  binarySymmetricCapacity,
  distortionAtRate,
  gaussianCapacity,
  gaussianRateDistortion,
} from "@bitloom/measures";
import { defineLesson } from "../../course/lesson.js";
import { formatNumber } from "../../format.js";

const POINTS = 200;

interface Setting {
  readonly curve: string;
  readonly unit: string;
  /** The distortion that takes no bits. */
  readonly most: number;
  readonly capacity: number;
  /** The distortion when each letter is simply sent in every one of its uses of the channel. */
  readonly plain: number;
  rateAt(distortion: number): number;
}

const SETTINGS: Record<string, (noise: number, uses: number) => Setting> = {
  coin: (noise, uses) => ({
    curve: "A fair coin has R(D) = 1 − h(D), where D is the share of wrong tosses.",
    unit: "share of wrong tosses",
    most: 0.5,
    capacity: binarySymmetricCapacity(noise),
    plain: new Codebook(["0".repeat(uses), "1".repeat(uses)]).errorProbability(noise),
    rateAt: (distortion) => binaryRateDistortion(0.5, distortion),
  }),
  gaussian: (noise, uses) => ({
    curve:
      "A Gaussian source of variance 1 has R(D) = ½ log(1/D), where D is the mean squared error: each bit divides it by 4.",
    unit: "mean squared error",
    most: 1,
    capacity: gaussianCapacity(1 / noise),
    plain: noise / (noise + uses),
    rateAt: (distortion) => gaussianRateDistortion(1, distortion),
  }),
};

export default defineLesson({
  intro: [
    "A source is sent over a noisy channel, by any scheme at all. The copy cannot tell more about the source than the channel carries, and a copy with distortion D must tell at least R(D). So R(D) is at most the capacity for each letter. That is the converse theorem.",
    "Compressing to that rate, and then coding for the channel, comes as near to it as one likes: the two jobs can be done apart. The coin here meets a channel that flips bits. The Gaussian source meets Gaussian noise, with a signal of power 1.",
  ],
  fields: {
    source: {
      kind: "choice",
      label: "Source",
      initial: "coin",
      options: [
        ["coin", "Coin"],
        ["gaussian", "Gaussian"],
      ],
    },
    uses: {
      kind: "choice",
      label: "Uses for each letter",
      initial: "3",
      options: [
        ["1", "1"],
        ["3", "3"],
        ["5", "5"],
      ],
    },
    noise: {
      kind: "slider",
      label: "Noise: flips, or variance",
      initial: "0.25",
      min: 0.05,
      max: 0.45,
      step: 0.01,
    },
  },
  manual: "algorithms/measures.md#continuous-sources-and-rate-distortion",
  source: "packages/measures/src/rate-distortion/inverse.ts",
  code: `import { binaryRateDistortion, binarySymmetricCapacity, distortionAtRate } from "@bitloom/measures";

const carried = 3 * binarySymmetricCapacity(0.25);
const least = distortionAtRate((d) => binaryRateDistortion(0.5, d), [0, 0.5], carried);
console.log(least.toFixed(3)); // 0.089`,

  run(values) {
    const uses = Number(values.uses);
    const { curve, unit, most, capacity, plain, rateAt } = SETTINGS[values.source](
      Number(values.noise),
      uses,
    );
    const carried = uses * capacity;
    const least = distortionAtRate(rateAt, [0, most], carried);
    const top = 1.15 * Math.max(1, carried);
    const points = Array.from({ length: POINTS }, (_, index) => most * ((index + 1) / POINTS) ** 5).map(
      (x) => ({ x, y: rateAt(x) }),
    );
    return {
      steps: [
        curve,
        `The channel's capacity is ${formatNumber(capacity)} bits a use, which is ${formatNumber(carried)} for each letter.`,
        least > 0
          ? `The curve comes down to that at D = ${formatNumber(least)}. No scheme delivers less.`
          : "That is above the whole curve, so the distortion can be made as small as one likes.",
        `Simply sending each letter ${uses === 1 ? "as it is" : `${uses} times`}, and making the best guess, gives D = ${formatNumber(plain)}.`,
      ],
      drawing: {
        kind: "plot",
        data: {
          label: "The rate-distortion function, and what the channel carries",
          x: { label: "Distortion D", domain: [0, most] },
          y: { label: "Bits a letter", domain: [0, top] },
          series: [
            { name: "R(D)", colour: "accent", points },
            {
              name: "what the channel carries",
              colour: "muted",
              mark: "dashed",
              points: [0, most].map((x) => ({ x, y: carried, step: 1 })),
            },
            {
              name: "the least distortion",
              colour: "teal",
              mark: "dotted",
              points: [carried, 0].map((y) => ({ x: least, y, step: 2 })),
            },
            { name: "no coding", colour: "amber", mark: "dots", points: [{ x: plain, y: carried, step: 3 }] },
          ],
        },
      },
      ending: {
        text:
          uses === 1
            ? "With one use for each letter, these two sources happen to fit their channels: no coding at all is as good as the best."
            : "Repeating a letter wastes most of what the further uses could carry. With one use it would be the best scheme.",
        unit,
        bars: [
          { label: "No coding", value: plain },
          { label: "The least for any scheme", value: least, limit: true },
        ],
      },
    };
  },
});
