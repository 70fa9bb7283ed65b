import { fanoCode } from "@bitloom/entropy-coders";
import { defineLesson } from "../../course/lesson.js";
import { childrenOf } from "../../steps/drawings/tree-nodes.js";
import { readSource, weightsField } from "../sources.js";
import { figure } from "../wording.js";
import { besideHuffman, forksOf, namesUnder, treeOfCode } from "./shared/prefix-codes.js";

export default defineLesson({
  intro: [
    "A bit tells most when both of its values are equally likely. So Fano sorts the letters by probability, and cuts the list into two groups as nearly equal as they can be. One group's words start with 0, and the other's with 1. Then he does the same within each group.",
    "The code is a tree, grown from its root, and a letter's word is the path to it. A cut that is best by itself may make later cuts worse, so the code is not always the best.",
  ],
  fields: { weights: weightsField("15 7 6 6 5") },
  manual: "algorithms/coding.md#prefix-codes",
  source: "packages/entropy-coders/src/prefix/fano.ts",
  code: `import { fanoCode } from "@bitloom/entropy-coders";

console.log(fanoCode([15, 7, 6, 6, 5]).words.join(" ")); // 00 01 10 110 111`,

  run({ weights }) {
    const source = readSource(weights);
    const code = fanoCode(source.weights);
    const tree = treeOfCode(code, source);
    const cuts = forksOf(tree).sort((left, right) => left.path.length - right.path.length);
    const nodes = tree.map((node) => {
      const joined = node.path
        ? 1 + cuts.findIndex(({ path }) => path === node.path.slice(0, -1))
        : undefined;
      return { ...node, joined, shown: node.name === undefined ? joined : undefined };
    });
    return {
      steps: [
        "The letters stand in order of falling probability, all in one group.",
        ...cuts.map(({ path }) => {
          const [upper, lower] = childrenOf(tree, path).map(
            (group) => `\`${namesUnder(tree, group)}\`, with ${figure(group.weight)},`,
          );
          return `Cut a group in two: ${upper} gets a 0, and ${lower} gets a 1.`;
        }),
      ],
      drawing: { kind: "code-tree", data: { trees: [nodes], head: ["p", "word"] } },
      ending: besideHuffman(
        "Fano's code",
        code,
        source,
        "Huffman's code, which grows its tree from the leaves, is never longer on average.",
      ),
    };
  },
});
