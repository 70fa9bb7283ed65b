import { bernoulliSource, type Source, typicalSet, wordInformation } from "@bitloom/measures";
import { countWords } from "@bitloom/universal";
import type { WordClass } from "../../course/drawings/typical-set.js";
import { defineLesson } from "../../course/lesson.js";
import { count, figure } from "../wording.js";

const LENGTHS = [5, 10, 20, 50, 100, 200, 400];
/** A word on the very edge is typical, as it is for `typicalSet`. */
const EDGE = 1e-9;

function classesOf(source: Source, length: number, tolerance: number): WordClass[] {
  return Array.from({ length: length + 1 }, (_, ones) => {
    const information = wordInformation(source, new Uint8Array(length).fill(1, 0, ones));
    const bits = Math.log2(Number(countWords([length - ones, ones])));
    return {
      probability: 2 ** (bits - information),
      words: 2 ** (bits - length),
      typical: Math.abs(information / length - source.entropyRate) <= tolerance + EDGE,
    };
  });
}

export default defineLesson({
  intro: [
    "Toss a biased coin n times. Call the word that comes out typical if its information, divided by n, is within ε of the entropy H. By the law of large numbers, a long word is nearly always typical.",
    "A typical word has a probability of about 2⁻ⁿᴴ, so there are about 2ⁿᴴ of them, among 2ⁿ words in all. Number the typical words, and give up on the rest: that is a code of about H bits a letter that almost never fails.",
  ],
  fields: {
    chance: { kind: "slider", label: "Probability of a 1", initial: "0.2", min: 0.05, max: 0.95, step: 0.05 },
    tolerance: { kind: "slider", label: "Tolerance ε", initial: "0.1", min: 0.02, max: 0.3, step: 0.02 },
  },
  manual: "algorithms/measures.md#sources",
  source: "packages/measures/src/sources/typical-set.ts",
  code: `import { bernoulliSource, typicalSet } from "@bitloom/measures";

const { probability, bits } = typicalSet(bernoulliSource([0.8, 0.2]), 400, 0.1);
console.log(probability.toFixed(3), bits.toFixed(1)); // 0.990 320.6`,

  run(values) {
    const [chance, tolerance] = [Number(values.chance), Number(values.tolerance)];
    const source = bernoulliSource([1 - chance, chance]);
    const sets = LENGTHS.map((length) => ({ length, ...typicalSet(source, length, tolerance) }));
    const longest = sets[sets.length - 1];
    return {
      steps: sets.map(({ length, size, bits, probability }) =>
        size === 0n
          ? `No word of ${length} letters is typical, with so small a tolerance.`
          : `Of the words of ${length} letters, the typical ones are a share of ${figure(2 ** (bits - length))}, and have the probability ${figure(probability)}. To number them takes ${count(bits, "bit", 1)}.`,
      ),
      drawing: { kind: "typical-set", data: LENGTHS.map((length) => classesOf(source, length, tolerance)) },
      ending: {
        text: `At ${longest.length} letters, this code fails with the probability ${figure(1 - longest.probability)}. Longer words allow a smaller ε. At any fixed rate below H, the probability of failing tends to 1.`,
        unit: "bits a letter",
        bars: [
          { label: "Numbering all words", value: 1 },
          { label: "Numbering the typical ones", value: Math.max(0, longest.bits) / longest.length },
          { label: "The entropy", value: source.entropyRate, limit: true },
        ],
      },
    };
  },
});
