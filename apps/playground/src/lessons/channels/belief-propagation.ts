import { awgnChannel, ldpcCode } from "@bitloom/channel";
import { createRandom, equalBytes } from "@bitloom/core";
import { leastEbN0 } from "@bitloom/measures";
import { defineLesson } from "../../course/lesson.js";
import { formatNumber } from "../../format.js";
import { readItems } from "../input.js";
import { count, readBits } from "./shared/words.js";

const [MAX_CHECKS, MAX_BITS, MAX_PASSES] = [12, 16, 12];

export default defineLesson({
  intro: [
    "A low-density parity-check code has many checks, each on a few bits. Every bit starts with a belief from the channel. A check tells each of its bits what the others imply: that it is their sum, about as surely as the least sure of them. The bit adds that to its belief.",
    "No check hears its own last message back, which would count the same evidence twice. Here the checks speak in turn, and the passes stop when all hold. On a graph with no loops the beliefs become exact. With loops they are not, but on large sparse graphs they work very well.",
  ],
  fields: {
    matrix: {
      kind: "text",
      label: "Checks: a row of bits for each",
      initial:
        "110001000100 011000100010\n001100010001 000110001100\n100011000010 010001110000\n001010001001 100100100001",
      rows: 4,
    },
    ebN0: { kind: "slider", label: "Eb/N₀, in dB", initial: "2", min: -2, max: 8, step: 0.5 },
    seed: { kind: "slider", label: "Draw of the noise", initial: "4", min: 1, max: 50 },
  },
  manual: "algorithms/modern-codes.md#ldpc-codes-of-your-own",
  source: "packages/channel/kernels/ldpc.ts",
  code: `import { ldpcCode } from "@bitloom/channel";

const code = ldpcCode({ matrix: ["1101100", "1011010", "0111001"] });
// All zeros were sent, and the second bit leans the wrong way.
const soft = [3, -1, 2, 4, 3, 2, 3];
console.log(code.beliefs(soft).map((pass) => Math.sign(pass[1])).join(" ")); // -1 1
console.log(code.decodeSoft(soft).positions[0]); // 1`,

  run(values) {
    const matrix = readItems(values.matrix, "checks", MAX_CHECKS).map((row) =>
      readBits(row, "a check", 2, MAX_BITS),
    );
    const code = ldpcCode({ matrix, iterations: MAX_PASSES });
    const [ebN0, rate, random] = [Number(values.ebN0), code.k / code.n, createRandom(Number(values.seed))];
    const sent = code.encode(Array.from({ length: code.k }, () => random.below(2)));
    const soft = awgnChannel({ ebN0, rate }, random).send(sent);
    const checks = code.checks();
    const passes = code.beliefs(soft).map((beliefs) => ({
      beliefs: [...beliefs],
      holds: checks.map((bits) => bits.filter((bit) => beliefs[bit] < 0).length % 2 === 0),
    }));
    const result = code.decodeSoft(soft);
    let verdict = `The decoder gives up after ${MAX_PASSES} passes, and says so.`;
    if (result.ok)
      verdict = equalBytes(result.codeword, sent)
        ? "This is the codeword that was sent."
        : "This is a codeword, but not the one that was sent. A code this short is easily fooled.";
    return {
      steps: passes.map(({ beliefs, holds }, pass) => {
        const wrong = beliefs.filter((belief, bit) => (1 - 2 * sent[bit]) * belief <= 0).length;
        const state = `${count(wrong, "wrong bit")} and ${count(holds.filter((held) => !held).length, "failing check")}`;
        const sentence =
          pass === 0
            ? `A random codeword has come through Gaussian noise, with ${state}.`
            : `Pass ${pass}: every check has spoken to its bits, which leaves ${state}.`;
        return pass === passes.length - 1 ? `${sentence} ${verdict}` : sentence;
      }),
      drawing: { kind: "tanner-graph", data: { checks, sent: [...sent], passes } },
      ending: {
        text: `This code has ${code.k} data bits in ${code.n}, and fails on some draws well above the limit. Wi-Fi's LDPC codes have up to 1,944 bits, and are decoded in the same way.`,
        unit: "Eb/N₀ in dB",
        bars: [
          { label: "Used here", value: ebN0 },
          { label: `Shannon's limit at rate ${formatNumber(rate, 2)}`, value: leastEbN0(rate), limit: true },
        ],
      },
    };
  },
});
