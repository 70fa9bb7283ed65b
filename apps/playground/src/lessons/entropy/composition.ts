import { combinatorialComplexity, empiricalEntropy } from "@bitloom/measures";
import { defineLesson } from "../../course/lesson.js";
import { PROVERB, readText, textField, textTape } from "../texts.js";
import { count, figure } from "../wording.js";

export default defineLesson({
  intro: [
    "How complex is one word, with no source in sight? Its composition says how often each letter occurs. The combinatorial complexity is the logarithm of the number of words with that composition, log(n! / ∏ c!).",
    "The probabilistic complexity is −log P(word), for some source. Of all sources without memory, the word's own frequencies make that least: n times their entropy. The two measures differ by a term that grows only as log n, so per letter they come to agree.",
  ],
  fields: { text: textField(PROVERB) },
  manual: "algorithms/measures.md#data",
  source: "packages/measures/src/data/combinatorial.ts",
  code: `import { combinatorialComplexity, empiricalEntropy } from "@bitloom/measures";

const word = new TextEncoder().encode("${PROVERB}");
console.log(combinatorialComplexity(word).toFixed(1)); // 149.6
console.log((word.length * empiricalEntropy(word)).toFixed(1)); // 176.4`,

  run(values) {
    const text = readText(values.text);
    const starts = Array.from(text.symbols, (_, index) => {
      const [length, start] = [index + 1, text.symbols.subarray(0, index + 1)];
      return { length, counted: combinatorialComplexity(start), weighed: length * empiricalEntropy(start) };
    });
    const whole = starts[starts.length - 1];
    return {
      steps: [
        "The empty word has no complexity. Add the letters one by one.",
        ...starts.map(
          ({ length, counted, weighed }) =>
            `After ${count(length, "letter")}, the combinatorial complexity is ${count(counted, "bit", 1)}, and the probabilistic is ${figure(weighed, 1)}.`,
        ),
      ],
      drawing: {
        kind: "plot",
        data: {
          label: "Two complexities of each start of the text",
          x: { label: "letters" },
          y: { label: "bits" },
          series: [
            {
              name: "probabilistic",
              colour: "teal",
              points: starts.map(({ length, weighed }) => ({ x: length, y: weighed, step: length })),
            },
            {
              name: "combinatorial",
              colour: "accent",
              points: starts.map(({ length, counted }) => ({ x: length, y: counted, step: length })),
            },
          ],
        },
      },
      tapes: [textTape(text)],
      ending: {
        text: "The words of one composition are equally likely, and together have a probability of at most 1. So the first figure never passes the second. Neither sees the order of the letters.",
        unit: "bits",
        bars: [
          { label: "Combinatorial complexity", value: whole.counted },
          { label: "n times the entropy of the frequencies", value: whole.weighed, limit: true },
        ],
      },
    };
  },
});
