import { capacityRounds, channelCapacity } from "@bitloom/measures";
import { defineLesson } from "../../course/lesson.js";
import { formatNumber } from "../../format.js";
import { channelFrame, readChannel, takeRounds } from "./shared/tables.js";
import { count } from "./shared/words.js";

const [MAX_ROUNDS, CLOSE] = [60, 1e-4];

export default defineLesson({
  intro: [
    "The capacity is the most mutual information that any distribution of the inputs gives. To find it, ask of each input x how far its outputs stand out from the average output: the divergence D(x), in bits. The mutual information is the mean of D.",
    "Each round multiplies the probability of x by 2 to the power D(x), and scales all to sum to 1. The mean of D never falls, and the capacity is never above the largest D, so the two close in on it. An input that resembles a mixture of others dies out.",
  ],
  fields: {
    channel: {
      kind: "text",
      label: "Channel: a row for each input",
      initial: "0.9 0.1 0\n0.4 0.4 0.2\n0.1 0.3 0.6",
      rows: 3,
    },
  },
  manual: "algorithms/measures.md#how-the-gap-is-certified",
  source: "packages/measures/src/channels/blahut-arimoto.ts",
  code: `import { capacityRounds, channelCapacity } from "@bitloom/measures";

const channel = [[1, 0], [0.5, 0.5]];
const [start, first] = capacityRounds(channel);
console.log(start.capacity.toFixed(4), first.capacity.toFixed(4)); // 0.3113 0.3175
console.log(channelCapacity(channel).capacity.toFixed(6)); // 0.321928`,

  run(values) {
    const [rows, remark] = readChannel(values.channel);
    const rounds = takeRounds(capacityRounds(rows), MAX_ROUNDS, ({ gap }) => gap < CLOSE);
    const last = rounds[rounds.length - 1];
    return {
      steps: rounds.map(({ capacity, gap }, round) => {
        const bounds = `The mutual information is ${formatNumber(capacity, 4)} bits, and the capacity is at most ${formatNumber(capacity + gap, 4)}.`;
        return round === 0
          ? `All inputs start equally likely. ${bounds}${remark}`
          : `Round ${round} favours the inputs that stand out. ${bounds}`;
      }),
      drawing: {
        kind: "transitions",
        data: {
          sides: ["input", "output"],
          frames: rounds.map(({ input }) => channelFrame(input, rows)),
          plot:
            rounds.length > 1
              ? {
                  label: "Both bounds on the capacity, round by round",
                  x: { label: "Round" },
                  y: { label: "Bits" },
                  series: [
                    {
                      name: "the largest divergence",
                      colour: "amber",
                      mark: "dotted",
                      points: rounds.map(({ capacity, gap }, step) => ({ x: step, y: capacity + gap, step })),
                    },
                    {
                      name: "mutual information",
                      colour: "accent",
                      mark: "dotted",
                      points: rounds.map(({ capacity }, step) => ({ x: step, y: capacity, step })),
                    },
                  ],
                }
              : undefined,
        },
      },
      ending: {
        text:
          last.gap < CLOSE
            ? `After ${count(rounds.length - 1, "round")} the bounds are within ${CLOSE} bit of each other.`
            : `After ${MAX_ROUNDS} rounds the bounds are still ${formatNumber(last.gap, 4)} bit apart. The iteration can be slow, so the library finishes with Newton's method.`,
        unit: "bits a use",
        bars: [
          { label: "Equally likely inputs", value: rounds[0].capacity },
          { label: "The last round", value: last.capacity },
          { label: "The capacity", value: channelCapacity(rows).capacity, limit: true },
        ],
      },
    };
  },
});
