import { defineLesson } from "../../course/lesson.js";
import { ofKind } from "../../steps/scene.js";
import { bitsOf, traceOf } from "../stages.js";
import { PROVERB, readText, textField, textTape } from "../texts.js";
import { count, figure, quote } from "../wording.js";
import { besideEntropy } from "./shared/long-run.js";

export default defineLesson({
  intro: [
    "The letters just before a letter, its context, say much about it. A long context predicts sharply, but has seldom been seen. PPM keeps counts for contexts of every length up to some order, and starts with the longest that has occurred before.",
    "If the letter has never followed that context, PPM codes an escape and tries the next shorter one. The letters that the longer context offered are now ruled out, so they are left out of the counts. Below the empty context, all unseen letters are equally likely.",
  ],
  fields: {
    text: textField(PROVERB),
    order: { kind: "slider", label: "Order", initial: "5", min: 0, max: 5 },
    escape: {
      kind: "choice",
      label: "Escape method",
      initial: "a",
      options: [
        ["a", "A"],
        ["d", "D"],
      ],
    },
  },
  manual: "algorithms/models.md#ppm",
  source: "packages/universal/src/modelling/ppm/model.ts",
  code: `import { measureInformation } from "@bitloom/entropy-coders";
import { PpmModel } from "@bitloom/universal";

const text = new TextEncoder().encode("${PROVERB}");
const model = new PpmModel({ order: 5, escape: "a", update: "full" });
console.log(measureInformation(text, model).toFixed(3)); // 248.386`,

  run(values) {
    const [text, stage] = [
      readText(values.text, "bytes"),
      `ppm:order=${values.order},escape=${values.escape},update=full`,
    ];
    const { steps, input } = traceOf(stage, text);
    const events = ofKind(steps, "symbol");
    const coded = input.map((symbol, position) => {
      const tries = events.filter((event) => event.position === position);
      return { symbol, position, tries, bits: tries.reduce((sum, { bits = 0 }) => sum + bits, 0) };
    });
    const named = (context: readonly number[]): string =>
      context.length > 0 ? quote(text.spell(context)) : "the empty context";
    const followers = (context: readonly number[], position: number): string => {
      const follows = (at: number): boolean =>
        context.every((symbol, index) => input[at - context.length + index] === symbol);
      return quote(
        input.flatMap((symbol, at) => (at < position && follows(at) ? text.letters[symbol] : [])).join(" "),
      );
    };
    return {
      steps: [
        "No context has been seen yet.",
        ...coded.map(({ symbol, position, tries, bits }) => {
          const [{ context: first = [] }, { context: last }, letter] = [
            tries[0],
            tries[tries.length - 1],
            quote(text.letters[symbol]),
          ];
          const known =
            first.length > 0
              ? `So far ${named(first)} has been followed by ${followers(first, position)}. `
              : "";
          const outcome = last ? `${letter} is found after ${named(last)}` : `${letter} is a new letter`;
          return `${known}${outcome}, with ${tries.length > 1 ? count(tries.length - 1, "escape") : "no escape"}. It costs ${count(bits, "bit", 2)}.`;
        }),
      ],
      drawing: {
        kind: "trace",
        data: {
          as: "contexts",
          input,
          steps: events,
          letters: text.letters,
          stops: [-1, ...coded.map(({ tries }) => events.indexOf(tries[tries.length - 1]))],
        },
      },
      tapes: [
        textTape(
          text,
          coded.map(({ bits }) => figure(bits, 1)),
          "The text, and the bits of each letter",
        ),
      ],
      ending: besideEntropy(
        stage,
        text,
        bitsOf(stage, text),
        "Contexts pay where the text repeats itself. Where they mean nothing, learning them is a loss: try order 0.",
      ),
    };
  },
});
