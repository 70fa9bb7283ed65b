import { BadInputError, formatCount } from "@bitloom/core";
import { avoidingWords } from "@bitloom/measures";
import { defineLesson } from "../../course/lesson.js";
import { readItems } from "../input.js";
import { count, figure } from "../wording.js";

const [MAX_PATTERNS, LONGEST] = [8, 20];

export default defineLesson({
  intro: [
    "Information can be measured with no probabilities at all. If a word is known to be one of N, then log N bits name it, and fewer cannot name them all.",
    "Suppose that some patterns are forbidden, as two ones in a row may be on a disk. The number of words that are allowed grows like λⁿ, so a letter carries log λ bits. With `11` forbidden, the counts are Fibonacci's numbers, and λ is the golden ratio.",
  ],
  fields: {
    patterns: { kind: "text", label: "Forbidden patterns", initial: "11" },
    alphabet: {
      kind: "choice",
      label: "Alphabet",
      initial: "01",
      options: [
        ["01", "0 1"],
        ["012", "0 1 2"],
      ],
    },
  },
  manual: "algorithms/measures.md#sources",
  source: "packages/measures/src/sources/avoidance.ts",
  code: `import { avoidingWords } from "@bitloom/measures";

const words = avoidingWords(["11"], "01");
console.log(words.count(10), words.growthRate.toFixed(3)); // 144n 1.618`,

  run({ patterns, alphabet }) {
    const words = avoidingWords(readItems(patterns, "patterns", MAX_PATTERNS), alphabet);
    if (words.growthRate === 0)
      throw new BadInputError("no long word avoids all these patterns. Leave one out.");
    const [limit, free] = [Math.log2(words.growthRate), Math.log2(alphabet.length)];
    const points = Array.from({ length: LONGEST }, (_, index) => {
      const allowed = Number(words.count(index + 1));
      return { x: index + 1, y: Math.log2(allowed) / (index + 1), step: index + 1, allowed };
    });
    return {
      steps: [
        `With nothing forbidden, a letter would carry ${count(free, "bit")}. Count the words that are allowed, length by length.`,
        ...points.map(
          ({ x, y, allowed }) =>
            `At length ${x}, the count is ${formatCount(allowed)} of ${formatCount(alphabet.length ** x)}. To name one takes ${count(x * y, "bit")}, or ${figure(y)} a letter.`,
        ),
      ],
      drawing: {
        kind: "plot",
        data: {
          label: "The bits that a letter carries, by the length of the word",
          x: { label: "letters in a word" },
          y: { label: "bits a letter", domain: [0, free] },
          series: [
            { name: "log of the count, over the length", colour: "accent", mark: "dotted", points },
            {
              name: "log λ",
              colour: "teal",
              mark: "dashed",
              points: [1, LONGEST].map((x) => ({ x, y: limit })),
            },
          ],
        },
      },
      ending: {
        text: `Here λ is ${figure(words.growthRate, 4)}. No code that names all the allowed words can spend less than log λ bits a letter.`,
        unit: "bits a letter",
        bars: [
          { label: "Nothing forbidden", value: free },
          { label: `Allowed words of ${LONGEST} letters`, value: points[LONGEST - 1].y },
          { label: "log λ", value: limit, limit: true },
        ],
      },
    };
  },
});
