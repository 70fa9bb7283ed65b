import { BadInputError, createRandom, formatCount, LimitExceededError } from "@bitloom/core";
import { kolmogorovUpperBound } from "@bitloom/measures";
import { defineLesson } from "../../course/lesson.js";
import { encodeWith } from "../stages.js";
import { PROVERB, textField } from "../texts.js";

const [MAX_BYTES, REPEATS, RANDOM_BYTES] = [2000, 50, 2500];
const COMPRESSORS = [
  ["Huffman's code", "huffman"],
  ["LZW", "lzw"],
  ["A sliding window", "lzss"],
  ["Block sorting", "bwt+mtf+rle+huffman"],
  ["PPM", "ppm"],
] as const;

export default defineLesson({
  intro: [
    "The Kolmogorov complexity of a word is the length of the shortest program that prints it. Another programming language changes that by at most a constant, so it belongs to the word itself. But no algorithm can compute it.",
    "It can be bounded from above: a compressed file, with its decoder, is such a program. The bound can be far off. Choose the pseudo-random bytes, which no compressor here can shorten, although a few lines and a seed print them.",
  ],
  fields: {
    text: textField(PROVERB),
    data: {
      kind: "choice",
      label: "The word",
      initial: "repeated",
      options: [
        ["once", "Your text"],
        ["repeated", `Your text, ${REPEATS} times`],
        ["random", "Pseudo-random bytes"],
      ],
    },
  },
  manual: "algorithms/measures.md#data",
  source: "packages/measures/src/data/compression.ts",
  code: `import { kolmogorovUpperBound } from "@bitloom/measures";
import { encodeLzss, encodeLzw } from "@bitloom/universal";

const word = new TextEncoder().encode("${PROVERB}".repeat(50));
console.log(kolmogorovUpperBound(word, [encodeLzss, encodeLzw])); // 426`,

  run({ text, data }) {
    const typed = new TextEncoder().encode(text).length;
    if (typed === 0) throw new BadInputError("enter a text.");
    if (typed > MAX_BYTES)
      throw new LimitExceededError(
        `this lesson takes up to ${formatCount(MAX_BYTES)} bytes, not ${formatCount(typed)}.`,
      );
    const word =
      data === "random"
        ? createRandom(1).bytes(RANDOM_BYTES)
        : new TextEncoder().encode(text.repeat(data === "once" ? 1 : REPEATS));
    const outputs = COMPRESSORS.map(([, pipeline]) => encodeWith(pipeline, word));
    const tries = [
      ["The word as it is", word] as const,
      ...COMPRESSORS.map(([name], index) => [name, outputs[index]] as const),
    ].map(([name, bytes]) => ({ name, bits: 8 * bytes.length }));
    return {
      steps: tries.map(({ name, bits }, step) => {
        if (step === 0) return `One program just holds the word, in ${formatCount(bits)} bits.`;
        const better = tries.slice(0, step).every((earlier) => bits < earlier.bits);
        return `${name} takes ${formatCount(bits)} bits, which ${better ? "lowers the bound" : "is no better"}.`;
      }),
      drawing: {
        kind: "table",
        data: {
          label: "Descriptions of the word",
          head: ["description", "bits"],
          rows: tries.map(({ name, bits }, step) => ({ cells: [name, formatCount(bits)], bar: bits, step })),
        },
      },
      ending: {
        text: "The bound is the shortest description, and 3 bits to say which it is. Both figures leave out the decoder, whose size is a constant. Short programs are few: under one word in 2ᵏ can be made more than k bits shorter.",
        unit: "bits",
        bars: [
          {
            label: "The bound that was found",
            value: kolmogorovUpperBound(
              word,
              outputs.map((output) => () => output),
            ),
          },
          { label: "The most for any word of this length", value: tries[0].bits, limit: true },
        ],
      },
    };
  },
});
