import { huffmanCode } from "@bitloom/entropy-coders";
import { defineLesson } from "../../course/lesson.js";
import { childrenOf, growUpwards } from "../../steps/drawings/tree-nodes.js";
import { readSource, weightsField } from "../sources.js";
import { figure } from "../wording.js";
import { forksOf, treeOfCode } from "./shared/prefix-codes.js";

export default defineLesson({
  intro: [
    "With q digits in place of two, each merge takes the q lightest trees. That lowers their number by q − 1, so it may not come out at exactly one.",
    "Some branch must then stay unused, and it does least harm at the very bottom. So the first merge takes just enough letters, from 2 to q, for every later merge to be full.",
  ],
  fields: {
    weights: weightsField("25 24 15 8 7 6 5 4 3 2 1"),
    radix: { kind: "slider", label: "Radix q", initial: "4", min: 2, max: 5 },
  },
  manual: "algorithms/coding.md#prefix-codes",
  source: "packages/entropy-coders/src/prefix/huffman.ts",
  code: `import { huffmanCode } from "@bitloom/entropy-coders";

const code = huffmanCode([25, 24, 15, 8, 7, 6, 5, 4, 3, 2, 1], { radix: 4, canonical: false });
console.log(code.averageLength.toFixed(2)); // 1.54`,

  run(values) {
    const [source, radix] = [readSource(values.weights), Number(values.radix)];
    const code = huffmanCode(source.weights, { radix, canonical: false });
    const tree = treeOfCode(code, source);
    // Each merge is at least as heavy as the one before it.
    const merges = forksOf(tree).sort((left, right) => left.weight - right.weight);
    return {
      steps: [
        `There are ${source.letters.length} letters, so the first merge takes ${childrenOf(tree, merges[0].path).length}.`,
        ...merges.map(({ path, weight }) => {
          const parts = childrenOf(tree, path).map((child) => figure(child.weight));
          return `Merge the ${parts.length} lightest: ${parts.join(" + ")} = ${figure(weight)}.`;
        }),
      ],
      drawing: {
        kind: "code-tree",
        data: {
          head: ["p", "word"],
          trees: [growUpwards(tree, (path) => 1 + merges.findIndex((merge) => merge.path === path))],
        },
      },
      ending: {
        text: `A digit holds log ${radix} bits, so the limit is the entropy divided by that. The best code is less than one digit above it.`,
        unit: "digits a letter",
        bars: [
          { label: "Huffman's code", value: code.averageLength },
          { label: `The entropy, in radix ${radix}`, value: code.entropy, limit: true },
        ],
      },
    };
  },
});
