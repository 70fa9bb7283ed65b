import { BitReader } from "@bitloom/bitio";
import { countWords } from "@bitloom/universal";
import { defineLesson, type Tape } from "../../course/lesson.js";
import { type TreeNode, treeOf } from "../../steps/drawings/tree-nodes.js";
import { ofKind } from "../../steps/scene.js";
import { traceOf } from "../stages.js";
import { PROVERB, readText, textField } from "../texts.js";
import { count, quote } from "../wording.js";
import { besideEntropy } from "./shared/long-run.js";

const [ALPHABET, LETTER_BITS] = [256, 8];

type Levels = readonly (readonly TreeNode[])[];
/** Reads the next bits that the stage wrote. */
type Take = (bits: number) => string;
type Told = readonly { sentence: string; pieces: readonly Omit<Tape["pieces"][number], "step">[] }[];

const leavesOf = (nodes: readonly TreeNode[]): string[] => nodes.flatMap(({ name }) => name ?? []);
const widthFor = (choices: bigint): number => (choices > 1 ? (choices - 1n).toString(2).length : 0);

function tellShape(levels: Levels, take: Take): Told {
  const flags = levels.map((nodes, depth) => {
    const text = take(nodes.length);
    return {
      sentence: `Level ${depth} has ${count(nodes.length, "node")}. Send a 1 for each leaf and a 0 for each fork: \`${text}\`.`,
      pieces: [{ text, caption: String(depth) }],
    };
  });
  const letters = levels.flatMap(leavesOf);
  const sentence = `Now name the ${letters.length} leaves, in the same order, with ${LETTER_BITS} bits each.`;
  return [...flags, { sentence, pieces: letters.map((caption) => ({ text: take(LETTER_BITS), caption })) }];
}

function tellLevels(levels: Levels, take: Take): Told {
  let left = ALPHABET;
  return levels.map((nodes, depth) => {
    const letters = leavesOf(nodes);
    const [number, set] = [BigInt(nodes.length + 1), countWords([letters.length, left - letters.length])].map(
      (choices) => take(widthFor(choices)),
    );
    const which = set
      ? ` Which of the ${left} letters left they are, ${quote(letters.join(" "))}, takes ${count(set.length, "bit")}.`
      : "";
    left -= letters.length;
    return {
      sentence: `Level ${depth} has ${count(nodes.length, "node")}. Send the number of leaves among them, ${letters.length}, in ${count(number.length, "bit")}.${which}`,
      pieces: [
        { text: number, caption: String(letters.length) },
        ...(set ? [{ text: set, caption: letters.join("") }] : []),
      ],
    };
  });
}

export default defineLesson({
  intro: [
    "Part 2 assumed that both sides know the probabilities. A universal code does without: on a long text from any source of its class, it comes near that source's entropy. The plainest way is to count the letters, build Huffman's code, and send the code before the text.",
    "The tree can go as one bit for each node, and then its letters. Less will do, since only the lengths of the words matter. Both sides agree on the canonical tree, which has the leaves of each level first and in order. Then it is enough to say which letters are on each level.",
  ],
  fields: {
    text: textField(PROVERB),
    table: {
      kind: "choice",
      label: "Send the code as",
      initial: "tree",
      options: [
        ["tree", "Its tree"],
        ["levels", "Its levels"],
      ],
    },
  },
  manual: "algorithms/coding.md#prefix-codes",
  source: "packages/entropy-coders/src/prefix/serialise.ts",
  code: `import { explain } from "@bitloom/registry";
import { createRegistry } from "bitloom";

const text = new TextEncoder().encode("${PROVERB}");
console.log(explain(createRegistry(), "huffman:table=tree", text).bits); // 327
console.log(explain(createRegistry(), "huffman:table=levels", text).bits); // 300`,

  run(values) {
    const [text, stage] = [readText(values.text, "bytes"), `huffman:table=${values.table}`];
    const { steps, output = [], bits } = traceOf(stage, text);
    const tree = treeOf(
      ofKind(steps, "codeword").map(({ word, symbols, weight }) => ({
        path: word,
        name: text.spell(symbols),
        weight,
      })),
    );
    const depth = Math.max(...tree.map(({ path }) => path.length));
    const levels = Array.from({ length: depth + 1 }, (_, level) =>
      tree.filter(({ path }) => path.length === level),
    );
    // The first byte is the length of the text.
    const reader = new BitReader(Uint8Array.from(output.slice(1)));
    const take: Take = (length) => Array.from({ length }, () => reader.readBits(1)).join("");
    const told = (values.table === "tree" ? tellShape : tellLevels)(levels, take);
    const table = reader.position;
    const nodes = tree.map((node) => ({
      ...node,
      shown: node.name ? undefined : node.path.length + 1,
      joined: node.path.length + 1,
    }));
    return {
      steps: [
        "The first pass has counted the letters, and built their code. The decoder knows none of this yet.",
        ...told.map(({ sentence }) => sentence),
        `The code has taken ${table} bits. The second pass writes the text with it, in ${bits - table}.`,
      ],
      drawing: { kind: "code-tree", data: { head: ["count", "word"], trees: [nodes] } },
      tapes: [
        {
          label: "The code",
          pieces: told.flatMap(({ pieces }, index) => pieces.map((piece) => ({ ...piece, step: index + 1 }))),
        },
        { label: "The text", pieces: [{ text: take(bits - table), step: told.length + 1 }] },
      ],
      ending: besideEntropy(
        stage,
        text,
        bits,
        "The code's cost is fixed, so it fades as the text grows. The waste of whole bits does not.",
      ),
    };
  },
});
