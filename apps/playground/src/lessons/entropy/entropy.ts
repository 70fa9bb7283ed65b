import { entropy, selfInformation } from "@bitloom/measures";
import { defineLesson } from "../../course/lesson.js";
import { readSource, weightsField } from "../sources.js";
import { count, figure } from "../wording.js";

export default defineLesson({
  intro: [
    "A source gives letters, each with its probability. The rarer a letter, the more you learn when it comes. Its information is −log p bits, where logarithms are to base 2, here and in the whole course: a letter that comes half of the time brings one bit, and a certain one brings none.",
    "The logarithm is there so that the information of independent letters adds up. The entropy H of the source is the average information of a letter. Part 2 shows that it is also the least number of bits a letter that any code can spend on average.",
  ],
  fields: { weights: weightsField("0.35 0.2 0.15 0.1 0.1 0.1") },
  manual: "algorithms/measures.md#information",
  source: "packages/measures/src/entropy.ts",
  code: `import { entropy, selfInformation } from "@bitloom/measures";

console.log(selfInformation(0.1).toFixed(3)); // 3.322
console.log(entropy([0.35, 0.2, 0.15, 0.1, 0.1, 0.1]).toFixed(3)); // 2.402`,

  run({ weights }) {
    const { probabilities, letters } = readSource(weights);
    const columns = probabilities.map((probability, index) => ({
      name: letters[index],
      probability,
      bits: selfInformation(probability),
    }));
    const bits = entropy(probabilities);
    return {
      steps: [
        `The ${letters.length} letters share a line of length 1, each as wide as it is likely.`,
        ...columns.map(
          (column) =>
            `\`${column.name}\` has the probability ${figure(column.probability)}, so it brings ${count(column.bits, "bit")}. Its area, ${figure(column.probability * column.bits)}, is its part of the average.`,
        ),
        `The areas add up to the entropy, ${count(bits, "bit")} a letter: the height that the columns would have if they were levelled.`,
      ],
      drawing: {
        kind: "areas",
        data: {
          columns,
          levels: [{ name: "entropy", bits }],
          hint: "A column's width is the letter's probability, and its height is the letter's information.",
        },
      },
      ending: {
        text: "No source of M letters has more entropy than log M, and only equally likely letters reach that. Try `1 1 1 1`, and then `97 1 1 1`.",
        unit: "bits a letter",
        bars: [
          { label: "The entropy of this source", value: bits },
          { label: `The most for ${letters.length} letters`, value: Math.log2(letters.length), limit: true },
        ],
      },
    };
  },
});
