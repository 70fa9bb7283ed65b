import { binaryEntropy } from "@bitloom/measures";
import { defineLesson } from "../../course/lesson.js";
import { count, figure } from "../wording.js";

const POINTS = 200;
const CHANCE = { kind: "slider", min: 0, max: 1, step: 0.01 } as const;

export default defineLesson({
  intro: [
    "A coin that shows heads with probability p has the entropy h(p) = −p log p − (1 − p) log(1 − p). The curve is concave: every chord lies under it.",
    "That has a meaning. Pick one of two coins at random, and toss it. If you are told which coin it is, your uncertainty is a point on the chord. If you are not, it is the point on the curve above. This is Jensen's inequality, from which most bounds of the theory follow.",
  ],
  fields: {
    first: { ...CHANCE, label: "Heads of coin A", initial: "0.1" },
    second: { ...CHANCE, label: "Heads of coin B", initial: "0.8" },
    share: { ...CHANCE, label: "Chance of picking A", initial: "0.5" },
  },
  manual: "algorithms/measures.md#information",
  source: "packages/measures/src/entropy.ts",
  code: `import { binaryEntropy } from "@bitloom/measures";

console.log(((binaryEntropy(0.1) + binaryEntropy(0.8)) / 2).toFixed(3)); // 0.595
console.log(binaryEntropy((0.1 + 0.8) / 2).toFixed(3)); // 0.993`,

  run(values) {
    const share = Number(values.share);
    const point = (x: number, step: number): { x: number; y: number; step: number } => ({
      x,
      y: binaryEntropy(x),
      step,
    });
    const [first, second] = [point(Number(values.first), 1), point(Number(values.second), 2)];
    const mixed = point(Math.min(1, share * first.x + (1 - share) * second.x), 4);
    const told = { x: mixed.x, y: share * first.y + (1 - share) * second.y, step: 3 };
    return {
      steps: [
        "The curve is 0 at both ends, where the toss is certain, and 1 bit for a fair coin.",
        `Coin A has the entropy h(${first.x}) = ${count(first.y, "bit")}.`,
        `Coin B has the entropy h(${second.x}) = ${count(second.y, "bit")}.`,
        `If you are told which coin was picked, a toss brings ${count(told.y, "bit")} on average. That point is on the chord.`,
        `If you are not told, heads has the probability ${figure(mixed.x)}, and a toss brings ${count(mixed.y, "bit")}.`,
      ],
      drawing: {
        kind: "plot",
        data: {
          label: "The binary entropy, with a chord",
          x: { label: "probability of heads" },
          y: { label: "bits" },
          series: [
            {
              name: "h(p)",
              colour: "teal",
              points: Array.from({ length: POINTS + 1 }, (_, index) => point(index / POINTS, 0)),
            },
            { name: "the two coins", colour: "accent", mark: "dotted", points: [first, second] },
            { name: "told, and not told", colour: "amber", mark: "dotted", points: [told, mixed] },
          ],
        },
      },
      ending: {
        text: `Knowing more never raises the entropy, on average. The gap, ${count(mixed.y - told.y, "bit")}, is what the name of the coin tells of the toss.`,
        unit: "bits a toss",
        bars: [
          { label: "Told which coin", value: told.y },
          { label: "Not told: the most that it can be", value: mixed.y, limit: true },
        ],
      },
    };
  },
});
