import { huffmanCode } from "@bitloom/entropy-coders";
import { empiricalEntropy } from "@bitloom/measures";
import { defineLesson } from "../../course/lesson.js";
import { countLetters, PROVERB, readText } from "../texts.js";
import { count, figure } from "../wording.js";

const [ORDERS, MAX_LETTERS] = [6, 4000];

export default defineLesson({
  intro: [
    "A text comes with no probabilities, but it has counts. Its empirical entropy of order k charges each letter by how often it follows the same k letters, in this very text.",
    "The figure falls as k grows, but beware. In a short text most long contexts occur only once, and then the next letter looks certain. The information has only moved into the table of counts, which a decoder would need too. Part 3 is about paying for that table.",
  ],
  fields: {
    text: { kind: "text", label: "Your text: paste up to 4,000 letters", initial: PROVERB, rows: 2 },
  },
  manual: "algorithms/measures.md#data",
  source: "packages/measures/src/data/empirical-entropy.ts",
  code: `import { empiricalEntropy } from "@bitloom/measures";

const text = new TextEncoder().encode("${PROVERB}");
console.log(empiricalEntropy(text, 0).toFixed(3)); // 3.529
console.log(empiricalEntropy(text, 1).toFixed(3)); // 0.988`,

  run(values) {
    const text = readText(values.text, "own", MAX_LETTERS);
    const { symbols, letters } = text;
    const orders = Array.from({ length: Math.min(ORDERS, symbols.length) }, (_, order) => {
      const contexts = Array.from(symbols.subarray(order), (_, start) =>
        symbols.subarray(start, start + order).join(),
      );
      return {
        order,
        bits: empiricalEntropy(symbols, order),
        contexts: new Set(contexts).size,
        followers: contexts.length,
      };
    });
    const plain = Math.log2(letters.length);
    return {
      steps: [
        `The text has ${letters.length} different letters. If they were equally likely, each would bring ${count(plain, "bit")}.`,
        ...orders.map(({ order, bits, contexts, followers }) =>
          order === 0
            ? `By the counts of the letters alone, a letter brings ${count(bits, "bit")}.`
            : `Given the ${count(order, "letter")} before it, a letter brings ${count(bits, "bit")}. That rests on ${count(contexts, "context")}, each seen ${count(followers / contexts, "time", 1)} on average.`,
        ),
      ],
      drawing: {
        kind: "table",
        data: {
          label: "The entropy of each order",
          head: ["knowing", "bits", "contexts"],
          rows: [
            { cells: ["only the alphabet", figure(plain), "–"], bar: plain, step: 0 },
            ...orders.map(({ order, bits, contexts }) => ({
              cells: [`order ${order}`, figure(bits), String(contexts)],
              bar: bits,
              step: order + 1,
            })),
          ],
        },
      },
      ending: {
        text: "No code that gives each letter a word of its own can spend less on this text than its entropy of order 0. A code that looks at the context can.",
        unit: "bits a letter",
        bars: [
          { label: "The best such code, Huffman's", value: huffmanCode(countLetters(text)).averageLength },
          { label: "The entropy of order 0", value: orders[0].bits, limit: true },
        ],
      },
    };
  },
});
