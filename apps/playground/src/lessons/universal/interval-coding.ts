import { defineLesson } from "../../course/lesson.js";
import type { Cell, Strip } from "../../steps/drawings/letter-strip.js";
import { ofKind } from "../../steps/scene.js";
import { traceOf } from "../stages.js";
import { readText, textField } from "../texts.js";
import { count, quote } from "../wording.js";
import { besideEntropy } from "./shared/long-run.js";

const STAGE = "interval-code:code=monotone";

export default defineLesson({
  intro: [
    "Here is a universal code that counts nothing. Replace each letter by the distance back to where it last came, and write that in a code for the integers. So that every letter has come before, imagine the alphabet in front of the text.",
    "A letter of probability p comes back after 1/p letters on average, and the logarithm of that is just its information. Common letters get short words by themselves, and the code follows a source that drifts.",
  ],
  fields: { text: textField("cabbbabbac") },
  manual: "algorithms/transforms.md#interval",
  source: "packages/transforms/src/interval/transform.ts",
  code: `import { intervals } from "@bitloom/transforms";

const letters = Uint8Array.from("cabbbabbac", (letter) => "abc".indexOf(letter));
console.log(intervals(letters, {}, { alphabetSize: 3 }).join(" ")); // 1 4 4 1 1 4 2 1 3 9`,

  run(values) {
    const text = readText(values.text);
    const { letters, symbols } = text;
    const { steps, bits } = traceOf(STAGE, text);
    const ranks = ofKind(steps, "rank");
    const strips = [undefined, ...ranks].map((event, step): Strip => {
      const from = letters.length + step - 1;
      const arc = event && { from, to: from - event.rank };
      const roleOf = (index: number): Cell["role"] => {
        if (index > from) return "ahead";
        return index === arc?.from ? "present" : index === arc?.to ? "source" : "past";
      };
      return {
        arc,
        cells: [...letters.keys(), ...symbols].map((symbol, index) => ({
          text: letters[symbol],
          role: roleOf(index),
          cut: index === letters.length,
        })),
      };
    });
    return {
      steps: [
        `The alphabet, ${quote(letters.join(""))}, stands before the text.`,
        ...ranks.map(
          ({ symbol, rank, word }) =>
            `${quote(letters[symbol])} last came ${count(rank, "place")} back. In the monotone code, ${rank} is \`${word}\`.`,
        ),
      ],
      drawing: {
        kind: "strips",
        data: {
          strips,
          hint: "The text starts after the line. The arrow goes from the present letter to where it last came.",
        },
      },
      tapes: [
        {
          label: "The bits written, and their distances",
          pieces: ranks.map(({ rank, word = "" }, index) => ({
            text: word,
            caption: String(rank),
            step: index + 1,
          })),
        },
      ],
      ending: besideEntropy(
        STAGE,
        text,
        bits,
        "It does not reach the entropy. In the long run, with this integer code it stays below 2H + 1, and with Elias's delta below H + 2 log(1 + H) + 2.",
      ),
    };
  },
});
