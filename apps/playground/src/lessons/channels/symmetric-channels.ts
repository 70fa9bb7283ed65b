import { channelCapacity, channelSymmetry, jointDistribution, mutualInformation } from "@bitloom/measures";
import type { ChannelFrame } from "../../course/drawings/channels/transitions.js";
import { defineLesson } from "../../course/lesson.js";
import { formatNumber } from "../../format.js";
import { channelFrame, readChannel } from "./shared/tables.js";

function tableOf(
  label: string,
  noun: string,
  lines: readonly number[][],
  head: (place: number) => string,
): ChannelFrame["table"] {
  return {
    label,
    head: [noun, ...lines[0].map((_, place) => head(place))],
    rows: lines.map((line, index) => [String(index), ...line.map((chance) => formatNumber(chance, 4))]),
  };
}

export default defineLesson({
  intro: [
    "A channel is symmetric in its input if the rows of its matrix are the same numbers in different orders, and in its output if the columns are. If both hold, it is fully symmetric. If its columns can be split into groups that are each fully symmetric, it is symmetric in the wide sense.",
    "In those two cases equally likely inputs reach the capacity, and no search is needed. The channel here flips and erases. Try the Z channel too: `1 0` over `0.5 0.5`.",
  ],
  fields: {
    channel: {
      kind: "text",
      label: "Channel: a row for each input",
      initial: "0.85 0.1 0.05\n0.05 0.1 0.85",
      rows: 3,
    },
  },
  manual: "algorithms/measures.md#channels",
  source: "packages/measures/src/channels/symmetry.ts",
  code: `import { channelSymmetry, symmetricCapacity } from "@bitloom/measures";

const channel = [[0.85, 0.1, 0.05], [0.05, 0.1, 0.85]];
const { full, wide } = channelSymmetry(channel);
console.log(full, wide); // false true
console.log(symmetricCapacity(channel).toFixed(6)); // 0.621411`,

  run(values) {
    const [rows, remark] = readChannel(values.channel);
    const { input, output, full, wide } = channelSymmetry(rows);
    const even = rows.map(() => 1 / rows.length);
    const reached = mutualInformation(jointDistribution(even, rows));
    const best = channelCapacity(rows);
    const falling = (line: number[]): number[] => line.toSorted((left, right) => right - left);
    const ranked = (place: number): string => (place === 0 ? "largest" : "next");
    const matrix = tableOf("The channel", "input", rows, (place) => `to ${place}`);
    const columns = tableOf(
      "The columns, sorted",
      "output",
      rows[0].map((_, to) => falling(rows.map((row) => row[to]))),
      ranked,
    );
    const tables = [
      matrix,
      tableOf("The rows, sorted", "input", rows.map(falling), ranked),
      columns,
      columns,
    ];
    let groups =
      "No grouping of the columns makes every group fully symmetric, so it is not symmetric in the wide sense.";
    if (wide)
      groups =
        "Put together the columns that sort alike. Each group is fully symmetric, so the channel is symmetric in the wide sense.";
    if (full) groups = "Both hold, so the channel is fully symmetric.";
    return {
      steps: [
        `The channel, with equally likely inputs.${remark}`,
        `Sort each row. They are ${input ? "all alike, so the channel is symmetric in its input: H(Y|X) is the same whatever is sent" : "not all alike, so the channel is not symmetric in its input"}.`,
        `Sort each column. They are ${output ? "all alike, so the channel is symmetric in its output: equally likely inputs give equally likely outputs" : "not all alike, so the channel is not symmetric in its output"}.`,
        groups,
        wide
          ? `So equally likely inputs are the best, and the capacity is their mutual information, ${formatNumber(reached, 4)} bits.`
          : `Equally likely inputs give ${formatNumber(reached, 4)} bits, and nothing promises that they are the best. A search finds the inputs shown, with ${formatNumber(best.capacity, 4)} bits.`,
      ],
      drawing: {
        kind: "transitions",
        data: {
          sides: ["input", "output"],
          frames: [
            ...tables.map((table) => ({ ...channelFrame(even, rows), table })),
            { ...channelFrame(wide ? even : best.input, rows), table: matrix },
          ],
        },
      },
      ending: {
        text: wide
          ? "The search of the next lesson, which knows nothing of symmetry, finds the same capacity."
          : "The capacity here comes from the search of the next lesson.",
        unit: "bits a use",
        bars: [
          { label: "Equally likely inputs", value: reached },
          { label: "The capacity", value: best.capacity, limit: true },
        ],
      },
    };
  },
});
