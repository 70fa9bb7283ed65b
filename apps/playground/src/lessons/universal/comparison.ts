import { formatCount } from "@bitloom/core";
import { empiricalEntropy } from "@bitloom/measures";
import { defineLesson } from "../../course/lesson.js";
import { bitsOf } from "../stages.js";
import { PROVERB, readText } from "../texts.js";
import { figure } from "../wording.js";

const [MAX_LETTERS, LETTER_BITS] = [2000, 8];
const METHODS = [
  ["Two-pass Huffman", "huffman:table=levels"],
  ["Enumerative", "enumerative"],
  ["Adaptive, adding 1/2", "kt"],
  ["Escapes, method D", "escape-d"],
  ["Interval coding", "interval-code"],
  ["LZSS", "lzss:window=1024"],
  ["LZFG", "lzfg"],
  ["LZW", "lzw"],
  ["Block sorting", "bwt-stack"],
  ["Distance coding, after sorting", "bwt-distance"],
  ["PPM, method D", "ppm:order=5,escape=d,update=full"],
] as const;

export default defineLesson({
  intro: [
    "Here are the methods of this part on one text, over an alphabet of 256 letters. The first five see only how often or how lately each letter has come. The others see strings and contexts.",
    "A short text mostly measures how fast a method learns, so paste a longer one too. No method wins everywhere: there are not enough short words for that, and whatever shortens some texts must lengthen others. Size is also only one cost. Copying methods decode far faster than PPM, as the Compare view shows.",
  ],
  fields: {
    text: { kind: "text", label: "Your text: paste up to 2,000 letters", initial: PROVERB, rows: 2 },
  },
  manual: "guides/explain.md#comparing-methods",
  source: "packages/registry/src/explain/explain.ts",
  code: `import { explain } from "@bitloom/registry";
import { createRegistry } from "bitloom";

const text = new TextEncoder().encode("${PROVERB}");
const methods = ["kt", "lzw", "bwt-stack", "ppm:order=5,escape=d,update=full"];
console.log(methods.map((method) => explain(createRegistry(), method, text).bits)); // [ 323, 291, 255, 231 ]`,

  run(values) {
    const text = readText(values.text, "bytes", MAX_LETTERS);
    const { length } = text.symbols;
    const results = [
      { name: "With no compression", bits: LETTER_BITS * length },
      ...METHODS.map(([name, pipeline]) => ({ name, bits: bitsOf(pipeline, text) })),
    ];
    const [best] = results.toSorted((left, right) => left.bits - right.bits);
    return {
      steps: results.map(
        ({ name, bits }) => `${name}: ${formatCount(bits)} bits, or ${figure(bits / length, 2)} a letter.`,
      ),
      drawing: {
        kind: "table",
        data: {
          label: "The methods",
          head: ["method", "bits"],
          rows: results.map(({ name, bits }, step) => ({
            cells: [name, formatCount(bits)],
            bar: bits,
            step,
          })),
        },
      },
      ending: {
        text: "The entropy of the frequencies is what a coder without memory would need if it were told them for nothing. A universal method pays to learn, and can win that back only from the order of the letters.",
        unit: "bits a letter",
        bars: [
          { label: `The best here. ${best.name}`, value: best.bits / length },
          { label: "The entropy of the frequencies", value: empiricalEntropy(text.symbols), limit: true },
        ],
      },
    };
  },
});
