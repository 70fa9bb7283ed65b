import { Codebook, hammingBound, isPerfect } from "@bitloom/channel";
import { defineLesson } from "../../course/lesson.js";
import { readItems } from "../input.js";
import { allWords, distanceBetween, radixOf } from "./shared/space.js";
import { count } from "./shared/words.js";

const MAX_WORDS = 16;

export default defineLesson({
  intro: [
    "The distance between two words is the number of places where they differ. The ball of radius t around a codeword holds all that t errors or fewer can make of it. If no two balls meet, t errors can always be corrected. A code whose words are at least d apart thus corrects (d − 1)/2 errors, rounded down, or else detects d − 1.",
    "The balls must fit in the space of all words, which limits their number: Hamming's bound. A code whose balls fill the space is perfect. Try `000 111`, or the ternary `0000 0111 0222 1012 1120 1201 2021 2102 2210`.",
  ],
  fields: { words: { kind: "text", label: "Codewords", initial: "00000 10110 01011 11101" } },
  manual: "algorithms/channel.md#small-codes-and-bounds",
  source: "packages/channel/src/linear/bounds.ts",
  code: `import { Codebook, hammingBound } from "@bitloom/channel";

const code = new Codebook(["00000", "10110", "01011", "11101"]);
console.log(code.minimumDistance()); // 3
console.log(code.decisionRegions().regions[0].join(" ")); // 00000 00001 00010 00100 01000 10000
console.log(hammingBound({ n: 5, distance: 3 })); // 5n`,

  run(values) {
    const words = readItems(values.words, "codewords", MAX_WORDS, 2);
    const radix = radixOf(words);
    const code = new Codebook(words, { radix });
    const space = allWords(code.n, radix).map((word) => ({
      word,
      distances: words.map((codeword) => distanceBetween(word, codeword)),
    }));
    const shape = { n: code.n, distance: code.minimumDistance(), radix };
    const reach = Math.floor((shape.distance + 1) / 2);
    const steps = Array.from({ length: reach + 1 }, (_, radius) => {
      if (radius === 0)
        return `${code.size} of the ${space.length} words are codewords. The nearest two are at distance ${shape.distance}.`;
      const holders = space.map(({ distances }) => distances.filter((distance) => distance <= radius).length);
      const size = `A ball of radius ${radius} holds ${space.filter(({ distances }) => distances[0] <= radius).length} words.`;
      return radius < reach
        ? `${size} No two balls meet, so any ${radius === 1 ? "single error is" : `${radius} errors are`} corrected. They cover ${holders.filter(Boolean).length} of the ${space.length} words.`
        : `${size} Now the balls overlap, in ${count(holders.filter((number) => number > 1).length, "word")}. So ${count(radius, "error")} cannot always be corrected.`;
    });
    return {
      steps,
      drawing: { kind: "hamming-balls", data: { codewords: words, space, reach } },
      ending: {
        text: isPerfect({ ...shape, size: code.size })
          ? `The balls of radius ${reach - 1} fill the space exactly: the code is perfect.`
          : `The bound is the size of the space over that of a ball of radius ${reach - 1}. Balls seldom pack without gaps, so it may be out of any code's reach.`,
        unit: "codewords",
        bars: [
          { label: "This code", value: code.size },
          { label: "Hamming's bound", value: Number(hammingBound(shape)), limit: true },
        ],
      },
    };
  },
});
