import { type IntervalDecoder, MAX_INTERVAL_TOTAL } from "@bitloom/core";
import {
  ExactArithmeticDecoder,
  exactArithmeticCode,
  type Fraction,
  StaticModel,
} from "@bitloom/entropy-coders";
import { DIRECTION, defineLesson } from "../../course/lesson.js";
import type { IntervalBar } from "../../steps/drawings/nested-intervals.js";
import { readSource, type TypedSource, weightsField } from "../sources.js";
import { textTape } from "../texts.js";
import { count, figure } from "../wording.js";
import { readMessageOf } from "./shared/messages.js";

/** The decimals shown beyond those that an interval's ends share, and the most that are shown at all. */
const [EXTRA_PLACES, MOST_PLACES] = [3, 12];

/** The ends of an exact interval, in enough decimals to tell them apart. */
function endsOf({ low, width }: { low: Fraction; width: Fraction }): Pick<IntervalBar, "low" | "high"> {
  const places = Math.ceil(-Math.log10(Number(width))) + EXTRA_PLACES;
  const [scale, denominator] = [10n ** BigInt(places), low.denominator * width.denominator];
  const decimal = (numerator: bigint): string => {
    if (numerator === denominator) return "1";
    const digits = String((numerator * scale) / denominator).padStart(places, "0");
    return places > MOST_PLACES ? `0.…${digits.slice(-MOST_PLACES)}` : `0.${digits}`.replace(/\.?0+$/, "");
  };
  const start = low.numerator * width.denominator;
  return { low: decimal(start), high: decimal(start + width.numerator * low.denominator) };
}

/** Runs the decoder, and notes where the word points within each of its intervals. */
function decode(
  word: string,
  length: number,
  { weights }: TypedSource,
): { symbols: number[]; points: number[] } {
  const [coder, model]: [IntervalDecoder, StaticModel] = [
    new ExactArithmeticDecoder(word),
    new StaticModel(weights),
  ];
  const point = (): number => coder.target(MAX_INTERVAL_TOTAL) / MAX_INTERVAL_TOTAL;
  const [symbols, points] = [[] as number[], [point()]];
  while (symbols.length < length) {
    symbols.push(model.decode(coder));
    points.push(point());
  }
  return { symbols, points };
}

export default defineLesson({
  intro: [
    "Start with the interval from 0 to 1, and divide it among the letters by their probabilities. Keep the part of the first letter, divide that in the same way, keep the part of the second, and so on. The last interval is as wide as the message is likely.",
    "The codeword is its middle, to ⌈−log width⌉ + 1 bits, as in the Gilbert-Moore code. So a whole message wastes under 2 bits, and a likely letter costs far less than one. The decoder, which is told the length, makes the same divisions and sees in which part the number lies.",
  ],
  fields: {
    weights: weightsField("0.1 0.6 0.3", "Probabilities of a, b, c…"),
    message: { kind: "text", label: "Your message", initial: "bcbab" },
    direction: DIRECTION,
  },
  manual: "algorithms/coding.md#which-coder-to-choose",
  source: "packages/entropy-coders/src/arithmetic/exact.ts",
  code: `import { exactArithmeticCode } from "@bitloom/entropy-coders";

const { low, width, word } = exactArithmeticCode("bcbab", { a: 0.1, b: 0.6, c: 0.3 });
console.log(Number(low), Number(width), word); // 0.53908 0.00648 100010101`,

  run(values) {
    const source = readSource(values.weights);
    const message = readMessageOf(values.message, source);
    const { weights, letters } = source;
    const { word, width } = exactArithmeticCode(message.symbols, weights);
    const read = decode(word, message.symbols.length, source);
    const decoding = values.direction === "decode";
    const symbols = decoding ? read.symbols : [...message.symbols];
    const parts = letters.map((name, symbol) => {
      const part = exactArithmeticCode([symbol], weights);
      return { name, from: Number(part.low), to: Number(part.low) + Number(part.width) };
    });
    const bars = read.points.map((point, index) => ({
      ...endsOf(exactArithmeticCode(symbols.slice(0, index), weights)),
      parts: index < symbols.length ? parts : [],
      chosen: symbols.at(index),
      point: decoding ? point : undefined,
    }));
    const narrowed = symbols.map((symbol, index) => {
      const kept = `the interval from ${bars[index + 1].low} to ${bars[index + 1].high}`;
      return decoding
        ? `The number lies in the part of \`${letters[symbol]}\`, so that is the next letter. Keep ${kept}.`
        : `\`${letters[symbol]}\` keeps its part: ${kept}.`;
    });
    const information = -Math.log2(Number(width));
    const number = figure(Number.parseInt(word, 2) / 2 ** word.length, MOST_PLACES);
    return {
      steps: decoding
        ? [
            `The word \`${word}\` is the binary fraction 0.${word}, or about ${number}. The pointer shows where it lies.`,
            ...narrowed,
          ]
        : [
            "The interval is from 0 to 1, divided among the letters by their probabilities.",
            ...narrowed,
            `The width is ${figure(Number(width), 5)}, so ${count(word.length, "bit")} of the middle are sure to point inside. The codeword is \`${word}\`.`,
          ],
      drawing: {
        kind: "intervals",
        data: {
          bars,
          point: read.points.at(-1),
          hint: "Each bar enlarges the marked part of the one above it.",
        },
      },
      tapes: decoding
        ? [
            {
              ...textTape({ ...message, symbols: Uint8Array.from(symbols) }, undefined, "The message so far"),
              ahead: false,
            },
          ]
        : [
            textTape(message, undefined, "The message"),
            {
              label: "The codeword, which is written at the end",
              pieces: [{ text: word, step: symbols.length + 1 }],
            },
          ],
      ending: {
        text: "The codeword is always within 2 bits of the message's information, however long the message is. Try `bbbbbbbbbbbbbbbb`, on which a code for single letters must spend 16 bits or more.",
        unit: "bits",
        bars: [
          { label: "The arithmetic codeword", value: word.length },
          { label: "The information of the message", value: information, limit: true },
        ],
      },
    };
  },
});
