import { BadInputError } from "@bitloom/core";
import { entropy, kullbackLeiblerDivergence, selfInformation } from "@bitloom/measures";
import { defineLesson } from "../../course/lesson.js";
import { readSource, weightsField } from "../sources.js";
import { count, figure } from "../wording.js";

export default defineLesson({
  intro: [
    "A coder that believes in the probabilities q spends −log q bits on a letter. If the letters really come with the probabilities p, it saves on those that it overrates, and loses on those that it underrates.",
    "The losses are never smaller than the savings. The excess over the entropy is the Kullback-Leibler divergence, D(p‖q) = ∑ p log(p/q), and it is 0 only if q is p. So to compress well is to predict well.",
  ],
  fields: {
    truth: weightsField("0.5 0.25 0.125 0.125", "The true probabilities, p"),
    belief: weightsField("0.2 0.2 0.2 0.4", "The believed ones, q"),
  },
  manual: "algorithms/measures.md#information",
  source: "packages/measures/src/information.ts",
  code: `import { kullbackLeiblerDivergence } from "@bitloom/measures";

const p = [0.5, 0.25, 0.125, 0.125];
const q = [0.2, 0.2, 0.2, 0.4];
console.log(kullbackLeiblerDivergence(p, q).toFixed(3)); // 0.447`,

  run(values) {
    const { probabilities: truth, letters } = readSource(values.truth);
    const { probabilities: belief } = readSource(values.belief);
    if (truth.length !== belief.length)
      throw new BadInputError(
        `p has ${truth.length} letters, and q has ${belief.length}. They need the same number.`,
      );
    const columns = truth.map((probability, index) => ({
      name: letters[index],
      probability,
      bits: selfInformation(belief[index]),
      ideal: selfInformation(probability),
    }));
    const [least, excess] = [entropy(truth), kullbackLeiblerDivergence(truth, belief)];
    const levels = [
      { name: "paid", bits: least + excess },
      { name: "entropy", bits: least },
    ];
    return {
      steps: [
        "Each letter is as wide as it truly is likely. Its green mark is what it would cost a coder that knew that.",
        ...columns.map(
          ({ name, bits, ideal }, index) =>
            `\`${name}\` is believed to have the probability ${figure(belief[index])}, so it costs ${count(bits, "bit")}, where its information is ${figure(ideal)}.`,
        ),
        `On average a letter costs ${count(least + excess, "bit")}: the entropy, ${figure(least)}, and the divergence, ${figure(excess)}.`,
      ],
      drawing: {
        kind: "areas",
        data: {
          columns,
          levels,
          hint: "A column's width is the true probability, and its height is the cost under the belief.",
        },
      },
      ending: {
        text: `The divergence is not a distance. With p and q exchanged it is ${figure(kullbackLeiblerDivergence(belief, truth))}, and here it is ${figure(excess)}.`,
        unit: "bits a letter",
        bars: [
          { label: "The cost under q", value: least + excess },
          { label: "The entropy: the least under any belief", value: least, limit: true },
        ],
      },
    };
  },
});
