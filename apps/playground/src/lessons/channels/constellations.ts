import { fromBits, type Modulation, modem, toBits } from "@bitloom/channel";
import { createRandom } from "@bitloom/core";
import { constellationCapacity, constellationErrorRate, gaussianCapacity } from "@bitloom/measures";
import type { Drawings } from "../../course/lesson.js";
import { defineLesson } from "../../course/lesson.js";
import { formatNumber } from "../../format.js";
import { count, readBytes, toText } from "./shared/words.js";

type Picture = Drawings["constellation"];

const MAX_BYTES = 12;
const LATER_COUNTS = [100, 400, 1000];
/** Beyond the edge of the drawing. */
const FAR = 3;

/** The lines halfway between neighbouring points: spokes for points on a circle, and otherwise a grid. */
function bordersOf(points: Picture["points"], round: boolean): Picture["borders"] {
  if (round)
    return points.map((_, index) => {
      const angle = (2 * Math.PI * (index + 0.5)) / points.length;
      return [
        [0, 0],
        [FAR * Math.cos(angle), FAR * Math.sin(angle)],
      ];
    });
  const middles = (axis: number): number[] => {
    const levels = [...new Set(points.map(({ place }) => place[axis]))].sort((left, right) => left - right);
    return levels.slice(1).map((level, index) => (level + levels[index]) / 2);
  };
  return [
    ...middles(0).map(
      (x) =>
        [
          [x, -FAR],
          [x, FAR],
        ] as const,
    ),
    ...middles(1).map(
      (y) =>
        [
          [-FAR, y],
          [FAR, y],
        ] as const,
    ),
  ];
}

export default defineLesson({
  intro: [
    "A radio sends a wave whose amplitude and phase make a point in the plane. With 2ᵐ points to choose from, each symbol carries m bits. Noise moves the point, and the receiver takes the nearest.",
    "More points carry more bits, but at the same energy they stand closer. Their labels follow Gray's code, so that neighbours differ in one bit and most slips cost only that one. Eb/N₀ is the energy of a bit over the density of the noise.",
  ],
  fields: {
    text: { kind: "text", label: "Text", initial: "Wi-Fi" },
    modulation: {
      kind: "choice",
      label: "Constellation",
      initial: "qam16",
      options: [
        ["bpsk", "BPSK"],
        ["qpsk", "QPSK"],
        ["psk8", "8-PSK"],
        ["qam16", "16-QAM"],
        ["qam64", "64-QAM"],
      ],
    },
    ebN0: { kind: "slider", label: "Eb/N₀, in dB", initial: "7", min: 0, max: 20 },
  },
  manual: "algorithms/channel.md#channels",
  source: "packages/channel/src/channels/modem.ts",
  code: `import { modem } from "@bitloom/channel";
import { constellationErrorRate } from "@bitloom/measures";

const { modulate, demodulate } = modem("qam16");
const noisy = modulate("1011").map((value) => value + 0.1);
console.log(demodulate(noisy, 0.05).map((soft) => (soft < 0 ? 1 : 0)).join("")); // 1011
console.log(constellationErrorRate(7, { modulation: "qam16" }).toFixed(3)); // 0.017`,

  run(values) {
    const text = toBits(readBytes(values.text, MAX_BYTES));
    const [modulation, ebN0] = [values.modulation as Modulation, Number(values.ebN0)];
    const { bitsPerSymbol, points: flat, modulate, demodulate } = modem(modulation);
    const counts = [0, Math.ceil(text.length / bitsPerSymbol), ...LATER_COUNTS];
    const random = createRandom(1);
    const bits = new Uint8Array(bitsPerSymbol * Math.max(...counts)).map(
      (_, at) => text[at] ?? random.below(2),
    );
    const esN0 = bitsPerSymbol * 10 ** (ebN0 / 10);
    const noisy = modulate(bits).map((value) => value + random.gaussian() / Math.sqrt(2 * esN0));
    // For next to no noise, the sign of each soft value is the bit of the nearest point.
    const decided = Uint8Array.from(demodulate(noisy, 1e-6), (soft) => Number(soft < 0));
    const labelOf = (word: Uint8Array, symbol: number): number =>
      Number.parseInt(word.subarray(bitsPerSymbol * symbol, bitsPerSymbol * (symbol + 1)).join(""), 2);
    const points = Array.from({ length: 2 ** bitsPerSymbol }, (_, label) => ({
      bits: label.toString(2).padStart(bitsPerSymbol, "0"),
      place: [flat[2 * label], flat[2 * label + 1]] as const,
    }));
    const symbols = Array.from({ length: noisy.length / 2 }, (_, symbol) => ({
      sent: labelOf(bits, symbol),
      place: [noisy[2 * symbol], noisy[2 * symbol + 1]] as const,
      wrong: labelOf(bits, symbol) !== labelOf(decided, symbol),
    }));
    const tally = (number: number): string => {
      const wrongBits = bits
        .subarray(0, bitsPerSymbol * number)
        .filter((bit, at) => bit !== decided[at]).length;
      return `${count(symbols.slice(0, number).filter(({ wrong }) => wrong).length, "slip")}, and ${wrongBits} of ${bitsPerSymbol * number} bits wrong`;
    };
    const theory = constellationErrorRate(ebN0, { modulation });
    return {
      steps: [
        `There are ${points.length} points, so each symbol carries ${count(bitsPerSymbol, "bit")}.`,
        `The text takes ${counts[1]} symbols, with ${tally(counts[1])}. It arrives as \`${toText(fromBits(decided.subarray(0, text.length)))}\`.`,
        ...LATER_COUNTS.map(
          (number) =>
            `Random bits follow. In ${number} symbols: ${tally(number)}. Theory expects ${formatNumber(theory * bitsPerSymbol * number, 1)} wrong bits.`,
        ),
      ],
      drawing: {
        kind: "constellation",
        data: { points, borders: bordersOf(points, modulation === "psk8"), symbols, counts },
      },
      ending: {
        text: "A code can deliver the second figure through these same points, with errors as rare as one likes. Where Shannon's limit is much higher, it is time for more points.",
        unit: "bits a symbol",
        bars: [
          { label: "Sent here, with no code", value: bitsPerSymbol },
          {
            label: "The capacity of these points",
            value: constellationCapacity(10 * Math.log10(esN0), { modulation }),
            limit: true,
          },
          {
            label: "The capacity of any signal of this energy",
            value: 2 * gaussianCapacity(esN0),
            limit: true,
          },
        ],
      },
    };
  },
});
