import { gilbertBound, greedyCode, hammingBound, singletonBound } from "@bitloom/channel";
import { BadInputError } from "@bitloom/core";
import { defineLesson } from "../../course/lesson.js";
import { allWords, distanceBetween } from "./shared/space.js";
import { count } from "./shared/words.js";

export default defineLesson({
  intro: [
    "To build a code of distance d, go through all words in order, and take each that is at least d from those taken. Each codeword rules out at most a ball of radius d − 1. So the code has at least as many words as the space has room for such balls: Gilbert's bound.",
    "It often does far better. With length 7 and distance 3 it finds a Hamming code, which is perfect.",
  ],
  fields: {
    n: { kind: "slider", label: "Length", initial: "5", min: 3, max: 8 },
    distance: { kind: "slider", label: "Distance", initial: "3", min: 2, max: 5 },
    radix: {
      kind: "choice",
      label: "Alphabet",
      initial: "2",
      options: [
        ["2", "Binary"],
        ["3", "Ternary"],
      ],
    },
  },
  manual: "algorithms/channel.md#small-codes-and-bounds",
  source: "packages/channel/src/linear/constructions.ts",
  code: `import { gilbertBound, greedyCode, hammingBound } from "@bitloom/channel";

const shape = { n: 7, distance: 3 };
console.log(gilbertBound(shape), greedyCode(shape).size, hammingBound(shape)); // 5n 16 16n`,

  run(values) {
    const shape = { n: Number(values.n), distance: Number(values.distance), radix: Number(values.radix) };
    if (shape.distance > shape.n)
      throw new BadInputError(`words of length ${shape.n} cannot differ in ${shape.distance} places.`);
    const space = allWords(shape.n, shape.radix);
    const taken = greedyCode(shape).words;
    const words = space.map((word) => ({
      word,
      taken: taken.includes(word),
      step: 1 + taken.findIndex((codeword) => distanceBetween(word, codeword) < shape.distance),
    }));
    return {
      steps: [
        `All ${space.length} words are free.`,
        ...taken.map((word, index) => {
          const lost = words.filter(({ step }) => step === index + 1).length - 1;
          const left = words.filter(({ step }) => step > index + 1).length;
          return `Take \`${word}\`, the first free word. That rules out ${lost || "no"} more, and leaves ${left === 0 ? `none: the code has ${count(taken.length, "word")}` : left}.`;
        }),
      ],
      drawing: { kind: "word-tiles", data: { words } },
      ending: {
        text: "The best code lies between the greedy one and the lower of the two limits. Singleton's says that the words still differ with d − 1 places struck out.",
        unit: "codewords",
        bars: [
          { label: "Gilbert's promise", value: Number(gilbertBound(shape)) },
          { label: "The greedy code", value: taken.length },
          { label: "Hamming's bound", value: Number(hammingBound(shape)), limit: true },
          { label: "Singleton's bound", value: Number(singletonBound(shape)), limit: true },
        ],
      },
    };
  },
});
