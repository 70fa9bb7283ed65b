import { BadInputError } from "@bitloom/core";
import { codeFromWords, findAmbiguity, isPrefixFree, isSuffixFree, kraftSum } from "@bitloom/entropy-coders";
import { defineLesson, type Run } from "../../course/lesson.js";
import { readItems } from "../input.js";

const [MAX_WORDS, MAX_LENGTH] = [8, 8];

type Story = Pick<Run, "steps" | "drawing">;

/** Tells two readings of one string as a race, in which the one that is behind always moves. */
function race(text: string, parses: readonly (readonly string[])[]): Story {
  const moves = parses
    .flatMap((words, reading) =>
      words.map((word, index) => ({ word, reading, start: words.slice(0, index).join("").length })),
    )
    .sort((left, right) => left.start - right.start);
  const reached = [0, 0];
  const steps = moves.map(({ word, reading }, index) => {
    reached[reading] += word.length;
    const dangling = text.slice(Math.min(...reached), Math.max(...reached));
    const outcome = dangling
      ? `The dangling suffix is \`${dangling}\`.`
      : "Nothing dangles: both have spelt the same string.";
    return `Reading ${reading + 1} takes the word \`${word}\`. ${index > 0 ? outcome : ""}`;
  });
  const readings = parses.map((_, row) =>
    moves.flatMap(({ word, reading }, index) => (reading === row ? { word, step: index + 1 } : [])),
  );
  return {
    steps: [
      `This code is not uniquely decodable. The test finds \`${text}\`, a shortest string with two readings.`,
      ...steps,
    ],
    drawing: { kind: "readings", data: { text, readings } },
  };
}

function onlyReading(words: readonly string[], radix: number): Story {
  const text = words.toReversed().join("");
  const read = codeFromWords(words, { radix })
    .decode(text)
    .map((index) => words[index]);
  let kind = "It is neither prefix-free nor suffix-free, but the test finds no string with two readings.";
  if (isSuffixFree(words)) kind = "No word ends another, so it can be read from the right.";
  if (isPrefixFree(words)) kind = "No word begins another, so each is known as soon as it ends.";
  const steps = read.map((word, index) => {
    const rivals = words.filter((other) => other !== word && read.slice(index).join("").startsWith(other));
    return rivals.length > 0
      ? `The next word is \`${word}\`. Here \`${rivals.join("` or `")}\` would fit too, and the decoder must look ahead to find the dead end.`
      : `The next word is \`${word}\`, the only one that fits.`;
  });
  return {
    steps: [`This code is uniquely decodable. ${kind}`, ...steps],
    drawing: {
      kind: "readings",
      data: { text, readings: [read.map((word, index) => ({ word, step: index + 1 }))] },
    },
  };
}

export default defineLesson({
  intro: [
    "A code gives each letter a word, and the words are sent with nothing between them. It is uniquely decodable if no string can be cut into words in two ways. A prefix code, in which no word begins another, always is.",
    "Sardinas and Patterson's test decides for any code. Let two readings race, starting with different words. The one that is ahead leaves a dangling suffix, which the other must match. If they can ever draw level, the code is ambiguous. There are only so many suffixes, so the search ends. Try `1 10 100 000` and `010 0`, which pass.",
  ],
  fields: { words: { kind: "text", label: "The words of a code", initial: "1 011 01110 1110 10011" } },
  manual: "algorithms/coding.md#prefix-codes",
  source: "packages/entropy-coders/src/prefix/properties.ts",
  code: `import { findAmbiguity, isUniquelyDecodable } from "@bitloom/entropy-coders";

console.log(findAmbiguity(["1", "011", "01110", "1110", "10011"]).text); // 111011
console.log(isUniquelyDecodable(["1", "10", "100", "000"])); // true`,

  run(values) {
    const words = readItems(values.words, "words", MAX_WORDS, 2);
    const bad = words.find((word) => /\D/.test(word) || word.length > MAX_LENGTH);
    if (bad) throw new BadInputError(`"${bad.slice(0, 40)}" is not a word of up to ${MAX_LENGTH} digits.`);
    const radix = 1 + Math.max(1, ...Array.from(words.join(""), Number));
    const ambiguity = findAmbiguity(words);
    const sum = kraftSum(
      words.map((word) => word.length),
      radix,
    );
    return {
      ...(ambiguity
        ? race(
            ambiguity.text,
            ambiguity.parses.map((parse) => parse.map((index) => words[index])),
          )
        : onlyReading(words, radix)),
      ending: {
        text: `Give each word of length L the weight ${radix}⁻ᴸ. These add up to ${sum}. A sum above 1 proves a code ambiguous, but a smaller one proves nothing. The next lesson shows why.`,
        unit: "Kraft's sum",
        bars: [
          { label: "This code", value: Number(sum) },
          { label: "The most for unique decoding", value: 1, limit: true },
        ],
      },
    };
  },
});
