import { binarySymmetricCapacity, fanoBound, leastErrorProbability } from "@bitloom/measures";
import { defineLesson } from "../../course/lesson.js";
import { formatNumber } from "../../format.js";

const POINTS = 100;

export default defineLesson({
  intro: [
    "If a guess V misses a letter U with probability P, then little doubt can be left: H(U|V) ≤ h(P) + P log(M − 1), for M letters. It is enough to be told whether the guess is wrong, and if so which other letter is right. That is Fano's inequality. For bits it says H(U|V) ≤ h(P).",
    "Read backwards, it says that much doubt forces many errors. A code whose rate is above the capacity must leave doubt, so its errors cannot be made rare. That is the converse of the coding theorem.",
  ],
  fields: {
    p: { kind: "slider", label: "Probability of a flip", initial: "0.11", min: 0.01, max: 0.4, step: 0.01 },
    rate: { kind: "slider", label: "Rate of the code", initial: "0.8", min: 0.05, max: 1, step: 0.05 },
  },
  manual: "algorithms/measures.md#information",
  source: "packages/measures/src/information.ts",
  code: `import { binarySymmetricCapacity, leastErrorProbability } from "@bitloom/measures";

const doubt = 1 - binarySymmetricCapacity(0.11) / 0.8;
console.log(leastErrorProbability(doubt, 2).toFixed(3)); // 0.072`,

  run(values) {
    const [p, rate] = [Number(values.p), Number(values.rate)];
    const capacity = binarySymmetricCapacity(p);
    const doubt = Math.max(0, 1 - capacity / rate);
    const least = leastErrorProbability(doubt, 2);
    const curve = Array.from({ length: POINTS + 1 }, (_, index) => (index / POINTS) ** 2 / 2).map((x) => ({
      x,
      y: fanoBound(x, 2),
    }));
    return {
      steps: [
        "The curve is h(P): the most doubt about a data bit that can be left when it is wrong with probability P.",
        `Each use of the channel carries at most C = ${formatNumber(capacity)} bits. At the rate R = ${rate}, that is C/R = ${formatNumber(capacity / rate)} for each data bit.`,
        doubt > 0
          ? `A data bit holds 1 bit, so on average a doubt of at least 1 − C/R = ${formatNumber(doubt)} is left, whatever the code and the decoder.`
          : "That is enough for the 1 bit that a data bit holds, so no doubt need be left.",
        doubt > 0
          ? `The curve reaches that height only at P = ${formatNumber(least, 4)}. No code of this rate has fewer errors.`
          : "Below the capacity, Fano's inequality forces no errors. The next lesson shows that they can indeed be made rare.",
      ],
      drawing: {
        kind: "plot",
        data: {
          label: "Fano's bound, and the doubt that the rate forces",
          x: { label: "Probability P of a wrong data bit", domain: [0, 0.5] },
          y: { label: "Doubt H(U|V), in bits", domain: [0, 1] },
          series: [
            { name: "the most doubt, h(P)", colour: "accent", points: curve },
            {
              name: "the least doubt, 1 − C/R",
              colour: "amber",
              mark: "dashed",
              points: [0, 0.5].map((x) => ({ x, y: doubt, step: 2 })),
            },
            {
              name: "the least P",
              colour: "teal",
              mark: "dotted",
              points: [doubt, 0].map((y) => ({ x: least, y, step: 3 })),
            },
          ],
        },
      },
      ending: {
        text: "At rate 1 the two are equal, so coding cannot help. As the rate falls to the capacity, the limit falls to 0.",
        unit: "share of wrong data bits",
        bars: [
          { label: "No code", value: p },
          { label: `The least for any code of rate ${rate}`, value: least, limit: true },
        ],
      },
    };
  },
});
