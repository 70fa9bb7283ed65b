import { type BlockCode, bchCode, golayCode, hammingBound, reedMullerCode } from "@bitloom/channel";
import { defineLesson } from "../../course/lesson.js";
import { formatNumber } from "../../format.js";
import {
  arrivedRow,
  count,
  decodedRow,
  flipBits,
  listPlaces,
  readBits,
  readDamage,
  wordRow,
} from "./shared/words.js";

const CYCLIC =
  "Its codewords are the multiples of a polynomial with chosen roots, and the decoder solves equations for the places of the errors.";
const CODES: Record<string, () => [BlockCode, how: string]> = {
  golay: () => [
    golayCode(),
    "It is perfect: every word is within 3 of exactly one codeword, so its decoder never gives up, even when it should.",
  ],
  "bch-15": () => [bchCode({ n: 15, k: 7 }), CYCLIC],
  "bch-31": () => [bchCode({ n: 31, k: 16 }), CYCLIC],
  "reed-muller": () => [
    reedMullerCode({ r: 1, m: 5 }),
    "Its codewords are the truth tables of the affine functions of 5 bits. It carried Mariner 9's pictures from Mars.",
  ],
};

export default defineLesson({
  intro: [
    "A table of syndromes doubles with each check bit. These codes have algebra that finds several errors without one. Each promises to correct every pattern of up to t errors, where its distance is at least 2t + 1.",
    "Past that radius there is no promise. The word may fall between the balls, and the decoder gives up. Or it may fall into another codeword's ball, and the decoder reports success with the wrong data. Add errors until you have seen both.",
  ],
  fields: {
    code: {
      kind: "choice",
      label: "Code",
      initial: "bch-15",
      options: [
        ["bch-15", "BCH (15, 7)"],
        ["bch-31", "BCH (31, 16)"],
        ["golay", "Golay (23, 12)"],
        ["reed-muller", "Reed-Muller (32, 6)"],
      ],
    },
    data: { kind: "text", label: "Data bits; zeros fill the rest", initial: "101101" },
    damage: { kind: "hidden", label: "Flipped bits", initial: "3 11" },
  },
  manual: "algorithms/modern-codes.md#bch-and-cyclic-codes",
  source: "packages/channel/src/bch/algebraic.ts",
  code: `import { bchCode } from "@bitloom/channel";

const code = bchCode({ n: 15, k: 7 });
const word = code.encode("1011010");
for (const position of [2, 10]) word[position] ^= 1;
console.log(code.t, code.decode(word).positions.join(" ")); // 2 2 10`,

  run(values) {
    const [code, how] = CODES[values.code]();
    const { n, k, distance } = code;
    const data = readBits(values.data, "the data", 1, k).padEnd(k, "0");
    const sent = code.encode(data);
    const damage = readDamage(values.damage, n);
    const arrived = flipBits(sent, damage);
    const result = code.decode(arrived);
    const radius = Math.floor((distance - 1) / 2);
    const top = [wordRow("sent", sent), arrivedRow(arrived, sent)];
    const rows = result.ok ? [...top, decodedRow(result.codeword, sent, arrived)] : top;
    const [found, verdict] = result.ok
      ? [
          result.corrected > 0
            ? `The decoder finds a codeword at distance ${result.corrected}, by flipping ${listPlaces("bit", result.positions)}.`
            : "The word that arrived is a codeword.",
          `Its data is \`${result.message.join("")}\`, which is ${result.message.join("") === data ? "right" : "wrong. The word fell into another codeword's ball, and the decoder cannot tell"}.`,
        ]
      : [
          `No codeword is within ${radius} of the word that arrived.`,
          "The decoder says that it has failed, which is better than a wrong answer.",
        ];
    return {
      steps: [
        `This code has distance ${distance}, so it corrects ${radius} errors. The word arrives with ${count(damage.length, "error")}. Click its bits to change that.`,
        found,
        verdict,
      ],
      drawing: {
        kind: "symbol-rows",
        data: {
          frames: [{ rows: top }, { rows }, { rows }],
          hint: "Click a bit that arrived to flip it. A green bit was mended, and a red one is wrong.",
        },
      },
      ending: {
        text: `${how} Its rate is ${formatNumber(k / n, 2)}.`,
        unit: "data bits in a codeword",
        bars: [
          { label: "This code", value: k },
          {
            label: `Hamming's bound, for ${radius} errors in ${n} bits`,
            value: Math.log2(Number(hammingBound({ n, distance }))),
            limit: true,
          },
        ],
      },
    };
  },
});
