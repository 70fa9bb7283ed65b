import type { Prediction } from "../../course/drawings/prediction.js";
import { defineLesson } from "../../course/lesson.js";
import { ofKind } from "../../steps/scene.js";
import { bitsOf, traceOf } from "../stages.js";
import { countLetters, PROVERB, readText, textField, textTape } from "../texts.js";
import { count, figure, quote } from "../wording.js";
import { chancesAt, MAX_LETTERS, restOf } from "./shared/counting.js";
import { besideEntropy } from "./shared/long-run.js";

export default defineLesson({
  intro: [
    "Most texts use few of the 256 letters, and adding to every count spends the probability on letters that never come. So count only the letters that have been seen, and keep one extra letter, the escape, which means “something new”. After an escape, all unseen letters are equally likely.",
    "Method A counts the escape as if it had come once: it gets 1/(n + 1), and a letter seen c times gets c/(n + 1). Method D takes half a count from each of the m letters seen and gives it to the escape: m/2n, and (2c − 1)/2n. So it expects more novelty where there has been more.",
  ],
  fields: {
    text: textField(PROVERB),
    rule: {
      kind: "choice",
      label: "Method",
      initial: "escape-a",
      options: [
        ["escape-a", "A"],
        ["escape-d", "D"],
      ],
    },
  },
  manual: "algorithms/models.md#counting-models",
  source: "packages/universal/src/modelling/counting/model.ts",
  code: `import { measureInformation } from "@bitloom/entropy-coders";
import { CountingModel } from "@bitloom/universal";

const text = new TextEncoder().encode("${PROVERB}");
console.log(measureInformation(text, new CountingModel("escape-a")).toFixed(3)); // 289.430
console.log(measureInformation(text, new CountingModel("escape-d")).toFixed(3)); // 278.620`,

  run(values) {
    const [text, rule] = [
      readText(values.text, "bytes", MAX_LETTERS),
      values.rule === "escape-d" ? "escape-d" : "escape-a",
    ] as const;
    const { symbols, letters } = text;
    const events = ofKind(traceOf(rule, text).steps, "symbol");
    const coded = Array.from(symbols, (symbol, position) => {
      const own = events.filter((event) => event.position === position);
      return {
        symbol,
        fractions: own.map(({ probability }) => probability?.join("/")),
        bits: own.reduce((sum, { bits = 0 }) => sum + bits, 0),
      };
    });
    const predictionAt = (position: number, coming?: number): Prediction => {
      const seen = [...new Set(symbols.subarray(0, position))];
      const [chances, counts] = [
        chancesAt(rule, text, position, seen),
        countLetters(text, symbols.subarray(0, position)),
      ];
      return [
        {
          name: "escape",
          probability: restOf(chances),
          comes: coming !== undefined && !seen.includes(coming),
        },
        ...seen.map((symbol, index) => ({
          name: letters[symbol],
          count: counts[symbol],
          probability: chances[index],
          comes: symbol === coming,
        })),
      ];
    };
    return {
      steps: [
        "Nothing has been seen, so the escape is certain.",
        ...coded.map(({ symbol, fractions, bits }, position) =>
          symbols.indexOf(symbol) < position
            ? `${quote(letters[symbol])} has been seen. It gets the probability ${fractions[0]}, and costs ${count(bits, "bit", 2)}.`
            : `${quote(letters[symbol])} is new. The escape has the probability ${fractions.at(-2) ?? 1}, and the letter then has ${fractions.at(-1)}. That costs ${count(bits, "bit", 2)}.`,
        ),
      ],
      drawing: {
        kind: "prediction",
        data: [predictionAt(0), ...coded.map(({ symbol }, position) => predictionAt(position, symbol))],
      },
      tapes: [
        textTape(
          text,
          coded.map(({ bits }) => figure(bits, 1)),
          "The text, and the bits of each letter",
        ),
      ],
      ending: besideEntropy(
        `range:model=${rule}`,
        text,
        bitsOf(rule, text),
        "Only the letters that occur have to be learned.",
      ),
    };
  },
});
