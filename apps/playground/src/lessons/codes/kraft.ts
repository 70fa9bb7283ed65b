import { codeFromLengths, completeLengths, kraftSum } from "@bitloom/entropy-coders";
import { defineLesson } from "../../course/lesson.js";
import { readInteger, readItems } from "../input.js";

const [MAX_WORDS, MAX_LENGTH] = [16, 10];

export default defineLesson({
  intro: [
    "Read a codeword as the digits after the point of a number. A binary word of length L then owns a piece of the interval from 0 to 1, of width 2⁻ᴸ: all the numbers that start with it. One word is a prefix of another just when their pieces overlap.",
    "So a prefix code with given lengths exists just when the widths add up to at most 1. That is Kraft's inequality. McMillan showed that it binds every uniquely decodable code, so nothing is lost by keeping to prefix codes.",
  ],
  fields: {
    lengths: { kind: "text", label: "Lengths of the words", initial: "2 2 3 3 4 4 4" },
    radix: { kind: "slider", label: "Radix", initial: "2", min: 2, max: 4 },
  },
  manual: "algorithms/coding.md#prefix-codes",
  source: "packages/entropy-coders/src/prefix/kraft.ts",
  code: `import { codeFromLengths, kraftSum } from "@bitloom/entropy-coders";

const lengths = [2, 2, 3, 3, 4, 4, 4];
console.log(String(kraftSum(lengths))); // 15/16
console.log(codeFromLengths(lengths).join(" ")); // 00 01 100 101 1100 1101 1110`,

  run(values) {
    const radix = Number(values.radix);
    const lengths = readItems(values.lengths, "lengths", MAX_WORDS)
      .map((item) => readInteger(item, 1, MAX_LENGTH))
      .sort((left, right) => left - right);
    const sums = lengths.map((_, index) => kraftSum(lengths.slice(0, index + 1), radix));
    const words = codeFromLengths(
      lengths.filter((_, index) => Number(sums[index]) <= 1),
      radix,
    );
    const pieces = lengths.map((length, index) => ({
      length,
      word: words.at(index),
      from: Number(sums[index - 1] ?? 0),
      to: Number(sums[index]),
      sum: String(sums[index]),
    }));
    const total = pieces[pieces.length - 1];
    let text = "The sum is exactly 1, so the code is complete: no word can be added, and none made shorter.";
    const shortened = total.to < 1 && radix === 2 && lengths.length > 1;
    if (total.to < 1)
      text = `The sum is ${total.sum}, so the code exists, with room to spare for another word.`;
    if (shortened)
      text += ` Shortening the longest, again and again, makes it complete: \`${completeLengths(lengths)
        .sort((left, right) => left - right)
        .join(" ")}\`.`;
    if (total.to > 1) text = `The sum is ${total.sum}, so no uniquely decodable code has these lengths.`;
    return {
      steps: [
        "The interval is empty. The words go in from the left, the shortest first.",
        ...pieces.map(({ length, word, sum }) =>
          word
            ? `A word of length ${length} takes the next 1/${radix ** length} of the interval, which is named \`${word}\`. The sum is now ${sum}.`
            : `There is no room for a word of length ${length}: it would bring the sum to ${sum}.`,
        ),
      ],
      drawing: { kind: "kraft", data: { radix, pieces } },
      ending: {
        text,
        unit: "share of the interval",
        bars: [
          { label: "Kraft's sum of these lengths", value: total.to },
          { label: "The most that a code can have", value: 1, limit: true },
        ],
      },
    };
  },
});
