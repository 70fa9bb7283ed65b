import { BitWriter } from "@bitloom/bitio";
import { ArithmeticEncoder, measureInformation, StaticModel } from "@bitloom/entropy-coders";
import { defineLesson } from "../../course/lesson.js";
import { ofKind } from "../../steps/scene.js";
import { readSource, weightsField } from "../sources.js";
import { traceOf } from "../stages.js";
import { count } from "../wording.js";
import { readMessageOf, staticModel } from "./shared/messages.js";

export default defineLesson({
  intro: [
    "Exact fractions grow with the message. A real coder keeps its interval in two integers of t bits, rounds each division down, and stretches the interval whenever it can.",
    "If the interval lies in the lower half, the next bit must be 0: write it, and double that half. In the upper half, write 1. If it lies in the middle half, the bit is not known yet, but the one after it will be its opposite: double the middle, and count one bit as pending.",
  ],
  fields: {
    weights: weightsField("3 2 3 2 2", "Counts of a, b, c…"),
    message: { kind: "text", label: "Your message", initial: "dae" },
    precision: { kind: "slider", label: "Bits t", initial: "4", min: 4, max: 10 },
  },
  manual: "algorithms/coding.md#which-coder-to-choose",
  source: "packages/entropy-coders/src/arithmetic/coder.ts",
  code: `import { BitReader, BitWriter } from "@bitloom/bitio";
import { ArithmeticEncoder, StaticModel } from "@bitloom/entropy-coders";

const writer = new BitWriter();
const coder = new ArithmeticEncoder(writer, 4);
const model = new StaticModel([3, 2, 3, 2, 2]);
for (const symbol of [3, 0, 4]) model.encode(symbol, coder);
coder.finish();
console.log(new BitReader(writer.toBytes()).readBits(writer.length).toString(2)); // 1010101`,

  run(values) {
    const [source, precision] = [readSource(values.weights), Number(values.precision)];
    const message = readMessageOf(values.message, source);
    const { steps: events } = traceOf(`arithmetic:precision=${precision},${staticModel(source)}`, message);
    const [model, coder] = [
      new StaticModel(source.weights),
      new ArithmeticEncoder(new BitWriter(), precision),
    ];
    const size = 2 ** precision;
    const rows = [{ low: 0, high: size, label: "at the start" }];
    const steps = [`With ${precision} bits, the interval starts as the integers from 0 up to ${size}.`];
    const pieces = [];
    for (const { symbol, word = "" } of ofKind(events, "interval")) {
      model.encode(symbol, coder);
      const { narrowedLow, narrowedHigh, low, high, pending } = coder.state;
      const doublings = Math.log2((high - low) / (narrowedHigh - narrowedLow));
      rows.push({ low: narrowedLow, high: narrowedHigh, label: `after ${source.letters[symbol]}` });
      steps.push(
        `\`${source.letters[symbol]}\` narrows the interval to [${narrowedLow}, ${narrowedHigh}).${doublings ? "" : " That lies in no half, so it stays as it is."}`,
      );
      if (doublings === 0) continue;
      if (word) pieces.push({ text: word, step: steps.length });
      rows.push({ low, high, label: word ? `writes ${word}` : "writes nothing yet" });
      steps.push(
        `It is doubled ${doublings === 1 ? "once" : `${doublings} times`}, to [${low}, ${high}). That writes ${word ? `\`${word}\`` : "nothing yet"}, and leaves ${pending ? count(pending, "bit") : "no bit"} pending.`,
      );
    }
    const closing = events.at(-1)?.word;
    if (closing) pieces.push({ text: closing, step: steps.length });
    steps.push(
      closing
        ? `To end, write \`${closing}\`, which points into the interval whatever follows.`
        : "The interval is the whole register, so no more bits are needed to end.",
    );
    return {
      steps,
      drawing: { kind: "registers", data: { size, rows } },
      tapes: [{ label: "The bits written", pieces }],
      ending: {
        text: "Rounding changes the probabilities a little, so one message may gain or lose by it. On average it loses, and less with each further bit of the register.",
        unit: "bits",
        bars: [
          {
            label: `With registers of ${precision} bits`,
            value: pieces.reduce((sum, { text }) => sum + text.length, 0),
          },
          {
            label: "The information of the message",
            value: measureInformation(message.symbols, model),
            limit: true,
          },
        ],
      },
    };
  },
});
