import { awgnChannel, errorRates, Simulation } from "@bitloom/channel";
import { BadInputError } from "@bitloom/core";
import { bpskErrorRate, type Decisions, leastEbN0 } from "@bitloom/measures";
import { defineLesson } from "../../course/lesson.js";
import { formatNumber } from "../../format.js";
import { registry } from "../../registry.js";

interface Point {
  readonly x: number;
  readonly y: number;
}

const [TARGET, FLOOR] = [1e-3, 1e-4];
const [LEAST_DECIBELS, MOST_DECIBELS, SPACING] = [-2, 12, 0.5];
const BITS_A_POINT = 400_000;
/** A point ends once the failed frames hold this many bits, or number this many if they are long. */
const [ENOUGH_BITS, ENOUGH_FRAMES] = [4000, 60];

/** Error rates from 0 dB on, until one is well below the target. Where no bit was wrong, half of one is assumed. */
function measure(simulation: Simulation, decisions: Decisions): Point[] {
  const points: Point[] = [];
  for (let ebN0 = 0; ebN0 <= MOST_DECIBELS && !((points.at(-1)?.y ?? 1) < TARGET / 3); ebN0 += SPACING) {
    const frames = Math.ceil(BITS_A_POINT / simulation.frameBits);
    const tally = simulation.run({
      channel: (random, rate) => awgnChannel({ ebN0, rate, decisions }, random),
      seed: 1,
      frames,
      errors: Math.max(ENOUGH_FRAMES, Math.ceil(ENOUGH_BITS / simulation.frameBits)),
    });
    points.push({ x: ebN0, y: errorRates(tally, simulation.frameBits).ber || 0.5 / BITS_A_POINT });
  }
  return points;
}

/** Where a curve falls through the target, with a straight line between its points on the logarithmic scale. */
function crossing(points: readonly Point[]): number {
  const after = points.findLastIndex(({ y }) => y >= TARGET) + 1;
  if (after === 0 || after === points.length)
    throw new BadInputError(
      `this code does not pass an error rate of ${TARGET} between 0 and ${MOST_DECIBELS} dB.`,
    );
  const [high, low] = [points[after - 1], points[after]];
  return high.x + ((low.x - high.x) * Math.log(high.y / TARGET)) / Math.log(high.y / low.y);
}

export default defineLesson({
  intro: [
    "A code spreads the energy of each data bit over more bits, so each arrives weaker. It pays only if it mends more than that costs. Its gain is how much less Eb/N₀ it needs than uncoded bits do, for the same error rate.",
    "A decoder that is told only each bit's sign makes hard decisions. One that is also told how sure each is makes soft ones, and can save about 2 dB more. Try `hamming`, `ldpc`, `turbo:k=1024`, and `repetition`, which gains nothing.",
  ],
  fields: { code: { kind: "text", label: "Code", initial: "convolutional" } },
  manual: "algorithms/channel.md#simulation",
  source: "packages/channel/src/simulation/simulation.ts",
  code: `import { awgnChannel, errorRates, Simulation } from "@bitloom/channel";
import { bpskErrorRate, leastEbN0 } from "@bitloom/measures";
import { createRegistry } from "bitloom";

const simulation = new Simulation(createRegistry().resolve("convolutional").stages);
const channel = (random, rate) => awgnChannel({ ebN0: 3, rate }, random);
const { ber } = errorRates(simulation.run({ channel, seed: 1, frames: 100 }), simulation.frameBits);
console.log(ber < 0.001, bpskErrorRate(3).toFixed(3)); // true 0.023
console.log(leastEbN0(1 / 2).toFixed(2)); // 0.19`,

  async run(values) {
    await registry.load(values.code);
    const simulation = new Simulation(registry.resolve(values.code).stages);
    if (simulation.rate >= 1)
      throw new BadInputError("this adds no check bits, so it has no gain. Try a code such as hamming.");
    const plain = Array.from(
      { length: (MOST_DECIBELS - LEAST_DECIBELS) * 10 + 1 },
      (_, index) => LEAST_DECIBELS + index / 10,
    ).map((x) => ({ x, y: bpskErrorRate(x) }));
    const [hard, soft] = [measure(simulation, "hard"), measure(simulation, "soft")];
    const [plainNeeds, hardNeeds, softNeeds] = [plain, hard, soft].map(crossing);
    const limit = leastEbN0(simulation.rate);
    const decibels = (value: number): string => `${formatNumber(Math.round(10 * value) / 10, 1)} dB`;
    const gain = (needs: number): string => {
      const saved = Math.round(10 * plainNeeds - Math.round(10 * needs)) / 10;
      return `${decibels(needs)}: ${saved === 0 ? "no gain" : `a ${saved > 0 ? "gain" : "loss"} of ${decibels(Math.abs(saved))}`}`;
    };
    return {
      steps: [
        `With no code, one wrong bit in a thousand takes ${decibels(plainNeeds)}.`,
        `The code has the rate ${formatNumber(simulation.rate, 2)}. Simulated with hard decisions, it takes ${gain(hardNeeds)}.`,
        `With soft decisions it takes ${gain(softNeeds)}.${softNeeds === hardNeeds ? " This code's decoder makes no use of them." : ""}`,
        `No binary code of this rate can make errors vanish below ${decibels(limit)}, or with hard decisions below ${decibels(leastEbN0(simulation.rate, "hard"))}.`,
      ],
      drawing: {
        kind: "plot",
        data: {
          label: "The bit error rate against Eb/N0, with and without the code",
          x: { label: "Eb/N₀, in dB", domain: [LEAST_DECIBELS, Math.max(10, Math.ceil(hardNeeds + 1))] },
          y: { label: "Bit error rate", log: true, domain: [FLOOR, 1] },
          series: [
            { name: "no code", colour: "muted", points: plain },
            { name: "hard decisions", colour: "amber", points: hard.map((point) => ({ ...point, step: 1 })) },
            {
              name: "soft decisions",
              colour: "accent",
              points: soft.map((point) => ({ ...point, step: 2 })),
            },
            {
              name: "Shannon's limit",
              colour: "teal",
              mark: "dashed",
              points: [FLOOR, 1].map((y) => ({ x: limit, y, step: 3 })),
            },
          ],
        },
      },
      ending: {
        text: "The gain grows as errors must be rarer. For one in a million, uncoded bits take 10.53 dB, and the slowest codes could do with −1.59 dB: a gain of 12.12 dB.",
        unit: "Eb/N₀ in dB, for 1 error in 1,000",
        bars: [
          { label: "Uncoded", value: plainNeeds },
          { label: "Hard decisions", value: hardNeeds },
          { label: "Soft decisions", value: softNeeds },
          { label: "Shannon's limit at this rate, for no errors", value: limit, limit: true },
        ].map((bar) => ({ ...bar, value: Math.round(10 * bar.value) / 10 })),
      },
    };
  },
});
