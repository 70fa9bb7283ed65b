import { type BlockCode, golayCode, hammingCode, LinearCode, repetitionCode } from "@bitloom/channel";
import { concatBytes } from "@bitloom/core";
import { hammingDistortion } from "@bitloom/lossy";
import { binaryRateDistortion, distortionAtRate } from "@bitloom/measures";
import type { SymbolRow } from "../../course/drawings/channels/symbol-rows.js";
import { defineLesson } from "../../course/lesson.js";
import { formatNumber } from "../../format.js";
import { count, readBits, wordRow } from "../channels/shared/words.js";

const MAX_BITS = 69;

const CODES: Record<string, () => BlockCode> = {
  repetition: () => repetitionCode({ n: 3 }),
  hamming: () => hammingCode(),
  golay: () => golayCode(),
};

/** The share of bits that change, over all blocks: every coset is as likely, and changes by its leader. */
function meanDistortion({ k, encode }: BlockCode): number {
  const generator = Array.from({ length: k }, (_, row) =>
    encode(Array.from({ length: k }, (_, at) => Number(at === row))),
  );
  const changes = concatBytes(new LinearCode({ generator }).cosetLeaders());
  return hammingDistortion(changes, new Uint8Array(changes.length));
}

export default defineLesson({
  intro: [
    "Fair coin tosses cannot be compressed without loss. But if a share D of them may come back wrong, R(D) = 1 − h(D) bits a toss are enough. For a coin of bias p it is h(p) − h(D).",
    "To get near that, run a channel code backwards: treat a block of tosses as a damaged codeword, find the nearest codeword, and keep only its data bits. The coding theorem for sources says that long, well chosen lists of words reach R(D), and its converse that nothing does better.",
  ],
  fields: {
    tosses: { kind: "text", label: "Tosses; zeros fill the last block", initial: "1011101 0010110 1110010" },
    code: {
      kind: "choice",
      label: "Code",
      initial: "hamming",
      options: [
        ["repetition", "Majority of 3"],
        ["hamming", "Hamming"],
        ["golay", "Golay"],
      ],
    },
  },
  manual: "algorithms/measures.md#rate-distortion",
  source: "packages/measures/src/rate-distortion/closed-forms.ts",
  code: `import { hammingCode } from "@bitloom/channel";
import { binaryRateDistortion } from "@bitloom/measures";

const code = hammingCode();
const { message } = code.decode("1011101");
console.log(message.join(""), code.encode(message).join("")); // 1101 1010101
// It keeps 4 bits of 7, or 0.571, and 1 in 8 comes back wrong.
console.log(binaryRateDistortion(0.5, 1 / 8).toFixed(3)); // 0.456`,

  run(values) {
    const code = CODES[values.code]();
    const { n, k } = code;
    const typed = readBits(values.tosses, "the tosses", 1, MAX_BITS);
    const tosses = Uint8Array.from(typed.padEnd(n * Math.ceil(typed.length / n), "0"), Number);
    const blocks = Array.from({ length: tosses.length / n }, (_, block) => {
      const result = code.decode(tosses.subarray(n * block, n * (block + 1)));
      const kept = result.ok ? result.message : result.guess;
      return { kept: kept.join(""), word: code.encode(kept), changed: result.ok ? result.corrected : n };
    });
    const restored = concatBytes(blocks.map(({ word }) => word));
    const rowsAfter = (done: number): SymbolRow[] => {
      const { cells, tones } = wordRow("restored", restored, tosses);
      return [
        {
          ...wordRow("tosses", tosses),
          tones: Array.from(tosses, (_, at) => (Math.floor(at / n) === done - 1 ? "now" : undefined)),
        },
        {
          label: "restored",
          cells: cells.map((cell, at) => (at < n * done ? cell : "")),
          tones: tones?.slice(0, n * done),
        },
      ];
    };
    const steps = [
      `Each block of ${n} tosses will be kept as ${count(k, "bit")}.`,
      ...blocks.map(
        ({ kept, changed }, block) =>
          `Block ${block + 1} is at distance ${changed} from the codeword of \`${kept}\`. Only that is kept.`,
      ),
    ];
    const frames = steps.map((_, done) => ({
      rows: rowsAfter(done),
      workings: [
        [
          "kept",
          blocks
            .slice(0, done)
            .map(({ kept }) => kept)
            .join(" ") || "nothing yet",
        ] as const,
      ],
    }));
    return {
      steps,
      drawing: {
        kind: "symbol-rows",
        data: { frames, group: n < 8 ? n : 1, hint: "A red toss comes back wrong." },
      },
      ending: {
        text: `The figures are means over all tosses of a fair coin, at the rate ${k}/${n}. Of these tosses, a share ${formatNumber(hammingDistortion(tosses, restored))} came back wrong.`,
        unit: "share of wrong tosses",
        bars: [
          { label: `Keeping ${k} of every ${n}, and guessing the rest`, value: (1 - k / n) / 2 },
          { label: "This code", value: meanDistortion(code) },
          {
            label: "The least at this rate",
            value: distortionAtRate((share) => binaryRateDistortion(0.5, share), [0, 0.5], k / n),
            limit: true,
          },
        ],
      },
    };
  },
});
