import { LinearCode } from "@bitloom/channel";
import { binarySymmetricCapacity } from "@bitloom/measures";
import { defineLesson } from "../../course/lesson.js";
import { formatNumber } from "../../format.js";

const COPIES = [3, 5, 7, 9, 11, 13];

export default defineLesson({
  intro: [
    "The simplest code sends each bit n times, and the receiver takes the majority. It errs only if more than half of the copies are flipped, which grows rare as n grows.",
    "But the rate, the data bits for each bit sent, is 1/n. To make errors vanish this way, the rate must vanish too. Before 1948 that was widely thought to be true of every code.",
  ],
  fields: {
    p: { kind: "slider", label: "Probability of a flip", initial: "0.1", min: 0.01, max: 0.4, step: 0.01 },
  },
  manual: "algorithms/channel.md#single-codewords",
  source: "packages/channel/src/block/repetition.ts",
  code: `import { Codebook, repetitionCode } from "@bitloom/channel";

console.log(repetitionCode({ n: 3 }).decode("101").message[0]); // 1
console.log(new Codebook(["000", "111"]).errorProbability(0.1).toFixed(3)); // 0.028`,

  run(values) {
    const p = Number(values.p);
    const capacity = binarySymmetricCapacity(p);
    const errors = [
      p,
      ...COPIES.map((n) => new LinearCode({ generator: ["1".repeat(n)] }).errorProbability(p)),
    ];
    const points = [1, ...COPIES].map((n, step) => ({ x: 1 / n, y: errors[step], step }));
    const last = points[points.length - 1];
    const floor = 10 ** Math.floor(Math.log10(last.y));
    return {
      steps: [
        `With no code the rate is 1, and a bit is wrong with probability ${p}.`,
        ...COPIES.map(
          (n, index) =>
            `With ${n} copies, ${(n + 1) / 2} or more must flip. That has probability ${formatNumber(errors[index + 1], 4)}, and the rate is down to 1/${n}.`,
        ),
      ],
      drawing: {
        kind: "plot",
        data: {
          label: "The probability of error against the rate, for ever more copies",
          x: { label: "Rate", domain: [0, 1] },
          y: { label: "Probability of a wrong bit", log: true, domain: [floor, 1] },
          series: [
            { name: "repetition", colour: "accent", mark: "dotted", points },
            {
              name: "the capacity",
              colour: "teal",
              mark: "dashed",
              points: [floor, 1].map((y) => ({ x: capacity, y })),
            },
          ],
        },
      },
      ending: {
        text:
          last.x < capacity
            ? "Everywhere to the left of the broken line there are codes whose errors are as rare as one likes. They protect long blocks, and not single bits."
            : "This channel is so noisy that even this rate is above its capacity: no code of this rate could make errors vanish.",
        unit: "data bits for each bit sent",
        bars: [
          {
            label: `${COPIES.at(-1)} copies, which still err with probability ${formatNumber(last.y, 4)}`,
            value: last.x,
          },
          { label: "The capacity", value: capacity, limit: true },
        ],
      },
    };
  },
});
