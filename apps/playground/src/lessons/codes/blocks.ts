import { formatCount } from "@bitloom/core";
import { blockWeights, huffmanCode } from "@bitloom/entropy-coders";
import { entropy } from "@bitloom/measures";
import { defineLesson } from "../../course/lesson.js";
import { readSource, weightsField } from "../sources.js";
import { count, figure } from "../wording.js";

const [MAX_LETTERS, MAX_BLOCK_BITS] = [5, 10];

export default defineLesson({
  intro: [
    "A word has a whole number of bits, so even Huffman's code can waste nearly a bit on each letter. For a source with one very likely letter, that is most of what it spends.",
    "Give the words to blocks of n letters, and the waste of under one bit is shared among n. So the rate lies between H and H + 1/n: the entropy can be approached, and never beaten. This is Shannon's source coding theorem. For a stationary source with memory it holds with the entropy rate as the limit.",
  ],
  fields: { weights: weightsField("0.9 0.1") },
  manual: "algorithms/coding.md#blocks-of-letters",
  source: "packages/entropy-coders/src/prefix/blocks.ts",
  code: `import { blockWeights, huffmanCode } from "@bitloom/entropy-coders";

const pairs = huffmanCode(blockWeights([0.9, 0.1], 2));
console.log((pairs.averageLength / 2).toFixed(3)); // 0.645`,

  run(values) {
    const { weights, probabilities } = readSource(values.weights, MAX_LETTERS);
    const limit = entropy(probabilities);
    const points = Array.from(
      { length: Math.floor(MAX_BLOCK_BITS / Math.log2(weights.length)) },
      (_, index) => ({
        x: index + 1,
        y: huffmanCode(blockWeights(weights, index + 1)).averageLength / (index + 1),
        step: index + 1,
      }),
    );
    const last = points[points.length - 1];
    return {
      steps: [
        `The entropy is ${count(limit, "bit")} a letter. Huffman's code for blocks must lie between the two dashed lines.`,
        ...points.map(
          ({ x, y }) =>
            `For blocks of ${x}, the code has ${formatCount(weights.length ** x)} words. It spends ${count(x * y, "bit")} on a block, or ${figure(y)} on a letter.`,
        ),
      ],
      drawing: {
        kind: "plot",
        data: {
          label: "The rate of Huffman's code, by the length of a block",
          x: { label: "letters in a block" },
          y: { label: "bits a letter", domain: [0, limit + 1] },
          series: [
            { name: "Huffman's code", colour: "accent", mark: "dotted", points },
            {
              name: "H + 1/n",
              colour: "amber",
              mark: "dashed",
              points: points.map(({ x }) => ({ x, y: limit + 1 / x })),
            },
            { name: "H", colour: "teal", mark: "dashed", points: points.map(({ x }) => ({ x, y: limit })) },
          ],
        },
      },
      ending: {
        text: "The rate need not fall at every step, and the table grows exponentially. Arithmetic coding takes the whole message as one block, with no table at all.",
        unit: "bits a letter",
        bars: [
          { label: "Single letters", value: points[0].y },
          { label: `Blocks of ${last.x}`, value: last.y },
          { label: "The entropy", value: limit, limit: true },
        ],
      },
    };
  },
});
