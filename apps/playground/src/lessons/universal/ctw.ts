import { defineLesson } from "../../course/lesson.js";
import { ofKind } from "../../steps/scene.js";
import { bitsOf, traceOf } from "../stages.js";
import { readText, type Text, textField, textTape } from "../texts.js";
import { count, figure } from "../wording.js";
import { besideEntropy } from "./shared/long-run.js";

const ORDERS = [
  [0, "muted"],
  [1, "rose"],
  [2, "teal"],
  [4, "amber"],
] as const;
const STAGE = "ctw:depth=4,prior=2";

/** The bits that a model has spent after each letter. */
function runningCost(stage: string, text: Text): { x: number; y: number; step: number }[] {
  const events = ofKind(traceOf(stage, text).steps, "symbol");
  return Array.from({ length: text.symbols.length + 1 }, (_, step) => ({
    x: step,
    y: events.reduce((sum, { position = 0, bits = 0 }) => (position < step ? sum + bits : sum), 0),
    step,
  }));
}

export default defineLesson({
  intro: [
    "Which order is right? Too short a context misses the pattern, and too long a one has too much to learn. Context-tree weighting does not choose. Each context gives half of its weight to its own counts, and half to the longer contexts that extend it.",
    "That mixes every tree of contexts up to some depth, and the mixture comes to follow the tree that has predicted best. It pays only about one bit for each node of that tree, for not having been told.",
  ],
  fields: { text: textField("011".repeat(16)) },
  manual: "algorithms/models.md#ctw",
  source: "packages/universal/src/modelling/ctw/model.ts",
  code: `import { measureInformation } from "@bitloom/entropy-coders";
import { CtwModel } from "@bitloom/universal";

const bits = [..."011".repeat(16)].map(Number);
const model = new CtwModel({ alphabetSize: 2, depth: 4, prior: 2 });
console.log(measureInformation(bits, model).toFixed(1)); // 14.7`,

  run(values) {
    const text = readText(values.text);
    const mixed = runningCost(STAGE, text);
    const fixed = ORDERS.map(([order, colour]) => ({
      name: `order ${order}`,
      colour,
      mark: "dashed" as const,
      points: runningCost(`kt:order=${order}`, text),
    }));
    return {
      steps: mixed.map(({ y }, step) => {
        if (step === 0)
          return "Four models of fixed orders race against the mixture, whose depth is 4. The lowest line is winning.";
        const [best] = fixed.toSorted((left, right) => left.points[step].y - right.points[step].y);
        return `After ${count(step, "letter")}, the mixture has spent ${count(y, "bit", 1)}. The best of the others is ${best.name}, with ${figure(best.points[step].y, 1)}.`;
      }),
      drawing: {
        kind: "plot",
        data: {
          label: "The bits that each model has spent",
          x: { label: "letters" },
          y: { label: "bits so far" },
          series: [...fixed, { name: "the mixture", colour: "accent", points: mixed }],
        },
      },
      tapes: [{ ...textTape(text), dense: true }],
      ending: besideEntropy(
        STAGE,
        text,
        bitsOf(STAGE, text),
        "On the shuffled text the mixture falls back to order 0, and loses next to nothing.",
      ),
    };
  },
});
