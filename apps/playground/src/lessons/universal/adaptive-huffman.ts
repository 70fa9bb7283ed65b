import type { SymbolEvent } from "@bitloom/core";
import { defineLesson } from "../../course/lesson.js";
import { type TreeNode, treeOf } from "../../steps/drawings/tree-nodes.js";
import { ofKind } from "../../steps/scene.js";
import { traceOf } from "../stages.js";
import { countLetters, readText, type Text, textField } from "../texts.js";
import { quote } from "../wording.js";
import { besideEntropy } from "./shared/long-run.js";

const [STAGE, MAX_LETTERS] = ["adaptive-huffman", 50];
/** A letter that no text has, so that its word is always the escape's. */
const UNUSED = 255;

/** What the coder writes if a letter comes at a position: the path to its leaf, and after an escape the letter itself. */
function wordsAt(
  { symbols, letters }: Text,
  position: number,
  symbol: number,
): { path: string; plain: string } {
  const { steps } = traceOf(STAGE, {
    symbols: Uint8Array.of(...symbols.subarray(0, position), symbol),
    letters,
  });
  const [first, second]: (SymbolEvent | undefined)[] = ofKind(steps, "symbol").filter(
    (event) => event.position === position,
  );
  return position === 0
    ? { path: "", plain: first?.word ?? "" }
    : { path: first?.word ?? "", plain: second?.word ?? "" };
}

function treeAt(text: Text, position: number): TreeNode[] {
  const before = text.symbols.subarray(0, position);
  const counts = countLetters(text, before);
  return treeOf(
    [...new Set(before), UNUSED].map((symbol) => ({
      path: wordsAt(text, position, symbol).path,
      name: symbol === UNUSED ? "new" : text.letters[symbol],
      weight: counts[symbol],
    })),
  );
}

export default defineLesson({
  intro: [
    "Huffman's code can learn as it goes, too. Both sides keep a Huffman tree for the counts so far, with one more leaf, of weight 0, for a letter that is new.",
    "Each letter is coded with the tree as it stands, and only then counted. The tree need not be built again: in Vitter's method, the nodes on the letter's path move past those that they now outweigh.",
  ],
  fields: { text: textField("abracadabra") },
  manual: "algorithms/coding.md#which-coder-to-choose",
  source: "packages/entropy-coders/src/huffman/adaptive.ts",
  code: `import { BitWriter } from "@bitloom/bitio";
import { AdaptiveHuffman } from "@bitloom/entropy-coders";

const [code, writer] = [new AdaptiveHuffman(), new BitWriter()];
for (const byte of new TextEncoder().encode("abracadabra")) code.write(writer, byte);
console.log(writer.length); // 62`,

  run(values) {
    const text = readText(values.text, "bytes", MAX_LETTERS);
    const coded = Array.from(text.symbols, (symbol, position) => ({
      letter: text.letters[symbol],
      ...wordsAt(text, position, symbol),
    }));
    const trees = Array.from({ length: coded.length + 1 }, (_, position) => treeAt(text, position));
    return {
      steps: [
        "The tree has only the leaf for a new letter, whose path is empty.",
        ...coded.map(({ letter, path, plain }) =>
          plain
            ? `${quote(letter)} is new. Write the path to that leaf, ${path ? `\`${path}\`` : "which is empty"}, and the letter in ${plain.length} bits. It then gets a leaf of its own.`
            : `${quote(letter)} has a leaf. Write its path, \`${path}\`, and then add 1 to its count.`,
        ),
        "This is the tree that the next letter would meet.",
      ],
      drawing: {
        kind: "code-tree",
        data: {
          head: ["count", "word"],
          trees: [trees[0], ...trees],
          paths: [undefined, ...coded.map(({ path }) => path)],
        },
      },
      tapes: [
        {
          label: "The bits written",
          pieces: coded.map(({ letter, path, plain }, index) => ({
            text: `${path} ${plain}`.trim(),
            caption: letter,
            step: index + 1,
          })),
        },
      ],
      ending: besideEntropy(
        STAGE,
        text,
        traceOf(STAGE, text).bits,
        "It needs one pass and no table, and still spends whole bits.",
      ),
    };
  },
});
