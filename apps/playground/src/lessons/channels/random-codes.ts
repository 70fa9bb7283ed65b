import { bscChannel, randomCode } from "@bitloom/channel";
import { createRandom } from "@bitloom/core";
import { binarySymmetricCapacity } from "@bitloom/measures";
import { defineLesson } from "../../course/lesson.js";
import { formatNumber } from "../../format.js";

const DATA_BITS = [1, 2, 4, 6, 8, 10];
/** Each size is tried with this many codes, and this many words through each. */
const [CODES, WORDS] = [20, 60];

/** The share of words that are not decoded to the one that was sent. A tie counts as a failure. */
function failureRate(n: number, k: number, p: number): number {
  const random = createRandom(k);
  const channel = bscChannel({ p }, random);
  let failures = 0;
  for (let seed = 0; seed < CODES; seed++) {
    const code = randomCode({ n, k, seed });
    for (let word = 0; word < WORDS; word++) {
      const index = random.below(code.size);
      const arrived = Uint8Array.from(channel.send(code.encode(index)), (value) => Number(value < 0));
      failures += Number(code.decode(arrived).index !== index);
    }
  }
  return failures / (CODES * WORDS);
}

export default defineLesson({
  intro: [
    "Shannon did not build a good code. He drew all 2ᵏ codewords by tossing coins, decoded to the nearest, and worked out the average error. The noise moves a word by about pn flips, and the chance that another codeword lies as near is about 2ᵏ⁻ⁿᶜ, where C is the capacity.",
    "So at any rate k/n below C the errors vanish as the words grow long, and some code is at least as good as the average. That is the coding theorem. Raise the noise until the capacity is below the rate, and longer words make things worse.",
  ],
  fields: {
    p: { kind: "slider", label: "Probability of a flip", initial: "0.08", min: 0.01, max: 0.4, step: 0.01 },
    length: {
      kind: "choice",
      label: "Rate",
      initial: "4",
      options: [
        ["2", "1/2"],
        ["3", "1/3"],
        ["4", "1/4"],
      ],
    },
  },
  manual: "algorithms/channel.md#small-codes-and-bounds",
  source: "packages/channel/src/linear/constructions.ts",
  code: `import { randomCode } from "@bitloom/channel";

const code = randomCode({ n: 32, k: 8, seed: 1 });
const word = code.encode(200);
for (const position of [3, 17]) word[position] ^= 1;
console.log(code.size, code.decode(word).index); // 256 200`,

  run(values) {
    const [p, stretch] = [Number(values.p), Number(values.length)];
    const capacity = binarySymmetricCapacity(p);
    const points = DATA_BITS.map((k, index) => ({
      x: stretch * k,
      y: failureRate(stretch * k, k, p),
      step: index + 1,
    }));
    const uncoded = DATA_BITS.map((k) => ({ x: stretch * k, y: 1 - (1 - p) ** k }));
    return {
      steps: [
        `The rate is 1/${stretch} and the capacity is ${formatNumber(capacity)}. With no code, a longer message is ever more likely to have an error.`,
        ...points.map(
          ({ x, y }, index) =>
            `${CODES} random codes, each of ${2 ** DATA_BITS[index]} words of ${x} bits: ${Math.round(y * CODES * WORDS)} of ${CODES * WORDS} messages are wrong or in doubt.`,
        ),
      ],
      drawing: {
        kind: "plot",
        data: {
          label: "The share of failed messages against the length of the codewords",
          x: { label: "Bits in a codeword, n" },
          y: {
            label: "Share of failed messages",
            domain: [0, Math.max(...[...points, ...uncoded].map(({ y }) => y))],
          },
          series: [
            { name: "the same data with no code", colour: "muted", mark: "dashed", points: uncoded },
            { name: "random codes", colour: "accent", mark: "dotted", points },
          ],
        },
      },
      ending: {
        text:
          1 / stretch < capacity
            ? "The rate is below the capacity, so the failures go to 0 in the end, though slowly if it is near. The catch is the decoder, which tries all 2ᵏ words. The codes that follow have structure that spares it."
            : "The rate is above the capacity, so as the words grow, nearly every message fails.",
        unit: "data bits for each bit sent",
        bars: [
          { label: "The rate", value: 1 / stretch },
          { label: "The capacity", value: capacity, limit: true },
        ],
      },
    };
  },
});
