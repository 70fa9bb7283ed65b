import { defineModel, type ModelDefinition } from "@bitloom/core";
import * as z from "zod/mini";
import { integerOption, memoryNeeded, memoryOption } from "../options.js";
import { MIN_MEMORY } from "../settings.js";
import { CountingModel, type CountingRule, MAX_COUNTING_ORDER, MAX_WINDOW, windowBytes } from "./model.js";

const options = z.strictObject({
  order: integerOption(0, MAX_COUNTING_ORDER, 0, "How many earlier symbols select the counts."),
  window: integerOption(0, MAX_WINDOW, 0, "Counts only this many of the latest symbols; 0 counts them all."),
  memory: memoryOption(),
});

/** The tables of short contexts, which even one byte needs. */
const TABLES = 530_000;

const SUMMARIES: Readonly<Record<CountingRule, string>> = {
  laplace: "Laplace's rule: a letter seen c times in n has the probability (c + 1) / (n + M).",
  kt: "The Krichevsky-Trofimov estimator: a letter seen c times in n has the probability (2c + 1) / (2n + M).",
  "escape-a":
    "Method A: a letter seen c times in n has the probability c / (n + 1), and a new one needs an escape.",
  "escape-d":
    "Method D: a letter seen c times in n has the probability (2c - 1) / 2n, and a new one needs an escape.",
};

function countingModel(rule: CountingRule): ModelDefinition {
  return defineModel({
    id: rule,
    summary: SUMMARIES[rule],
    options,
    implied: { order: 0, window: 0, memory: 134_217_728 },
    examples: [{ order: 2 }, { order: 1, window: 100 }, { order: 8, window: 1000, memory: MIN_MEMORY }],
    // A byte adds at most `order` contexts and nine counts, and an order has only so many contexts.
    memory: (size, { order, window, memory }) =>
      windowBytes(order, window) +
      memoryNeeded(memory, Math.min(size, 256 ** (order + 1)), 64 * order + 144, order > 1 ? TABLES : 0),
    create: (settings, context) => new CountingModel(rule, { ...settings, ...context }),
  });
}

export const laplaceModel: ModelDefinition = countingModel("laplace");
export const ktModel: ModelDefinition = countingModel("kt");
export const escapeAModel: ModelDefinition = countingModel("escape-a");
export const escapeDModel: ModelDefinition = countingModel("escape-d");
export const countingModels: readonly ModelDefinition[] = [laplaceModel, ktModel, escapeAModel, escapeDModel];
