import { becChannel, polarCode, polarize } from "@bitloom/channel";
import { createRandom, equalBytes } from "@bitloom/core";
import { defineLesson } from "../../course/lesson.js";
import { formatNumber } from "../../format.js";

const [SPLITS, MARGIN, RISK] = [10, 0.01, 0.01];

/** The most inputs whose chances of being erased add up to no more than the risk. */
function usable(n: number, erasure: number): number {
  const { reliability, order } = polarize({ n, erasure });
  let risk = 0;
  return order.toReversed().filter((position) => {
    risk += Math.exp(-reliability[position]);
    return risk <= RISK;
  }).length;
}

/** Sends one word of the polar code on those inputs, and says what became of it. */
function tryCode(n: number, k: number, erasure: number): string {
  const code = polarCode({ n, frozen: polarize({ n, erasure }).order.slice(0, n - k), list: 1 });
  const random = createRandom(1);
  const message = new Uint8Array(k).map(() => random.below(2));
  const soft = becChannel({ p: erasure }, random).send(code.encode(message));
  const result = code.decodeSoft(soft);
  const outcome = result.ok && equalBytes(result.message, message) ? "came back whole" : "was not recovered";
  return `In a trial, ${soft.filter((value) => value === 0).length} of its ${n} bits were erased, and the message ${outcome}.`;
}

export default defineLesson({
  intro: [
    "Send u + v through one erasure channel, and v through another. To learn u, both must arrive: a worse channel, erased with probability 2p − p². Once u is known, either one gives v: a better channel, erased with probability p². No capacity is gained or lost.",
    "Do the same to the new channels, again and again, and nearly all become either perfect or useless. The share of perfect ones tends to the capacity. Arıkan's polar code puts its data on those, and freezes the rest at 0.",
  ],
  fields: {
    erasure: {
      kind: "slider",
      label: "Probability of an erasure",
      initial: "0.4",
      min: 0.05,
      max: 0.8,
      step: 0.05,
    },
  },
  manual: "algorithms/modern-codes.md#polar-and-reed-muller-codes",
  source: "packages/channel/src/polar/construction.ts",
  code: `import { polarCode, polarize } from "@bitloom/channel";

const { reliability, order } = polarize({ n: 4, erasure: 0.5 });
console.log(Array.from(reliability, (x) => Math.exp(-x).toFixed(4)).join(" ")); // 0.9375 0.5625 0.4375 0.0625
const code = polarCode({ n: 4, frozen: order.slice(0, 2) });
console.log(code.decode(code.encode("10"), { erasures: [0] }).message.join("")); // 10`,

  run(values) {
    const erasure = Number(values.erasure);
    const levels = Array.from({ length: SPLITS + 1 }, (_, depth) =>
      depth === 0
        ? [1 - erasure]
        : Array.from(polarize({ n: 2 ** depth, erasure }).reliability, (exponent) => -Math.expm1(-exponent)),
    );
    const [n, longest] = [2 ** SPLITS, 2 ** 15];
    const k = usable(n, erasure);
    return {
      steps: levels.map((capacities, depth) => {
        if (depth === 0) return `One erasure channel, with the capacity ${formatNumber(capacities[0])}.`;
        if (depth === 1)
          return `Two copies make a worse channel, with the capacity ${formatNumber(capacities[0], 4)}, and a better one with ${formatNumber(capacities[1], 4)}.`;
        const [perfect, useless] = [
          capacities.filter((value) => value >= 1 - MARGIN).length,
          capacities.filter((value) => value <= MARGIN).length,
        ];
        const between = capacities.length - perfect - useless;
        return `${capacities.length} channels: ${perfect} with a capacity above ${1 - MARGIN}, and ${useless} below ${MARGIN}. ${Math.round((100 * between) / capacities.length)}% are still in between.`;
      }),
      drawing: { kind: "polarization", data: { levels, margin: MARGIN } },
      ending: {
        text: `The best ${k} channels of ${n} make a code that fails at most once in ${1 / RISK} words. ${tryCode(n, k, erasure)}`,
        unit: "data bits for each bit sent",
        bars: [
          { label: `The polar code of ${n} bits`, value: k / n },
          { label: `One of ${longest} bits, as safe`, value: usable(longest, erasure) / longest },
          { label: "The capacity", value: 1 - erasure, limit: true },
        ],
      },
    };
  },
});
