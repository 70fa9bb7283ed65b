import { formatCodeword, golomb, optimalGolombParameter } from "@bitloom/bitio";
import { binaryEntropy } from "@bitloom/measures";
import { defineLesson } from "../../course/lesson.js";
import { readInteger, readItems } from "../input.js";
import { count, figure } from "../wording.js";

const [MAX_NUMBERS, LARGEST] = [12, 60];
/** Keeps the source from being a certainty when all the numbers are 0. */
const LEAST_MEAN = 0.01;
/** Beyond this, the terms of a mean length are too small to show. */
const TERMS = 2000;

function meanLength(m: number, ratio: number): number {
  const code = golomb(m);
  let sum = 0;
  for (let value = 0; value < TERMS; value++) sum += (1 - ratio) * ratio ** value * code.length(value);
  return sum;
}

export default defineLesson({
  intro: [
    "There are infinitely many integers, so their code must be a rule and not a table. The simplest is unary: n ones, and a zero. It is the best code if each number is half as likely as the one before.",
    "If the probabilities fall more slowly, Golomb divides by m. The quotient goes in unary, and the remainder in binary, where the first few remainders get a bit less if m is not a power of 2. With m = 1 this is unary, and with a power of 2 it is Rice's code.",
  ],
  fields: {
    numbers: { kind: "text", label: "Your numbers", initial: "0 3 4 5 7 9 21 24" },
    m: { kind: "slider", label: "Divisor m", initial: "5", min: 1, max: 16 },
  },
  manual: "algorithms/coding.md#integer-codes",
  source: "packages/bitio/src/codes/golomb.ts",
  code: `import { formatCodeword, golomb } from "@bitloom/bitio";

console.log(formatCodeword(golomb(5), 21), formatCodeword(golomb(8), 21)); // 1111001 110101`,

  run(values) {
    const m = Number(values.m);
    const words = readItems(values.numbers, "numbers", MAX_NUMBERS).map((item) => {
      const value = readInteger(item, 0, LARGEST);
      const word = formatCodeword(golomb(m), value);
      return { value, head: word.slice(0, word.indexOf("0") + 1), tail: word.slice(word.indexOf("0") + 1) };
    });
    const mean = Math.max(LEAST_MEAN, words.reduce((sum, { value }) => sum + value, 0) / words.length);
    const ratio = mean / (1 + mean);
    const best = optimalGolombParameter(ratio);
    return {
      steps: [
        `Each number is divided by ${m}.`,
        ...words.map(
          ({ value, head, tail }) =>
            `${value} is ${head.length - 1} × ${m} + ${value % m}. The quotient is written \`${head}\`, and the remainder ${tail ? `\`${tail}\`` : "needs no bits"}: ${count(head.length + tail.length, "bit")} in all.`,
        ),
      ],
      drawing: {
        kind: "table",
        data: {
          label: "The words",
          head: ["number", "quotient", "remainder", "bits"],
          rows: words.map(({ value, head, tail }) => ({
            cells: [String(value), head, tail, String(head.length + tail.length)],
          })),
        },
      },
      ending: {
        text: `These are for a geometric source with the mean of your numbers, in which each is ${figure(ratio)} times as likely as the one before. The best m is about the number of steps that halve the probability, and no prefix code does better.`,
        unit: "bits a number",
        bars: [
          { label: `Your m, ${m}`, value: meanLength(m, ratio) },
          { label: `The best m, ${best}`, value: meanLength(best, ratio) },
          { label: "The entropy", value: binaryEntropy(ratio) / (1 - ratio), limit: true },
        ],
      },
    };
  },
});
