import { entropy, rateDistortion, rateDistortionCurve, rateDistortionRounds } from "@bitloom/measures";
import { defineLesson } from "../../course/lesson.js";
import { formatNumber } from "../../format.js";
import { channelFrame, readDistortions, readDistribution, takeRounds } from "../channels/shared/tables.js";

const [MAX_ROUNDS, CLOSE] = [60, 1e-3];

export default defineLesson({
  intro: [
    "R(D) is the least mutual information between a source and its copy, over all test channels whose mean distortion is within D. The curve falls, and is convex. Blahut's algorithm finds the point at which it has a chosen slope s: the bits that one unit of distortion is worth.",
    "Given how often each copy y is used, q(y), a letter x goes to y in proportion to q(y) times 2 to the power −s d(x, y). That changes how often each is used, and the round is repeated. At a gentle slope some copies die out: they are not worth their bits.",
  ],
  fields: {
    distortions: {
      kind: "text",
      label: "Distortions: a row for each letter, a column for each copy",
      initial: "0 1 4\n1 0 1\n4 1 0",
      rows: 3,
    },
    source: { kind: "text", label: "Weights of the letters", initial: "6 3 1" },
    slope: { kind: "slider", label: "Slope s", initial: "1.5", min: 0.25, max: 6, step: 0.25 },
  },
  manual: "algorithms/measures.md#how-the-gap-is-certified",
  source: "packages/measures/src/rate-distortion/tradeoff.ts",
  code: `import { rateDistortion, rateDistortionRounds } from "@bitloom/measures";

const [source, wrong] = [[0.7, 0.3], [[0, 1], [1, 0]]];
for (const { distortion, rate, gap } of rateDistortionRounds(source, wrong, 3)) {
  if (gap > 1e-6) continue;
  console.log(distortion.toFixed(3), rate.toFixed(3)); // 0.111 0.378
  break;
}
console.log(rateDistortion(source, wrong, 1 / 9).rate.toFixed(3)); // 0.378`,

  run(values) {
    const [distortions, remark] = readDistortions(values.distortions);
    const [source, sourceRemark] = readDistribution(
      values.source,
      "the weights of the letters",
      distortions.length,
    );
    const rounds = takeRounds(
      rateDistortionRounds(source, distortions, Number(values.slope)),
      MAX_ROUNDS,
      ({ gap }) => gap < CLOSE,
    );
    const last = rounds[rounds.length - 1];
    const curve = rateDistortionCurve(source, distortions).map(({ distortion, rate }) => ({
      x: distortion,
      y: rate,
    }));
    const path = rounds.map(({ distortion, rate }, step) => ({ x: distortion, y: rate, step }));
    return {
      steps: rounds.map(({ distortion, rate, gap }, round) => {
        const state = `The test channel has the distortion ${formatNumber(distortion)} and takes ${formatNumber(rate)} bits, at most ${formatNumber(gap)} above the curve.`;
        return round === 0
          ? `All copies start with equal q. ${state}${remark}${sourceRemark}`
          : `Round ${round} takes the last output as its q. ${state}`;
      }),
      drawing: {
        kind: "transitions",
        data: {
          sides: ["letter", "copy"],
          frames: rounds.map(({ channel }) => channelFrame(source, channel)),
          plot: {
            label: "The rounds on their way to the rate-distortion curve",
            x: { label: "Distortion D" },
            y: { label: "Bits a letter" },
            series: [
              { name: "R(D)", colour: "teal", points: curve },
              { name: "earlier rounds", colour: "accent", points: path },
              {
                name: "this round",
                colour: "amber",
                mark: "dots",
                points: path.map((point) => ({ ...point, until: point.step })),
              },
            ],
          },
        },
      },
      ending: {
        text: "Each slope gives one point of the curve. Move the slider to travel along it.",
        unit: "bits a letter",
        bars: [
          { label: "The entropy: keeping every letter", value: entropy(source) },
          { label: "The last round", value: last.rate },
          {
            label: `R(D) at its distortion, ${formatNumber(last.distortion)}`,
            value: rateDistortion(source, distortions, last.distortion, { tolerance: 1e-6 }).rate,
            limit: true,
          },
        ],
      },
    };
  },
});
