import { defineLesson } from "../../course/lesson.js";
import { alphabetField, readText, textField } from "../texts.js";
import { stepPhrases } from "./shared/phrases.js";

export default defineLesson({
  intro: [
    "Ziv and Lempel's method of 1978 keeps a dictionary of phrases, which starts with only the empty one. Each new phrase is the longest entry that matches, and one more letter. It is sent as that entry's number and the letter, and then becomes an entry itself.",
    "The decoder builds the same dictionary from what it receives. Likely strings grow long entries, until all entries are about equally likely, as in Tunstall's code.",
  ],
  fields: { text: textField("2121121212212112"), alphabet: alphabetField("own") },
  manual: "algorithms/lempel-ziv.md#functions-and-phrases",
  source: "packages/universal/src/lempel-ziv/dictionary/lz78.ts",
  code: `import { encodeLz78, phrasesOf } from "@bitloom/universal";

const phrases = phrasesOf(encodeLz78, new TextEncoder().encode("212112121"));
console.log(phrases.map(({ index }) => index).join(" ")); // 0 0 1 2 4`,

  run: ({ text, alphabet }) =>
    stepPhrases(readText(text, alphabet), {
      stage: "lz78",
      opening: "The dictionary has one entry, number 0: the empty phrase.",
      remark:
        "It reaches the entropy rate of any stationary ergodic source, but the excess falls only about as 1/log n.",
      entries: [{ index: 0, text: "empty" }],
      tell: ({ copy, spelt, index, entry }) =>
        `Send entry ${index}, ${copy || "the empty phrase"}, and the letter ${spelt}. ${entry ? `Together they become entry ${entry.index}.` : "The text ends here."}`,
    }),
});
