import { createRandom } from "@bitloom/core";
import {
  codebookRounds,
  dequantize,
  dequantizeVectors,
  lloydMaxQuantizer,
  quantize,
  quantizeVectors,
  squaredDistortion,
  type VectorQuantizer,
} from "@bitloom/lossy";
import { distortionAtRate, gaussianVectorRateDistortion } from "@bitloom/measures";
import { defineLesson } from "../../course/lesson.js";
import { formatNumber } from "../../format.js";

const [TRAINING_PAIRS, DRAWN_PAIRS] = [4000, 700];

/** Pairs of Gaussian samples of variance 1, one after another. */
function drawPairs(correlation: number, seed: number): number[] {
  const random = createRandom(seed);
  return Array.from({ length: TRAINING_PAIRS }, () => {
    const first = random.gaussian();
    return [first, correlation * first + Math.sqrt(1 - correlation ** 2) * random.gaussian()];
  }).flat();
}

function inPairs(values: ArrayLike<number>): [number, number][] {
  return Array.from({ length: values.length / 2 }, (_, at) => [values[2 * at], values[2 * at + 1]]);
}

function errorOf(samples: readonly number[], codebook: VectorQuantizer): number {
  return squaredDistortion(samples, dequantizeVectors(quantizeVectors(samples, codebook), codebook));
}

export default defineLesson({
  intro: [
    "Rounding two samples apart puts the codewords on a grid, even where no pair ever falls. A vector quantizer may put them anywhere. Lloyd's two moves still work: give each pair to its nearest codeword, and move each codeword to the mean of its pairs.",
    "The gain is large when the samples are correlated. With longer vectors there is a gain even for independent ones, and in the limit it reaches R(D). But the codebook doubles with every bit of a vector.",
  ],
  fields: {
    correlation: {
      kind: "slider",
      label: "Correlation of a pair",
      initial: "0.8",
      min: -0.95,
      max: 0.95,
      step: 0.05,
    },
    size: {
      kind: "choice",
      label: "Codewords",
      initial: "16",
      options: [
        ["4", "4"],
        ["9", "9"],
        ["16", "16"],
        ["36", "36"],
      ],
    },
    seed: { kind: "slider", label: "Draw of the start", initial: "1", min: 1, max: 20 },
  },
  manual: "algorithms/lossy.md#quantizers",
  source: "packages/lossy/src/vector/train.ts",
  code: `import { dequantizeVectors, quantizeVectors, trainCodebook } from "@bitloom/lossy";

const pairs = [0, 0, 2, 2, 10, 20, 12, 22];
const codebook = trainCodebook(pairs, { dimension: 2, size: 2 });
console.log(dequantizeVectors(quantizeVectors(pairs, codebook), codebook).join(" ")); // 1 1 1 1 11 21 11 21`,

  run(values) {
    const [correlation, size] = [Number(values.correlation), Number(values.size)];
    const [training, fresh] = [drawPairs(correlation, 1), drawPairs(correlation, 2)];
    const drawn = training.slice(0, 2 * DRAWN_PAIRS);
    const rounds = [...codebookRounds(training, { dimension: 2, size, seed: Number(values.seed) })];
    const scalar = lloydMaxQuantizer(training, Math.sqrt(size));
    const pairRate = (error: number): number =>
      gaussianVectorRateDistortion(
        [
          [1, correlation],
          [correlation, 1],
        ],
        2 * error,
      );
    return {
      steps: rounds.map((codebook, round) => {
        const move =
          round === 0
            ? `${size} of ${TRAINING_PAIRS} pairs, drawn so as to lie far apart, are the first codewords.`
            : `Round ${round} moves each codeword to the mean of its pairs.`;
        return `${move} The mean squared error is ${formatNumber(errorOf(training, codebook), 4)}.`;
      }),
      drawing: {
        kind: "codebook",
        data: {
          pairs: inPairs(drawn),
          frames: rounds.map((codebook) => ({
            codewords: inPairs(codebook.codewords),
            nearest: [...quantizeVectors(drawn, codebook)],
          })),
        },
      },
      ending: {
        text: `All take ${formatNumber(Math.log2(size) / 2, 2)} bits a sample. The two quantizers are measured on fresh pairs, which they were not trained on.`,
        unit: "mean squared error",
        bars: [
          {
            label: "Each sample alone, by Lloyd's quantizer",
            value: squaredDistortion(fresh, dequantize(quantize(fresh, scalar), scalar)),
          },
          { label: "In pairs", value: errorOf(fresh, rounds[rounds.length - 1]) },
          {
            label: "The least at this rate, D(R)",
            value: distortionAtRate(pairRate, [0, 1], Math.log2(size)),
            limit: true,
          },
        ],
      },
    };
  },
});
