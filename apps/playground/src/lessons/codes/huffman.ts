import { codeFromWords } from "@bitloom/entropy-coders";
import { empiricalEntropy } from "@bitloom/measures";
import { DIRECTION, defineLesson, type Run } from "../../course/lesson.js";
import { childrenOf, growUpwards, mergedTree } from "../../steps/drawings/tree-nodes.js";
import { ofKind } from "../../steps/scene.js";
import { traceOf } from "../stages.js";
import { PROVERB, readText, textField } from "../texts.js";
import { count, figure, quote } from "../wording.js";

const HEAD = ["count", "word"] as const;

type Tree = ReturnType<typeof mergedTree>;
type Story = Omit<Run, "ending">;
/** The letters of a message, each with its word. */
type Coded = readonly { letter: string; word: string }[];

function encoding({ nodes, merges }: Tree, coded: Coded): Story {
  const merging = merges.map((path, index) => {
    const [upper, lower] = childrenOf(nodes, path);
    const named = [upper, lower].map(({ name, weight }) =>
      name ? `${quote(name)} (${weight})` : `a tree of ${weight}`,
    );
    const outcome =
      index === merges.length - 1
        ? "One tree is left, and each letter's word is the path from its root."
        : "Their words gain a 0 and a 1 in front.";
    return `Merge the two lightest, ${named.join(" and ")}, into a tree of ${upper.weight + lower.weight}. ${outcome}`;
  });
  return {
    steps: [
      `Count the letters. Each of the ${merges.length + 1} is a tree by itself, as heavy as its count.`,
      ...merging,
      ...coded.map(
        ({ letter, word }) =>
          `To code ${quote(letter)}, write the digits on the path from the root to it: \`${word}\`.`,
      ),
    ],
    drawing: {
      kind: "code-tree",
      data: {
        head: HEAD,
        trees: [growUpwards(nodes, (path) => merges.indexOf(path) + 1)],
        paths: [...new Array(merges.length + 1).fill(undefined), ...coded.map(({ word }) => word)],
      },
    },
    tapes: [
      {
        label: "The code of the text",
        pieces: coded.map(({ letter, word }, index) => ({
          text: word,
          caption: letter,
          step: merges.length + index + 1,
        })),
      },
    ],
  };
}

function decoding({ nodes }: Tree, read: Coded): Story {
  const bits = read.flatMap(({ letter, word }) =>
    Array.from(word, (bit, index) => ({
      bit,
      path: word.slice(0, index + 1),
      letter: index === word.length - 1 ? letter : undefined,
    })),
  );
  return {
    steps: [
      `The decoder has the tree, and ${bits.length} bits with no gaps between the words. It starts at the root.`,
      ...bits.map(({ bit, path, letter }) =>
        letter
          ? `Read a ${bit}, and reach a leaf: \`${path}\` is ${quote(letter)}. Go back to the root.`
          : `Read a ${bit}, and take that branch. \`${path}\` is not yet a word.`,
      ),
    ],
    drawing: {
      kind: "code-tree",
      data: { head: HEAD, trees: [nodes], paths: ["", ...bits.map(({ path }) => path)] },
    },
    tapes: [
      {
        label: "The text so far",
        pieces: bits.flatMap(({ letter }, index) => (letter ? { text: letter, step: index + 1 } : [])),
      },
      {
        label: "The bits",
        ahead: true,
        dense: true,
        pieces: bits.map(({ bit }, index) => ({ text: bit, step: index + 1 })),
      },
    ],
  };
}

export default defineLesson({
  intro: [
    "In a best prefix code, the two rarest letters can be taken to have the longest words, alike but for the last bit. So merge them into one letter, as common as both together, and solve the smaller problem in the same way.",
    "The merges make a tree, and a letter's word is the path from the root to it. No prefix code has a smaller mean length. To decode, follow the bits from the root until they reach a leaf.",
  ],
  fields: { text: textField(PROVERB), direction: DIRECTION },
  manual: "algorithms/coding.md#prefix-codes",
  source: "packages/entropy-coders/src/prefix/huffman.ts",
  code: `import { huffmanCode } from "@bitloom/entropy-coders";

const text = "${PROVERB}";
const counts = new Map([...text].sort().map((letter) => [letter, text.split(letter).length - 1]));
const code = huffmanCode(counts, { canonical: false });
const bits = code.encode(text);
console.log(bits.length, code.decode(bits).join("") === text); // 178 true`,

  run(values) {
    const text = readText(values.text);
    const { letters, symbols } = text;
    const { steps } = traceOf("huffman:table=tree", text);
    const tree = mergedTree(steps, (symbol) => letters[symbol]);
    const words = ofKind(steps, "codeword").map(({ word }) => word);
    const coded = ofKind(steps, "symbol").map(({ symbol, word = "" }) => ({ letter: letters[symbol], word }));
    const bits = coded.map(({ word }) => word).join("");
    const read = (): Coded =>
      codeFromWords(words)
        .decode(bits)
        .map((symbol) => ({ letter: letters[symbol], word: words[symbol] }));
    const entropy = empiricalEntropy(symbols);
    return {
      ...(values.direction === "encode" ? encoding(tree, coded) : decoding(tree, read())),
      ending: {
        text: `The words take ${count(bits.length, "bit")}, or ${figure(bits.length / symbols.length - entropy)} a letter above the entropy. The tree is not counted: part 3 shows what it costs to send.`,
        unit: "bits a letter",
        bars: [
          { label: "Words of one length", value: Math.ceil(Math.log2(letters.length)) },
          { label: "Huffman's code", value: bits.length / symbols.length },
          { label: "The entropy of the counts", value: entropy, limit: true },
        ],
      },
    };
  },
});
