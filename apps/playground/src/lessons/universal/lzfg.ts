import { defineLesson } from "../../course/lesson.js";
import { PROVERB, readText, textField } from "../texts.js";
import { stepPhrases } from "./shared/phrases.js";

export default defineLesson({
  intro: [
    "Fiala and Greene make two savings on the sliding window. Letters that cannot be copied go in runs, with one length for the run in place of a flag for each.",
    "And a copy may start only where an earlier copy or a spelt letter started. There are fewer such places than letters, so it takes fewer bits to name one, and less time to search them.",
  ],
  fields: { text: textField(PROVERB) },
  manual: "formats/lempel-ziv.md#lzfg",
  source: "packages/universal/src/lempel-ziv/window/lzfg.ts",
  code: `import { encodeLzfg, phrasesOf } from "@bitloom/universal";

const text = new TextEncoder().encode("${PROVERB}");
console.log(phrasesOf(encodeLzfg, text).reduce((sum, { bits }) => sum + bits, 0)); // 268`,

  run: ({ text }) =>
    stepPhrases(readText(text, "bytes"), {
      stage: "lzfg",
      opening: "The first run of letters goes on until three or more can be copied.",
      remark: "Spelt letters cost their full 8 bits, so it needs a text with repeats.",
      tell: ({ copy, spelt, distance, symbols }) =>
        copy
          ? `Copy ${copy} from the start that is ${distance} letters back: send its length, and which start that is.`
          : `Spell out ${spelt}, as a run of ${symbols.length}.`,
    }),
});
