import { eliasDelta, integerRedundancy, levenshtein, levenshteinBounds } from "@bitloom/bitio";
import { formatCount } from "@bitloom/core";
import { defineLesson } from "../../course/lesson.js";
import { readInteger } from "../input.js";
import { count, figure } from "../wording.js";

const [FEWEST_BITS, MOST_BITS, GROWTH] = [8, 1_000_000, 4];

export default defineLesson({
  intro: [
    "The redundancy of a word is what it has beyond the number's own digits. It cannot stay bounded, for Kraft's sum would then be infinite. How slowly can it grow?",
    "Levenshtein proved that for infinitely many n, every uniquely decodable code adds at least log log n + log log log n + …, less a small constant for each term. His own code adds about the same, so its leading term cannot be improved. He also proved that coding takes time: a Turing machine needs on the order of log log n steps for each digit.",
  ],
  fields: { bits: { kind: "text", label: "Bits in the largest number", initial: "1000000" } },
  manual: "algorithms/coding.md#levenshteins-bounds",
  source: "packages/bitio/src/codes/redundancy.ts",
  code: `import { integerRedundancy, levenshtein, levenshteinBounds } from "@bitloom/bitio";

const number = 2n ** 999_999n;
console.log(integerRedundancy(levenshtein(), number)); // 32
console.log(levenshteinBounds(number).redundancy.toFixed(1)); // 24.4`,

  run(values) {
    const most = readInteger(values.bits, FEWEST_BITS, MOST_BITS);
    const sizes = [most];
    for (let bits = GROWTH; bits < most; bits *= GROWTH) sizes.splice(-1, 0, bits);
    const rows = sizes.map((bits, index) => {
      const number = 1n << BigInt(bits - 1);
      const { redundancy, delay } = levenshteinBounds(number);
      return {
        x: bits,
        step: index + 1,
        own: integerRedundancy(levenshtein(), number),
        delta: integerRedundancy(eliasDelta, number),
        bound: redundancy,
        delay: delay(2),
      };
    });
    const points = (key: "own" | "delta" | "bound"): { x: number; y: number; step: number }[] =>
      rows.map((row) => ({ x: row.x, y: row[key], step: key === "bound" ? 0 : row.step }));
    const last = rows[rows.length - 1];
    const delay =
      last.delay > 0
        ? ` His bound on time, for a machine of two states, is ${count(last.delay, "step", 1)} a digit here.`
        : "";
    return {
      steps: [
        "The dashed line is the bound. Take the least number of each size, and see what two codes add to it.",
        ...rows.map(
          ({ x, own, delta, bound }) =>
            `To a number of ${formatCount(x)} bits, Levenshtein's code adds ${own} and Elias's delta adds ${delta}. The bound is ${figure(bound, 1)}.`,
        ),
      ],
      drawing: {
        kind: "plot",
        data: {
          label: "The redundancy of two codes, by the size of the number",
          x: { label: "bits in the number", log: true },
          y: { label: "bits added" },
          series: [
            { name: "Elias's delta", colour: "amber", mark: "dotted", points: points("delta") },
            { name: "Levenshtein's code", colour: "accent", mark: "dotted", points: points("own") },
            { name: "the bound", colour: "teal", mark: "dashed", points: points("bound") },
          ],
        },
      },
      ending: {
        text: `A code may dip below the bound at some numbers, but must pass it at infinitely many.${delay}`,
        unit: "bits added",
        bars: [
          { label: "Elias's delta", value: last.delta },
          { label: "Levenshtein's code", value: last.own },
          { label: "The bound", value: last.bound, limit: true },
        ],
      },
    };
  },
});
