import { defineLesson } from "../../course/lesson.js";
import { traceOf } from "../stages.js";
import { alphabetField, readText, textField } from "../texts.js";
import { stepPhrases } from "./shared/phrases.js";

export default defineLesson({
  intro: [
    "Ziv and Lempel's method of 1977 uses no probabilities. It finds the longest match for the coming text in what has gone before, and sends three things: how far back the match starts, how long it is, and the letter after it. A match may run on into the text that it is making.",
    "Bender and Wolf saw that part of the length is known already. Given the distance, the decoder can work out how long the second best match is, and the best is at least as long. So only the difference need be sent.",
  ],
  fields: {
    text: textField("122121121212"),
    lengths: {
      kind: "choice",
      label: "Lengths",
      initial: "plain",
      options: [
        ["plain", "Whole"],
        ["bender-wolf", "Bender-Wolf"],
      ],
    },
    alphabet: alphabetField("own"),
  },
  manual: "algorithms/lempel-ziv.md#functions-and-phrases",
  source: "packages/universal/src/lempel-ziv/window/lz77.ts",
  code: `import { encodeLz77, phrasesOf } from "@bitloom/universal";

const phrases = phrasesOf(encodeLz77, new TextEncoder().encode("122121121212"));
console.log(phrases.map(({ symbols }) => String.fromCharCode(...symbols)).join(" ")); // 1 2 21 211 21212`,

  run(values) {
    const text = readText(values.text, values.alphabet);
    const whole = values.lengths === "plain" ? [] : traceOf("lz77", text).steps;
    return stepPhrases(text, {
      stage: `lz77:lengths=${values.lengths}`,
      opening: "There is nothing to copy from yet.",
      remark:
        "With a window that grows, it reaches the entropy rate of any stationary ergodic source, but very slowly.",
      tell({ copy, spelt, distance, position }) {
        if (!copy) return `Copy nothing: send the distance 0, and the letter ${spelt}.`;
        const bits = whole.find((phrase) => phrase.position === position)?.bits;
        const saving = bits
          ? `, with the length sent as a difference (sent whole, the phrase would take ${bits} bits)`
          : "";
        return `Copy ${copy} from ${distance} back${saving}, and add the letter ${spelt}.`;
      },
    });
  },
});
