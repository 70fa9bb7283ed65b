import type { Prediction } from "../../course/drawings/prediction.js";
import { defineLesson } from "../../course/lesson.js";
import { ofKind } from "../../steps/scene.js";
import { bitsOf, traceOf } from "../stages.js";
import { alphabetField, countLetters, PROVERB, readText, textField, textTape } from "../texts.js";
import { count, figure, quote } from "../wording.js";
import { chancesAt, MAX_LETTERS, restOf } from "./shared/counting.js";
import { besideEntropy } from "./shared/long-run.js";

export default defineLesson({
  intro: [
    "No table need be sent at all. Let both sides estimate the next letter from the letters so far, and give that estimate to an arithmetic coder. The decoder has seen the same letters, so it makes the same estimate.",
    "No letter may get the probability 0. If a letter has come c times in n, and the alphabet has M, Laplace gives it (c + 1)/(n + M). Krichevsky and Trofimov add only a half to each count, (2c + 1)/(2n + M), which is close to the best that can be done in the worst case. Choose 256 letters to see the weakness of both.",
  ],
  fields: {
    text: textField("abracadabra_abracadabra"),
    rule: {
      kind: "choice",
      label: "Add to each count",
      initial: "laplace",
      options: [
        ["laplace", "1"],
        ["kt", "1/2"],
      ],
    },
    alphabet: alphabetField("own"),
  },
  manual: "algorithms/models.md#counting-models",
  source: "packages/universal/src/modelling/counting/model.ts",
  code: `import { measureInformation } from "@bitloom/entropy-coders";
import { CountingModel } from "@bitloom/universal";

const text = new TextEncoder().encode("${PROVERB}");
console.log(measureInformation(text, new CountingModel("laplace")).toFixed(3)); // 341.923
console.log(measureInformation(text, new CountingModel("kt")).toFixed(3)); // 321.626`,

  run(values) {
    const [text, rule] = [
      readText(values.text, values.alphabet, MAX_LETTERS),
      values.rule === "kt" ? "kt" : "laplace",
    ] as const;
    const { symbols, letters } = text;
    const used = [...new Set(symbols.toSorted())];
    const coded = ofKind(traceOf(rule, text).steps, "symbol");
    const predictionAt = (position: number, coming?: number): Prediction => {
      const [chances, counts] = [
        chancesAt(rule, text, position, used),
        countLetters(text, symbols.subarray(0, position)),
      ];
      const rows = used.map((symbol, index) => ({
        name: letters[symbol],
        count: counts[symbol],
        probability: chances[index],
        comes: symbol === coming,
      }));
      return used.length < letters.length
        ? [...rows, { name: "others", count: 0, probability: restOf(chances) }]
        : rows;
    };
    return {
      steps: [
        `Nothing has been seen, so all ${letters.length} letters are equally likely.`,
        ...coded.map(({ symbol, probability = [1, 1], bits = 0 }, position) => {
          const seen = countLetters(text, symbols.subarray(0, position))[symbol];
          return `${quote(letters[symbol])} has come ${count(seen, "time")} in ${position}, so it gets the probability ${probability.join("/")}, and costs ${count(bits, "bit", 2)}.`;
        }),
      ],
      drawing: {
        kind: "prediction",
        data: [predictionAt(0), ...coded.map(({ symbol }, position) => predictionAt(position, symbol))],
      },
      tapes: [
        textTape(
          text,
          coded.map(({ bits = 0 }) => figure(bits, 1)),
          "The text, and the bits of each letter",
        ),
      ],
      ending: besideEntropy(
        `range:model=${rule}`,
        text,
        bitsOf(rule, text),
        "Learning costs about half of log n bits for each letter of the alphabet, much as sending the counts would.",
      ),
    };
  },
});
