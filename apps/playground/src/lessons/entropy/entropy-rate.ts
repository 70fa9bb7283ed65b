import { blockEntropy, markovSource, sampleSource } from "@bitloom/measures";
import { defineLesson } from "../../course/lesson.js";
import { LETTERS, readRows } from "../sources.js";
import { count, figure } from "../wording.js";

const [MAX_ROWS, LONGEST, SAMPLE] = [9, 12, 36];

export default defineLesson({
  intro: [
    "In real texts a letter depends on those before it. The simplest such source is a Markov chain, in which the last letter chooses the probabilities of the next.",
    "Take blocks of n letters, and divide their entropy by n. For a stationary source this never rises with n, and it tends to the entropy rate. So does the entropy of the nth letter given those before it, which gets there sooner. The entropy rate is the limit of compression for a source with memory.",
  ],
  fields: {
    rows: {
      kind: "text",
      label: "Probabilities of the next letter: a row after a; a row after b…",
      initial: "0.9 0.1; 0.2 0.8",
    },
  },
  manual: "algorithms/measures.md#sources",
  source: "packages/measures/src/sources/source.ts",
  code: `import { blockEntropy, markovSource } from "@bitloom/measures";

const source = markovSource([[0.9, 0.1], [0.2, 0.8]]);
console.log(blockEntropy(source, 1).toFixed(3)); // 0.918
console.log(source.entropyRate.toFixed(3)); // 0.553`,

  run({ rows }) {
    const source = markovSource(readRows(rows, MAX_ROWS));
    const blocks = Array.from({ length: LONGEST }, (_, index) => {
      const [length, whole] = [index + 1, blockEntropy(source, index + 1)];
      return { length, whole, last: whole - blockEntropy(source, index) };
    });
    const rate = source.entropyRate;
    return {
      steps: [
        `The chain's entropy rate is ${count(rate, "bit")} a letter: the entropy of each row, weighted by how often the chain is in that row.`,
        ...blocks.map(
          ({ length, whole, last }) =>
            `A block of ${count(length, "letter")} has ${count(whole, "bit")}, or ${figure(whole / length)} a letter. Its last letter adds ${figure(last)}.`,
        ),
      ],
      drawing: {
        kind: "plot",
        data: {
          label: "The entropy of a letter, in longer and longer blocks",
          x: { label: "letters in a block" },
          y: { label: "bits a letter", domain: [0, Math.log2(source.alphabetSize)] },
          series: [
            {
              name: "a block's average",
              colour: "accent",
              mark: "dotted",
              points: blocks.map(({ length, whole }) => ({ x: length, y: whole / length, step: length })),
            },
            {
              name: "its last letter",
              colour: "amber",
              mark: "dots",
              points: blocks.map(({ length, last }) => ({ x: length, y: last, step: length })),
            },
            {
              name: "the entropy rate",
              colour: "teal",
              mark: "dashed",
              points: [1, LONGEST].map((x) => ({ x, y: rate })),
            },
          ],
        },
      },
      tapes: [
        {
          label: "A sample of this source",
          pieces: Array.from(sampleSource(source, SAMPLE, 1), (symbol) => ({
            text: LETTERS[symbol],
            step: 0,
          })),
        },
      ],
      ending: {
        text: "A coder that takes each letter alone pays the first figure. With four rows of two, for `aa`, `ab`, `ba` and `bb`, the chain remembers two letters.",
        unit: "bits a letter",
        bars: [
          { label: "Letters taken alone", value: blocks[0].whole },
          { label: `Blocks of ${LONGEST}`, value: blocks[LONGEST - 1].whole / LONGEST },
          { label: "The entropy rate", value: rate, limit: true },
        ],
      },
    };
  },
});
