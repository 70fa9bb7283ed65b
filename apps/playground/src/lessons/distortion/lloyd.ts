import { BadInputError } from "@bitloom/core";
import {
  type DesignedQuantizer,
  lloydRounds,
  measureQuantizer,
  type ScalarQuantizer,
  type Training,
  uniformQuantizer,
} from "@bitloom/lossy";
import { distortionAtRate, normalize, rateDistortion } from "@bitloom/measures";
import { type Drawings, defineLesson, type Ending } from "../../course/lesson.js";
import { formatNumber } from "../../format.js";
import { readNumbers, takeRounds } from "../channels/shared/tables.js";
import { count } from "../channels/shared/words.js";
import { DENSITY, leastError, openDensity } from "./shared/densities.js";

const [MAX_SAMPLES, MAX_ROUNDS, HALVED_ROUNDS, LEAST_GAIN] = [30, 80, 3, 2e-5];

interface Source extends Pick<Drawings["density-cells"], "range" | "points" | "samples"> {
  readonly training: Training;
  readonly start: ScalarQuantizer;
  readonly remark: string;
  limit(last: DesignedQuantizer): Ending["bars"][number];
}

function fromDensity(id: string, levels: number): Source {
  const { density, mean, range, points } = openDensity(id, 1);
  return {
    range,
    points,
    samples: false,
    training: density,
    start: uniformQuantizer(levels, mean - 0.3, mean + 1.7),
    remark: "",
    limit: () => ({
      label: "Shannon's lower bound at this rate",
      value: leastError(density, Math.log2(levels)),
    }),
  };
}

function fromSamples(text: string, levels: number): Source {
  const [numbers, remark] = readNumbers(text, "your numbers", MAX_SAMPLES);
  const points = [...new Set(numbers)].map(
    (value) => [value, numbers.filter((other) => other === value).length] as const,
  );
  if (points.length <= levels)
    throw new BadInputError(`enter more than ${levels} different numbers, or each gets a level of its own.`);
  const [low, high] = [Math.min(...numbers), Math.max(...numbers)];
  const weights = normalize(points.map(([, times]) => times));
  return {
    range: [low - (high - low) / 20, high + (high - low) / 20],
    points,
    samples: true,
    training: numbers,
    start: uniformQuantizer(levels, low, high),
    remark,
    limit(last) {
      const copies = [...last.levels, ...uniformQuantizer(MAX_SAMPLES, low, high).levels];
      const errors = points.map(([value]) => copies.map((copy) => (value - copy) ** 2));
      const least = errors.reduce((sum, row, at) => sum + weights[at] * Math.min(...row), 0);
      const rateAt = (error: number): number =>
        rateDistortion(weights, errors, error, { tolerance: 1e-4 }).rate;
      const value = distortionAtRate(rateAt, [least, Math.max(least, last.distortion)], Math.log2(levels));
      return { label: "D(R) of a source of these numbers, with copies on a grid", value };
    },
  };
}

export default defineLesson({
  intro: [
    "A quantizer cuts the line into cells, and replaces each value by the level of its cell. For the least squared error two things must hold. Each level is the mean of its cell, and each threshold is halfway between two levels.",
    "Lloyd's algorithm makes one true, then the other, in turn. Neither move can raise the error, so it settles. For these densities it settles on the best quantizer there is. For your own numbers it may stop at a worse one.",
  ],
  fields: {
    density: DENSITY,
    levels: { kind: "slider", label: "Levels", initial: "4", min: 2, max: 8 },
    numbers: { kind: "text", label: "Or your own numbers", initial: "", placeholder: "1 2 2 3 7 8 12 20" },
  },
  manual: "algorithms/lossy.md#quantizers",
  source: "packages/lossy/src/scalar/lloyd.ts",
  code: `import { lloydMaxQuantizer, lloydRounds, uniformQuantizer } from "@bitloom/lossy";

const gaussian = { density: (x) => Math.exp((-x * x) / 2), low: -8, high: 8 };
const [first, second] = lloydRounds(gaussian, uniformQuantizer(4, 0, 2));
console.log(second.distortion < first.distortion); // true
console.log(lloydMaxQuantizer(gaussian, 4).distortion.toFixed(6)); // 0.117482`,

  run(values) {
    const levels = Number(values.levels);
    const source =
      values.numbers.trim() === ""
        ? fromDensity(values.density, levels)
        : fromSamples(values.numbers, levels);
    const { training, start, range, points, samples } = source;
    const rounds = takeRounds(
      lloydRounds(training, start),
      MAX_ROUNDS,
      (round, before) => (before?.distortion ?? Infinity) - round.distortion <= LEAST_GAIN * round.distortion,
    );
    const moves: [string, DesignedQuantizer][] = [
      ["The levels start evenly spaced, with no thought for the source.", measureQuantizer(start, training)],
    ];
    for (const [index, round] of rounds.entries()) {
      const [, before] = moves[moves.length - 1];
      const lost = before.levels.length - round.levels.length;
      const remark = lost > 0 ? ` ${count(lost, "empty cell")} ${lost === 1 ? "is" : "are"} dropped.` : "";
      const halved = index > 0 && index < HALVED_ROUNDS && lost === 0;
      if (halved)
        moves.push([
          "Each threshold moves halfway between its two levels.",
          measureQuantizer({ levels: before.levels, thresholds: round.thresholds }, training),
        ]);
      moves.push([
        `${index === 0 || halved ? "Each level moves to the mean of its cell." : `Round ${index + 1} makes both moves.`}${remark}`,
        round,
      ]);
    }
    const last = rounds[rounds.length - 1];
    return {
      steps: moves.map(
        ([sentence, { distortion }], step) =>
          `${sentence} The mean squared error is ${formatNumber(distortion, 5)}.${step === 0 ? source.remark : ""}`,
      ),
      drawing: {
        kind: "density-cells",
        data: {
          range,
          points,
          samples,
          frames: moves.map(([, quantizer]) => ({
            thresholds: quantizer.thresholds,
            levels: quantizer.levels,
          })),
          hint: "The source is green, the thresholds are blue and the levels amber. Below, each level leaves a trail as the steps go on.",
        },
      },
      ending: {
        text: `All are for ${formatNumber(Math.log2(levels), 2)} bits a sample. Even the best quantizer of single samples stays above the limit. The next lessons close the gap.`,
        unit: "mean squared error",
        bars: [
          { label: "At the start", value: moves[0][1].distortion },
          { label: `After ${count(rounds.length, "round")}`, value: last.distortion },
          { ...source.limit(last), limit: true },
        ],
      },
    };
  },
});
