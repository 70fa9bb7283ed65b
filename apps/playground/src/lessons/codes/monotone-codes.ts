import { formatCodeword, integerCode } from "@bitloom/bitio";
import { entropy, normalize } from "@bitloom/measures";
import { defineLesson } from "../../course/lesson.js";
import { readInteger, readItems } from "../input.js";
import { count } from "../wording.js";

const [MAX_NUMBERS, LARGEST, SOURCE_SIZE] = [12, 1_000_000, 1000];

/** Each code's name, and what stands before the tail in its words. */
const CODES: Readonly<Record<string, readonly [name: string, header: string]>> = {
  monotone: ["The monotone code", "the number's length in unary, as ones and a zero"],
  doubled: ["The doubled code", "a zero for each bit of the number, and its leading 1"],
  "elias-gamma": ["Elias's gamma", "a zero for each bit of the tail, and the leading 1"],
  "elias-delta": ["Elias's delta", "the number's length, in gamma"],
  "elias-omega": [
    "Elias's omega",
    "groups that each give the size of the next, and the leading 1. A last 0 says that no group follows",
  ],
  "levenshtein-simplified": [
    "Levenshtein's, simplified",
    "the tail's length, itself with a length in unary before it",
  ],
  "levenshtein-positive": [
    "Levenshtein's, from 1",
    "the count of levels in unary, and the tails of the lengths",
  ],
};

export default defineLesson({
  intro: [
    "Numbers in binary cannot simply be joined, since no one could tell where each ends. So say first how long the number is. Its leading 1 can then be left out, and what remains is its tail.",
    "With the length in unary, a word has about 2 log n bits. With the length in such a code itself, it has about log n + 2 log log n. These codes need to know only that larger numbers are no likelier, for then the nth has a probability of at most 1/n, and deserves log n bits or more.",
  ],
  fields: {
    numbers: { kind: "text", label: "Your numbers", initial: "1 2 3 4 7 8 21 1000" },
    code: {
      kind: "choice",
      label: "Code",
      initial: "monotone",
      options: Object.entries(CODES).map(([id, [name]]) => [id, name]),
    },
  },
  manual: "algorithms/coding.md#integer-codes",
  source: "packages/bitio/src/codes/elias.ts",
  code: `import { eliasDelta, formatCodeword, monotone, parseCodewords } from "@bitloom/bitio";

console.log(formatCodeword(monotone, 21), formatCodeword(eliasDelta, 21)); // 111100101 001010101
console.log(parseCodewords(monotone, "0100111100101")); // [ 1n, 2n, 21n ]`,

  run(values) {
    const [code, [name, header]] = [integerCode(values.code), CODES[values.code]];
    const closing = values.code === "elias-omega" ? "0" : "";
    const words = readItems(values.numbers, "numbers", MAX_NUMBERS).map((item) => {
      const value = readInteger(item, 1, LARGEST);
      const word = formatCodeword(code, value);
      const end = word.length - closing.length;
      const start = end - (value.toString(2).length - 1);
      return { value, word, head: word.slice(0, start), tail: word.slice(start, end) };
    });
    const zipf = normalize(Array.from({ length: SOURCE_SIZE }, (_, index) => 1 / (index + 1)));
    return {
      steps: [
        `Before the tail comes a header: ${header}.`,
        ...words.map(
          ({ value, word, tail }) =>
            `${value} is \`${value.toString(2)}\` in binary, so ${tail ? `its tail is \`${tail}\`` : "it has no tail"}. Its word is \`${word}\`, of ${count(word.length, "bit")}.`,
        ),
      ],
      drawing: {
        kind: "table",
        data: {
          label: "The words",
          head: ["number", "header", "tail", closing ? "end" : "bits"],
          rows: words.map(({ value, word, head, tail }) => ({
            cells: [String(value), head, tail, closing || String(word.length)],
          })),
        },
      },
      ending: {
        text: `These are for the numbers up to ${SOURCE_SIZE} with probabilities that fall as 1/n, much as the words of a language do. The code was not told that. On every falling distribution, Elias's delta stays below H + 2 log(1 + H) + 2.`,
        unit: "bits a number",
        bars: [
          {
            label: name,
            value: zipf.reduce((sum, probability, index) => sum + probability * code.length(index + 1), 0),
          },
          { label: "The entropy", value: entropy(zipf), limit: true },
        ],
      },
    };
  },
});
