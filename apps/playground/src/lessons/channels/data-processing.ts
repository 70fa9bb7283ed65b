import { BadInputError } from "@bitloom/core";
import { entropy, jointDistribution, mutualInformation } from "@bitloom/measures";
import { defineLesson } from "../../course/lesson.js";
import { formatNumber } from "../../format.js";
import { channelFrame, outputOf, readChannel, readDistribution } from "./shared/tables.js";
import { count } from "./shared/words.js";

const HOPS = 8;

export default defineLesson({
  intro: [
    "The mutual information I(X;Y) = H(X) − H(X|Y) is how much the output Y tells of the input X. Its largest value, over all distributions of X, is the channel's information capacity.",
    "Now pass Y on through a second channel, or any program, to get Z. Once Y is known, Z tells no more of X: the conditional information I(X;Z|Y) is 0. So I(X;Z) ≤ I(X;Y). That is the data processing theorem: what is lost stays lost. Here the same channel is used again and again.",
  ],
  fields: {
    channel: {
      kind: "text",
      label: "Channel: a row for each input",
      initial: "0.9 0.1 0\n0.05 0.9 0.05\n0 0.1 0.9",
      rows: 3,
    },
    input: { kind: "text", label: "Weights of the inputs", initial: "2 1 2" },
  },
  manual: "algorithms/measures.md#information",
  source: "packages/measures/src/information.ts",
  code: `import { jointDistribution, mutualInformation } from "@bitloom/measures";

const through = (p) => mutualInformation(jointDistribution([0.5, 0.5], [[1 - p, p], [p, 1 - p]]));
console.log(through(0.1).toFixed(3)); // 0.531
// Two such channels in a row flip a bit with probability 2 × 0.1 × 0.9.
console.log(through(0.18).toFixed(3)); // 0.320`,

  run(values) {
    const [rows, remark] = readChannel(values.channel);
    if (rows.length !== rows[0].length)
      throw new BadInputError(
        `the outputs are sent on as inputs, so the matrix must be square, not ${rows.length} by ${rows[0].length}.`,
      );
    const [input, inputRemark] = readDistribution(values.input, "the weights of the inputs", rows.length);
    const chains = [rows.map((row, from) => row.map((_, to) => Number(from === to)))];
    for (let hop = 0; hop < HOPS; hop++) chains.push(chains[hop].map((row) => outputOf(row, rows)));
    const bits = chains.map((chain) => mutualInformation(jointDistribution(input, chain)));
    return {
      steps: bits.map((value, hop) =>
        hop === 0
          ? `Before any channel, the input tells all about itself: H(X) = ${formatNumber(value)} bits.${remark}${inputRemark}`
          : `After ${count(hop, "channel")}, the output tells ${formatNumber(value)} bits of the input. The doubt that is left, H(X|Y), is ${formatNumber(Math.max(0, bits[0] - value))} bits.`,
      ),
      drawing: {
        kind: "transitions",
        data: {
          sides: ["first input", "last output"],
          frames: chains.map((chain) => channelFrame(input, chain)),
          plot: {
            label: "The mutual information against the length of the chain",
            x: { label: "Channels in the chain" },
            y: { label: "Bits", domain: [0, bits[0] || 1] },
            series: [
              {
                name: "mutual information",
                colour: "accent",
                mark: "dotted",
                points: bits.map((y, step) => ({ x: step, y, step })),
              },
            ],
          },
        },
      },
      ending: {
        text: "Whatever is done after the first channel, by a decoder too, cannot raise the information above what that channel let through.",
        unit: "bits a letter",
        bars: [
          { label: "The entropy of the input", value: entropy(input) },
          { label: `After ${HOPS} channels`, value: bits[HOPS] },
          { label: "After the first: the most for anything later", value: bits[1], limit: true },
        ],
      },
    };
  },
});
