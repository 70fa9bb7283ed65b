import { defineLesson } from "../../course/lesson.js";
import { PROVERB, readText, textField } from "../texts.js";
import { stepPhrases } from "./shared/phrases.js";

export default defineLesson({
  intro: [
    "LZ77 sends a distance even with nothing to copy, and a letter even when another copy could follow. Storer and Szymanski put a flag first. After a 0 comes a letter. After a 1 come a distance and a length.",
    "A match is sought only in a window of the last W letters, so that a distance takes log W bits. A wider window finds more and pays more for each find. With Huffman's code after it, this is the method of zip and gzip.",
  ],
  fields: {
    text: textField(PROVERB),
    window: {
      kind: "choice",
      label: "Window",
      initial: "32",
      options: ["8", "16", "32", "4096"].map((size) => [size, size]),
    },
  },
  manual: "algorithms/lempel-ziv.md#finding-matches",
  source: "packages/universal/src/lempel-ziv/window/lzss.ts",
  code: `import { encodeLzss, phrasesOf } from "@bitloom/universal";

const text = new TextEncoder().encode("${PROVERB}");
const phrases = phrasesOf(encodeLzss, text, { window: 32 });
console.log(phrases.length, phrases.reduce((sum, { bits }) => sum + bits, 0)); // 32 276`,

  run: ({ text, window }) =>
    stepPhrases(readText(text, "bytes"), {
      stage: `lzss:window=${window}`,
      window: Number(window),
      opening: `The window is empty. It will hold the last ${window} letters, and older ones will fade.`,
      remark: "It gains from repeated strings, and the shuffled text has only those of chance.",
      tell: ({ copy, spelt, distance, symbols }) =>
        copy
          ? `${copy} is in the window. Send a 1, the distance ${distance}, and the length ${symbols.length}.`
          : `${spelt} is not in the window. Send a 0, and the letter.`,
    }),
});
