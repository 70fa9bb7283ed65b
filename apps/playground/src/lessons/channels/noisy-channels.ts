import {
  becChannel,
  bscChannel,
  bsecChannel,
  burstChannel,
  type Channel,
  fromBits,
  matrixChannel,
  toBits,
} from "@bitloom/channel";
import { createRandom, type Random } from "@bitloom/core";
import { binarySymmetricCapacity, burstCapacity, zChannelCapacity } from "@bitloom/measures";
import type { SymbolRow } from "../../course/drawings/channels/symbol-rows.js";
import { defineLesson } from "../../course/lesson.js";
import { count, readBytes, toText, wordRow } from "./shared/words.js";

const [MAX_BYTES, BURST_LENGTH] = [12, 8];

const MODELS: Record<string, (p: number, random: Random) => [Channel, capacity: number, remark: string]> = {
  bsc: (p, random) => [
    bscChannel({ p }, random),
    binarySymmetricCapacity(p),
    "The capacity is 1 − h(p). What is lost, h(p), is the cost of finding out which bits are wrong.",
  ],
  bec: (p, random) => [
    becChannel({ p }, random),
    binarySymmetricCapacity(0, p),
    "The capacity is 1 − p: only the erased bits are lost, although the sender never learns which they are.",
  ],
  bsec: (p, random) => [
    bsecChannel({ p: p / 2, e: p / 2 }, random),
    binarySymmetricCapacity(p / 2, p / 2),
    "Half of the damage is flips and half is erasures, so the capacity lies between those of the two.",
  ],
  z: (p, random) => [
    matrixChannel(
      {
        rows: [
          [1, 0],
          [p, 1 - p],
        ],
      },
      random,
    ),
    zChannelCapacity(p),
    "A 0 always arrives safely, so the capacity is reached by sending 0 a little more often than 1.",
  ],
  burst(p, random) {
    // Half of the bits in a burst are wrong, so bursts must cover a share 2p of the time.
    const settings = { p: (2 * p) / (BURST_LENGTH * (1 - 2 * p)), length: BURST_LENGTH, bad: 0.5, good: 0 };
    return [
      burstChannel(settings, random),
      burstCapacity(settings).capacity,
      "On average as many bits are wrong as on the symmetric channel. But one error warns of the next, so the capacity is higher.",
    ];
  },
};

export default defineLesson({
  intro: [
    "A channel is described by the probability of each output, given the input. The binary symmetric channel flips each bit with probability p. The erasure channel loses it instead, and says so. Both are memoryless: each bit meets its fate alone. A channel with memory makes its errors in bursts.",
    "Shannon found that every such channel has a capacity: so many data bits for each bit sent can be delivered with errors as rare as one likes, and no more. The rest of this part shows why, and how.",
  ],
  fields: {
    text: { kind: "text", label: "Text", initial: "HELLO!" },
    channel: {
      kind: "choice",
      label: "Channel",
      initial: "bsc",
      options: [
        ["bsc", "Symmetric: flips"],
        ["bec", "Erasures"],
        ["bsec", "Flips and erasures"],
        ["z", "Z: only a 1 can flip"],
        ["burst", "Bursts of flips"],
      ],
    },
    p: { kind: "slider", label: "Noise p", initial: "0.11", min: 0.01, max: 0.4, step: 0.01 },
    seed: { kind: "slider", label: "Draw of the noise", initial: "1", min: 1, max: 20 },
  },
  manual: "algorithms/channel.md#channels",
  source: "packages/channel/src/channels/discrete.ts",
  code: `import { bscChannel } from "@bitloom/channel";
import { createRandom } from "@bitloom/core";
import { binarySymmetricCapacity } from "@bitloom/measures";

const channel = bscChannel({ p: 0.11 }, createRandom(1));
const { flipped } = channel.damage(new Uint8Array(100_000));
console.log((flipped / 800_000).toFixed(2)); // 0.11
console.log(binarySymmetricCapacity(0.11).toFixed(3)); // 0.500`,

  run(values) {
    const bytes = readBytes(values.text, MAX_BYTES);
    const [channel, capacity, remark] = MODELS[values.channel](
      Number(values.p),
      createRandom(Number(values.seed)),
    );
    const sent = toBits(bytes);
    const soft = channel.send(sent);
    const bits = Uint8Array.from(soft, (value) => Number(value < 0));
    const cells = Array.from(soft, (value, at) => (value === 0 ? "?" : String(bits[at])));
    const tones = cells.map((cell, at) => (cell === "?" ? "now" : bits[at] === sent[at] ? undefined : "bad"));
    const rowsAfter = (done: number): SymbolRow[] => [
      {
        ...wordRow("sent", sent),
        tones: Array.from(sent, (_, at) => (at >> 3 === done - 1 ? "done" : undefined)),
      },
      {
        label: "arrived",
        cells: cells.map((cell, at) => (at < 8 * done ? cell : "")),
        tones: tones.slice(0, 8 * done),
      },
    ];
    const damageIn = (byte: number, tone: string): number =>
      tones.slice(8 * byte, 8 * byte + 8).filter((other) => other === tone).length;
    const received = fromBits(bits).map((value, byte) =>
      damageIn(byte, "now") > 0 ? "?".charCodeAt(0) : value,
    );
    const steps = [
      `The text is ${sent.length} bits. They go through the channel a byte at a time, with no code.`,
      ...Array.from(bytes, (_, byte) => {
        const damage = [
          [damageIn(byte, "bad"), "flipped"] as const,
          [damageIn(byte, "now"), "erased"] as const,
        ]
          .filter(([number]) => number > 0)
          .map(([number, fate]) => `${count(number, "bit")} ${fate}`);
        return `Byte ${byte + 1} arrives ${damage.length > 0 ? `with ${damage.join(" and ")}` : "intact"}. The receiver has \`${toText(received.subarray(0, byte + 1))}\`.`;
      }),
    ];
    return {
      steps,
      drawing: {
        kind: "symbol-rows",
        data: {
          frames: steps.map((_, done) => ({ rows: rowsAfter(done) })),
          group: 8,
          hint: "A red bit was flipped, which the receiver cannot see. A ? was erased, which it can.",
        },
      },
      ending: {
        text: remark,
        unit: "data bits for each bit sent",
        bars: [
          { label: "Sent here, with errors", value: 1 },
          { label: "The capacity", value: capacity, limit: true },
        ],
      },
    };
  },
});
