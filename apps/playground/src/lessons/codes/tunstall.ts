import { tunstallCode } from "@bitloom/entropy-coders";
import { defineLesson } from "../../course/lesson.js";
import { treeOf } from "../../steps/drawings/tree-nodes.js";
import { readSource, weightsField } from "../sources.js";
import { count, figure } from "../wording.js";
import { besideHuffman, forksOf } from "./shared/prefix-codes.js";

const MAX_LETTERS = 4;

export default defineLesson({
  intro: [
    "Huffman gives words of many lengths to single letters. Tunstall does the opposite: he cuts the text into phrases of many lengths, and gives them words of one length, which are quick to read.",
    "Words of one length suit phrases that are about equally likely. So start from the single letters, and keep replacing the likeliest phrase by its extensions, while there are words to spare. The dictionaries of part 3 grow in much the same way, but learn from the text.",
  ],
  fields: {
    weights: weightsField("0.7 0.2 0.1"),
    bits: { kind: "slider", label: "Bits in a word", initial: "3", min: 2, max: 4 },
  },
  manual: "algorithms/coding.md#prefix-codes",
  source: "packages/entropy-coders/src/tunstall/code.ts",
  code: `import { tunstallCode } from "@bitloom/entropy-coders";

const { phrases } = tunstallCode({ a: 0.7, b: 0.2, c: 0.1 }, { wordLength: 3 });
console.log(phrases.map((phrase) => phrase.join("")).join(" ")); // aaa aab aac ab ac b c`,

  run(values) {
    const [source, wordLength] = [readSource(values.weights, MAX_LETTERS), Number(values.bits)];
    const code = tunstallCode(source.weights, { wordLength });
    const tree = treeOf(
      code.phrases.map((phrase, index) => {
        const path = phrase.map((symbol) => source.letters[symbol]).join("");
        return { path, name: path, weight: code.probabilities[index], word: code.words[index] };
      }),
    );
    const splits = forksOf(tree).sort((left, right) => right.weight - left.weight);
    const trees = splits.map((_, step) => {
      const open = splits.slice(0, step + 1).map(({ path }) => path);
      const leaves = tree.filter(
        ({ path }) => path && open.includes(path.slice(0, -1)) && !open.includes(path),
      );
      return treeOf(leaves.map(({ path, weight }) => ({ path, weight, name: path, word: "" })));
    });
    return {
      steps: [
        `There are ${2 ** wordLength} words to give. The first phrases are the ${source.letters.length} letters.`,
        ...splits
          .slice(1)
          .map(
            ({ path, weight }) =>
              `The likeliest phrase is \`${path}\`, with ${figure(weight)}. Replace it by its extensions.`,
          ),
        `There is no room for more. Each of the ${code.phrases.length} phrases gets a word of ${count(wordLength, "bit")}.`,
      ],
      drawing: {
        kind: "code-tree",
        data: {
          head: ["p", "word"],
          trees: [...trees, tree],
          paths: [undefined, ...splits.slice(1).map(({ path }) => path)],
        },
      },
      ending: besideHuffman(
        "Tunstall's code",
        code,
        source,
        "As the words get longer, the rate tends to the entropy.",
      ),
    };
  },
});
