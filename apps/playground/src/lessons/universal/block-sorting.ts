import { defineLesson } from "../../course/lesson.js";
import { ofKind } from "../../steps/scene.js";
import { traceOf } from "../stages.js";
import { PROVERB, readText, textField } from "../texts.js";
import { count } from "../wording.js";
import { besideEntropy } from "./shared/long-run.js";

const STAGE = "bwt-stack";

export default defineLesson({
  intro: [
    "Three earlier lessons make a compressor. The Burrows-Wheeler transform brings like letters together. Move-to-front turns that into small numbers, many of them 0. And a code with no memory, here the enumerative one, takes what is left.",
    "The stack starts empty, and an escape brings in each new letter. The whole gains from contexts much as PPM does, without ever naming one. With Huffman's code as its last stage, it is the plan of bzip2.",
  ],
  fields: { text: textField(PROVERB) },
  manual: "algorithms/transforms.md#interval-code-bwt-stack-and-bwt-distance",
  source: "packages/universal/src/recency/bwt-stack.ts",
  code: `import { explain } from "@bitloom/registry";
import { createRegistry } from "bitloom";

const text = new TextEncoder().encode("${PROVERB}");
console.log(explain(createRegistry(), "bwt-stack", text).bits); // 255`,

  run(values) {
    const text = readText(values.text, "bytes");
    const { steps, bits } = traceOf(STAGE, text);
    const column = ofKind(steps, "rotation").map(({ symbol }) => text.letters[symbol]);
    const depths = ofKind(steps, "row").map(({ cells }) =>
      cells.depth === "esc" ? "*" : String(cells.depth),
    );
    const notes = ofKind(steps, "note");
    const among = (wanted: string): number => depths.filter((depth) => depth === wanted).length;
    return {
      steps: [
        `The text has ${text.symbols.length} letters of 8 bits.`,
        "The Burrows-Wheeler transform sorts its letters by what follows them.",
        `Move-to-front turns the column into depths, with ${count(among("0"), "zero")} and ${count(among("*"), "escape")} among them.`,
        ...notes.map((note) => `Send ${note.text}. That takes ${count(note.bits ?? 0, "bit")}.`),
      ],
      drawing: {
        kind: "tapes",
        data: [
          { label: "The text", pieces: [{ text: text.spell(text.symbols), step: 0 }] },
          { label: "After the Burrows-Wheeler transform", pieces: [{ text: column.join(""), step: 1 }] },
          {
            label: "After move-to-front, with * for an escape",
            pieces: depths.map((depth, row) => ({ text: depth, caption: column[row], step: 2 })),
          },
          {
            label: "The bits written",
            pieces: notes.map(({ word = "", text: what }, index) => ({
              text: word || "–",
              caption: what.split(/[,:]| among/)[0],
              step: index + 3,
            })),
          },
        ],
      },
      ending: besideEntropy(
        STAGE,
        text,
        bits,
        "Move-to-front blurs the letters' frequencies, so it loses a little where contexts mean nothing.",
      ),
    };
  },
});
