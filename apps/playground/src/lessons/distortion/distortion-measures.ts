import { absoluteDistortion, hammingDistortion, squaredDistortion } from "@bitloom/lossy";
import { defineLesson } from "../../course/lesson.js";
import { formatNumber } from "../../format.js";
import { readNumbers } from "../channels/shared/tables.js";

const MAX_NUMBERS = 24;

const MEASURES: Record<string, { measure: typeof squaredDistortion; name: string; best: string }> = {
  hamming: { measure: hammingDistortion, name: "share of wrong numbers", best: "commonest value" },
  absolute: { measure: absoluteDistortion, name: "mean absolute error", best: "median" },
  squared: { measure: squaredDistortion, name: "mean squared error", best: "mean" },
};

export default defineLesson({
  intro: [
    "To allow some error, one must say what it costs. Hamming's measure counts the letters that are wrong at all. The absolute measure adds up how far off they are. The squared measure adds up the squares, so one large error weighs more than many small ones.",
    "The rate-distortion function R(D) is the fewest bits a letter that keep the mean cost within D. It reaches 0 where one fixed value will do for every letter. Which value is best depends on the measure.",
  ],
  fields: {
    numbers: { kind: "text", label: "Numbers", initial: "2 5 2 4 19 2 7 6 3" },
    measure: {
      kind: "choice",
      label: "Measure",
      initial: "squared",
      options: [
        ["hamming", "Hamming"],
        ["absolute", "Absolute"],
        ["squared", "Squared"],
      ],
    },
  },
  manual: "algorithms/lossy.md#quantizers",
  source: "packages/lossy/src/distortion.ts",
  code: `import { absoluteDistortion, hammingDistortion, squaredDistortion } from "@bitloom/lossy";

const [original, copy] = [[1, 2, 3, 4], [1, 2, 4, 7]];
console.log(hammingDistortion(original, copy)); // 0.5
console.log(absoluteDistortion(original, copy)); // 1
console.log(squaredDistortion(original, copy)); // 2.5`,

  run(values) {
    const [numbers, remark] = readNumbers(values.numbers, "the numbers", MAX_NUMBERS);
    const { measure, name, best } = MEASURES[values.measure];
    const rising = numbers.toSorted((left, right) => left - right);
    const often = (value: number): number => numbers.filter((other) => other === value).length;
    const tries = Object.entries({
      "commonest value": rising.reduce((most, value) => (often(value) > often(most) ? value : most)),
      median: rising[(rising.length - 1) >> 1],
      mean: numbers.reduce((sum, value) => sum + value) / numbers.length,
    }).map(([label, value]) => ({
      label,
      value,
      cost: measure(
        numbers,
        numbers.map(() => value),
      ),
    }));
    const margin = (rising[rising.length - 1] - rising[0]) / 20 || 1;
    return {
      steps: [
        `With no bits at all, one value must stand for all of these.${remark}`,
        ...tries.map(
          ({ label, value, cost }) =>
            `With the ${label}, ${formatNumber(value)}, in place of each, the ${name} is ${formatNumber(cost)}.${label === best ? " No other value does better by this measure." : ""}`,
        ),
      ],
      drawing: {
        kind: "plot",
        data: {
          label: "The numbers, and their errors from one value",
          x: { label: "Place in the list", domain: [0.5, numbers.length + 0.5] },
          y: { label: "Value", domain: [rising[0] - margin, rising[rising.length - 1] + margin] },
          series: [
            {
              name: "the value that stands for all, and the errors",
              colour: "amber",
              points: tries.flatMap(({ value }, index) =>
                numbers.flatMap((number, at) =>
                  [value, number, value].map((y) => ({ x: at + 1, y, step: index + 1, until: index + 1 })),
                ),
              ),
            },
            {
              name: "the numbers",
              colour: "accent",
              mark: "dots",
              points: numbers.map((y, at) => ({ x: at + 1, y })),
            },
          ],
        },
      },
      ending: {
        text: `By this measure the ${best} is the best. For any less distortion, bits must be spent.`,
        unit: name,
        bars: tries.map(({ label, cost }) => ({
          label: label === best ? `The ${label}: the least at rate 0` : `The ${label}`,
          value: cost,
          limit: label === best,
        })),
      },
    };
  },
});
