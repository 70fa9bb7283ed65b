import { formatCodeword, integerCode, integerRedundancy } from "@bitloom/bitio";
import { BadInputError } from "@bitloom/core";
import type { Level } from "../../course/drawings/levels.js";
import { defineLesson } from "../../course/lesson.js";
import { count } from "../wording.js";

const MAX_DECIMAL_DIGITS = 20;

/** The level that each digit of a level's word comes from. The last level, 0, has no part and gives the closing 0. */
function ownersOf(parts: readonly string[], level: number, headsFirst: boolean): number[] {
  const last = parts.length - 1;
  const below = [...parts.keys()].slice(level, last).reverse();
  const repeated = (skipped: number): number[] =>
    below.flatMap((index) => new Array<number>(parts[index].length - skipped).fill(index));
  return headsFirst ? [...below, last, ...repeated(1)] : [...repeated(0), last];
}

export default defineLesson({
  intro: [
    "If a number needs its length before it, so does the length. Levenshtein goes all the way. Write n. Before it, write how many digits it has after its first. Before that, do the same for this smaller number, and so on, until a number has one digit.",
    "Each part tells the decoder how long the next is. No part starts with 0, so a 0 can say that the last has been read: that is his code W. His code W′ has the same digits, but the first digits of all parts come first. In binary, its words then sort as the numbers do.",
  ],
  fields: {
    number: { kind: "text", label: "Your number", initial: "37" },
    code: {
      kind: "choice",
      label: "Code",
      initial: "levenshtein-w",
      options: [
        ["levenshtein-w", "W"],
        ["levenshtein", "W′"],
      ],
    },
    radix: { kind: "slider", label: "Radix", initial: "2", min: 2, max: 10 },
  },
  manual: "algorithms/coding.md#integer-codes",
  source: "packages/bitio/src/codes/levenshtein.ts",
  code: `import { formatCodeword, levenshtein, levenshteinW } from "@bitloom/bitio";

console.log(formatCodeword(levenshteinW(), 37)); // 1101011001010
console.log(formatCodeword(levenshtein(), 37)); // 1111000100101`,

  run(values) {
    const typed = values.number.trim();
    if (!/^\d+$/.test(typed) || typed.length > MAX_DECIMAL_DIGITS)
      throw new BadInputError(`enter a whole number from 0, of up to ${MAX_DECIMAL_DIGITS} digits.`);
    const [radix, headsFirst] = [Number(values.radix), values.code === "levenshtein"];
    const code = integerCode(`${values.code}:radix=${radix}`);
    const chain = [BigInt(typed)];
    while (chain[chain.length - 1] > 0)
      chain.push(BigInt(chain[chain.length - 1].toString(radix).length - 1));
    const parts = chain.map((value) => (value > 0 ? value.toString(radix) : ""));
    const words = chain.map((value) => formatCodeword(code, value));
    const levels = chain.map((value, level): Level => {
      const owners = ownersOf(parts, level, headsFirst);
      return {
        value: String(value),
        part: parts[level],
        word: Array.from(words[level], (digit, index) => ({ digit, level: owners[index] })),
      };
    });
    const upper = [...chain.keys()].slice(0, -1);
    const insertion = (part: string): string =>
      headsFirst
        ? `put the first digit of \`${part}\` before the first 0${part.length > 1 ? ", and its other digits at the end" : ""}`
        : `put \`${part}\` before the closing 0`;
    return {
      steps: [
        `Go down from ${chain[0]} by counting digits, and then build the word on the way back up.`,
        ...upper.map(
          (level) =>
            `${chain[level]} is \`${parts[level]}\` in radix ${radix}, with ${count(parts[level].length - 1, "digit")} after its first. So the next level is ${chain[level + 1]}.`,
        ),
        "Zero has no digits, and the chain ends. Its word is `0`.",
        ...upper
          .toReversed()
          .map(
            (level) =>
              `For ${chain[level]}, take the word of ${chain[level + 1]} and ${insertion(parts[level])}. That gives \`${words[level]}\`.`,
          ),
      ],
      drawing: { kind: "levels", data: levels },
      ending: {
        text: `The word has ${count(integerRedundancy(code, chain[0]), "digit")} more than the number. That redundancy grows only as log log n: try a number of 20 digits. The next lesson shows that no code does essentially better.`,
        unit: "digits",
        bars: [
          { label: "Levenshtein's word", value: words[0].length },
          {
            label: "The number alone, with no mark of its end",
            value: chain[0].toString(radix).length,
            limit: true,
          },
        ],
      },
    };
  },
});
