import { formatCodeword, monotone } from "@bitloom/bitio";
import { defineLesson } from "../../course/lesson.js";
import { ofKind } from "../../steps/scene.js";
import { bitsOf, traceOf } from "../stages.js";
import { readText, textField, textTape } from "../texts.js";
import { quote } from "../wording.js";
import { besideEntropy } from "./shared/long-run.js";

const STAGE = "mtf:start=descending";
const PIPELINE = `${STAGE}+intcode:code=monotone`;

export default defineLesson({
  intro: [
    "Keep the letters in a stack, like books on a desk. To code a letter, say how deep it lies, pull it out, and put it on top. This is Ryabko's book stack, also known as move-to-front. The decoder keeps the same stack.",
    "The depth is the number of different letters since this one last came, so it is never more than interval coding would send. Letters in frequent use stay near the top, and a run becomes zeros. A code for the integers then gives the small numbers short words.",
  ],
  fields: { text: textField("cabbbabbac") },
  manual: "algorithms/transforms.md#mtf",
  source: "packages/transforms/src/move-to-front/transform.ts",
  code: `import { moveToFront } from "@bitloom/transforms";

const letters = Uint8Array.from("cabbbabbac", (letter) => "abc".indexOf(letter));
const depths = moveToFront(letters, { start: "descending" }, { alphabetSize: 3 });
console.log(depths.join(" ")); // 0 2 2 0 0 1 1 0 1 2`,

  run(values) {
    const text = readText(values.text);
    const { steps, input } = traceOf(STAGE, text);
    const ranks = ofKind(steps, "rank");
    return {
      steps: [
        "The stack starts as if the alphabet had just been read, with its last letter on top.",
        ...ranks.map(({ symbol, rank }) => {
          const place =
            rank === 0
              ? "is on top, at depth 0, and stays there"
              : `lies at depth ${rank}, and moves to the top`;
          return `${quote(text.letters[symbol])} ${place}. The monotone code counts from 1, so it writes ${rank + 1}: \`${formatCodeword(monotone, rank + 1)}\`.`;
        }),
      ],
      drawing: {
        kind: "trace",
        data: { as: "stack", input, steps: ranks, letters: text.letters, stops: [-1, ...ranks.keys()] },
      },
      tapes: [
        textTape(
          text,
          ranks.map(({ rank }) => String(rank)),
          "The text, and the depths",
        ),
      ],
      ending: besideEntropy(
        PIPELINE,
        text,
        bitsOf(PIPELINE, text),
        "It does best where letters come in clusters, as they do after the Burrows-Wheeler transform.",
      ),
    };
  },
});
