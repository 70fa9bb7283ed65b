import { additiveComplexity, suffixComplexity } from "@bitloom/measures";
import { defineLesson } from "../../course/lesson.js";
import { readText, textField } from "../texts.js";
import { quote } from "../wording.js";

/** The library's answer is exact up to 32 letters, and this many are quick too. */
const MAX_LETTERS = 24;

type Join = readonly [left: Uint8Array, right: Uint8Array];

/** A shortest sequence of joins. No other word needs the longest, so it is cut where that leaves one word less to build. */
function joinsFor(words: readonly Uint8Array[]): Join[] {
  const [longest, ...others] = words.toSorted((left, right) => right.length - left.length);
  const rest = others.filter((word) => word.join() !== longest.join());
  const wanted = additiveComplexity(words).upper - 1;
  for (let cut = 1; cut < longest.length; cut++) {
    const join = [longest.subarray(0, cut), longest.subarray(cut)] as const;
    if (additiveComplexity([...rest, ...join]).upper === wanted)
      return [...joinsFor([...rest, ...join]), join];
  }
  return [];
}

export default defineLesson({
  intro: [
    "Start from the letters, and at each step join two words that you already have. The additive complexity of a word is the fewest words, letters included, in a sequence that ends with it.",
    "The sequence is a grammar for the word, and a piece that is used twice is paid for once. The shortest grammar is hard to find: the search here is exponential, so it takes only short words. Compressors such as Re-Pair settle for a good one.",
  ],
  fields: { text: textField("abaababaabaab") },
  manual: "algorithms/measures.md#data",
  source: "packages/measures/src/data/additive.ts",
  code: `import { additiveComplexity } from "@bitloom/measures";

console.log(additiveComplexity(new TextEncoder().encode("abaababaabaab"))); // { lower: 7, upper: 7 }`,

  run(values) {
    const { symbols, letters, spell } = readText(values.text, "own", MAX_LETTERS);
    const joins = joinsFor([symbols]).map((join) => join.map(spell));
    return {
      steps: [
        `The sequence starts with the word's ${letters.length} letters.`,
        ...joins.map(
          ([left, right], index) =>
            `Word ${letters.length + index + 1} is ${quote(left)} joined to ${quote(right)}.`,
        ),
      ],
      drawing: {
        kind: "table",
        data: {
          label: "A shortest sequence",
          head: ["no.", "word", "made of"],
          rows: [
            ...letters.map((letter, index) => ({ cells: [String(index + 1), letter, "a letter"], step: 0 })),
            ...joins.map(([left, right], index) => ({
              cells: [String(letters.length + index + 1), left + right, `${left} + ${right}`],
              step: index + 1,
            })),
          ],
        },
      },
      ending: {
        text: "A sequence of joins also cuts the word into copies of earlier pieces, so it is never shorter than the suffix complexity.",
        unit: "words",
        bars: [
          { label: "Adding one letter at a time", value: letters.length + symbols.length - 1 },
          { label: "Additive complexity", value: additiveComplexity(symbols).upper },
          { label: "Suffix complexity", value: suffixComplexity(symbols), limit: true },
        ],
      },
    };
  },
});
