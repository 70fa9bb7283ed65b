import { absoluteDistortion, lloydRounds, squaredDistortion } from "@bitloom/lossy";
import {
  binaryEntropy,
  binaryRateDistortion,
  gaussianRateDistortion,
  reverseWaterFilling,
  uniformEntropy,
} from "@bitloom/measures";
import type { Exercise } from "../../course/lesson.js";
import { formatNumber } from "../../format.js";
import { nearly, pick } from "../channels/shared/answers.js";

export default [
  {
    title: "Find a differential entropy",
    lesson: "differential-entropy",
    pose(random) {
      const [low, width] = [random.below(9) - 4, pick(random, [0.125, 0.25, 0.5, 2, 3, 4, 6, 8])];
      return {
        question:
          "A number is uniform on this interval. What is its differential entropy, in bits, to two decimals?",
        given: [
          ["from", String(low)],
          ["to", String(low + width)],
        ],
        ...nearly(uniformEntropy(low, low + width)),
        working: `The density is 1/${width} all through, so h = log ${width}. Only the width counts.`,
      };
    },
  },
  {
    title: "Measure a distortion",
    lesson: "distortion-measures",
    pose(random) {
      const original = Array.from({ length: 5 }, () => 3 + random.below(10));
      const copy = original.map((value) => value + random.below(7) - 3);
      const [name, measure] = pick(random, [
        ["absolute", absoluteDistortion],
        ["squared", squaredDistortion],
      ] as const);
      return {
        question: `What is the mean ${name} error of this copy?`,
        given: [
          ["original", original.join(" ")],
          ["copy", copy.join(" ")],
        ],
        ...nearly(measure(original, copy)),
        working: `The ${name} errors are ${original.map((value, at) => measure([value], [copy[at]])).join(", ")}. Take their mean.`,
      };
    },
  },
  {
    title: "Compress a coin",
    lesson: "covering-codes",
    pose(random) {
      const [p, share] = [
        pick(random, [0.2, 0.25, 0.3, 0.4, 0.5]),
        pick(random, [0.02, 0.05, 0.1, 0.15, 0.25]),
      ];
      return {
        question:
          "A coin shows heads with probability p, and a share D of its tosses may come back wrong. How many bits a toss are needed, to two decimals?",
        given: [
          ["p", String(p)],
          ["D", String(share)],
        ],
        ...nearly(binaryRateDistortion(p, share)),
        working:
          share >= p
            ? "Always saying tails is wrong no more often than is allowed, so no bits are needed."
            : `R(D) = h(p) − h(D) = ${formatNumber(binaryEntropy(p))} − ${formatNumber(binaryEntropy(share))}.`,
      };
    },
  },
  {
    title: "Spend bits on a Gaussian",
    lesson: "source-through-channel",
    pose(random) {
      const [variance, error] = [pick(random, [4, 8, 9, 16, 25, 64]), pick(random, [0.25, 0.5, 1, 2])];
      return {
        question:
          "How many bits a sample does a Gaussian source need for this mean squared error, to two decimals?",
        given: [
          ["variance", String(variance)],
          ["error", String(error)],
        ],
        ...nearly(gaussianRateDistortion(variance, error)),
        working: `R(D) = ½ log(σ²/D) = ½ log ${variance / error}.`,
      };
    },
  },
  {
    title: "Share an error",
    lesson: "reverse-water-filling",
    pose(random) {
      const variances = [8 + random.below(9), 4 + random.below(4), 1 + random.below(2)];
      const error = 3 + random.below(9);
      const { rate, level, distortions } = reverseWaterFilling(variances, error);
      return {
        question:
          "Three independent Gaussians may have this much squared error together. How many bits do they need together, to two decimals?",
        given: [
          ["variances", variances.join(" ")],
          ["error", String(error)],
        ],
        ...nearly(rate),
        working: `The water stands at ${formatNumber(level, 2)}, so the errors are ${distortions.map((share) => formatNumber(share, 2)).join(", ")}. Add up ½ log(σ²/D) for the three.`,
      };
    },
  },
  {
    title: "Take a round of Lloyd's algorithm",
    lesson: "lloyd",
    pose(random) {
      const samples = Array.from({ length: 6 }, (_, index) => 4 * index + random.below(4));
      const threshold = samples[random.below(2)] + 0.5;
      const [first, second] = lloydRounds(samples, {
        levels: [samples[0], samples[5]],
        thresholds: [threshold],
      });
      return {
        question:
          "A quantizer with two levels has this threshold. Move the levels to the means of their cells, and then move the threshold. Where is it now, to two decimals?",
        given: [
          ["samples", samples.join(" ")],
          ["threshold", String(threshold)],
        ],
        ...nearly(second.thresholds[0]),
        working: `The means are ${first.levels.map((level) => formatNumber(Number(level.toFixed(2)))).join(" and ")}, and the threshold goes halfway between them.`,
      };
    },
  },
] satisfies Exercise[];
