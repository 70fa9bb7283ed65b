import { lempelZivComplexity, suffixComplexity } from "@bitloom/measures";
import { defineLesson } from "../../course/lesson.js";
import { readText, textField } from "../texts.js";
import { quote } from "../wording.js";

/** The phrases of a word. A new one starts wherever a further letter raises the complexity. */
function phrasesBy(complexity: (word: Uint8Array) => number, word: Uint8Array): Uint8Array[] {
  const counts = Array.from(word, (_, index) => complexity(word.subarray(0, index + 1)));
  return [...new Set(counts)].map((phrase) => word.filter((_, index) => counts[index] === phrase));
}

export default defineLesson({
  intro: [
    "A word is simple if most of it can be copied from its own beginning. Cut it from the left into phrases, each as long as it can be, and count them.",
    "For the suffix complexity, a phrase is a new letter, or a copy of something that lies wholly before it. For Lempel and Ziv's complexity, the copy need only start earlier, so it may run into itself, and it takes one more letter with it. Unlike entropy of order 0, both see the order of the letters.",
  ],
  fields: { text: textField("122121121212") },
  manual: "algorithms/measures.md#data",
  source: "packages/measures/src/data/phrases.ts",
  code: `import { lempelZivComplexity, suffixComplexity } from "@bitloom/measures";

const word = new TextEncoder().encode("122121121212");
console.log(suffixComplexity(word), lempelZivComplexity(word)); // 7 5`,

  run(values) {
    const { symbols, spell } = readText(values.text);
    const [suffix, ziv] = [suffixComplexity, lempelZivComplexity].map((measure) =>
      phrasesBy(measure, symbols).map(spell),
    );
    const pieces = (
      phrases: readonly string[],
      before: number,
    ): { text: string; caption: string; step: number }[] =>
      phrases.map((text, index) => ({ text, caption: String(index + 1), step: before + index + 1 }));
    return {
      steps: [
        "The word is cut twice: first for its suffix complexity, and then for Lempel and Ziv's.",
        ...suffix.map((phrase, index) =>
          suffix.slice(0, index).join("").includes(phrase)
            ? `Phrase ${index + 1} is ${quote(phrase)}, the longest piece from here that stands wholly in what came before.`
            : `Phrase ${index + 1} is ${quote(phrase)}, a new letter.`,
        ),
        ...ziv.map((phrase, index) => {
          const [copy, last] = [[...phrase].slice(0, -1).join(""), [...phrase].slice(-1).join("")];
          const made = copy
            ? `${quote(copy)}, which also starts earlier, and the letter ${quote(last)}`
            : `the letter ${quote(last)} alone`;
          return `Lempel and Ziv's phrase ${index + 1} is ${made}.`;
        }),
      ],
      drawing: {
        kind: "tapes",
        data: [
          { label: "The word", pieces: [{ text: spell(symbols), step: 0 }] },
          { label: "Copies that lie wholly before", pieces: pieces(suffix, 0) },
          { label: "Copies that may overlap, and a letter", pieces: pieces(ziv, suffix.length) },
        ],
      },
      ending: {
        text: "A copy that lies wholly before can at most double the word, so the suffix complexity is at least 1 + log n. A copy that overlaps has no such limit: try `abababababababab`.",
        unit: "phrases",
        bars: [
          { label: "Suffix complexity", value: suffix.length },
          {
            label: "The least for this length",
            value: 1 + Math.ceil(Math.log2(symbols.length)),
            limit: true,
          },
          { label: "Lempel and Ziv's complexity", value: ziv.length },
        ],
      },
    };
  },
});
