import {
  BadOptionsError,
  type CodecContext,
  defineModel,
  MAX_INTERVAL_TOTAL,
  type Model,
  type ModelDefinition,
} from "@bitloom/core";
import * as z from "zod/mini";
import { AdaptiveModel, DEFAULT_INCREMENT, DEFAULT_LIMIT, MAX_INCREMENT, MIN_LIMIT } from "./adaptive.js";
import { StaticModel } from "./static.js";

const MAX_WEIGHTS_TEXT = 4096;

export const adaptiveModel: ModelDefinition = defineModel({
  id: "adaptive",
  summary: "Order 0: counts the symbols as they come, and halves the counts to forget old ones.",
  options: z.strictObject({
    increment: z
      ._default(z.int().check(z.gte(1), z.lte(MAX_INCREMENT)), DEFAULT_INCREMENT)
      .check(z.describe("What a symbol's count, which starts at 1, gains each time it is seen.")),
    limit: z
      ._default(z.int().check(z.gte(MIN_LIMIT), z.lte(MAX_INTERVAL_TOTAL)), DEFAULT_LIMIT)
      .check(z.describe("The counts are halved when their sum passes this.")),
  }),
  implied: { increment: 16, limit: 65_536 },
  examples: [
    { increment: 1, limit: MAX_INTERVAL_TOTAL },
    { increment: MAX_INCREMENT, limit: MIN_LIMIT },
  ],
  create: (options, { alphabetSize, trace }) => new AdaptiveModel(alphabetSize, { ...options, trace }),
});

export const staticModel: ModelDefinition = defineModel({
  id: "static",
  summary: "Fixed probabilities that you give; equal ones by default.",
  options: z.strictObject({
    weights: z
      .optional(z.string().check(z.maxLength(MAX_WEIGHTS_TEXT)))
      .check(z.describe("The weights of the symbols from 0 up, joined by _, as in 0.1_0.6_0.3 or 1/3_2/3.")),
  }),
  create({ weights }, { alphabetSize, trace }) {
    const given = weights?.trim().split(/[\s_;]+/) ?? new Array<number>(alphabetSize).fill(1);
    if (given.length <= alphabetSize) return new StaticModel(given, { trace });
    throw new BadOptionsError(`the model static has ${given.length} weights for ${alphabetSize} symbols.`);
  },
});

/** The option `model` of a stage that takes any registered model. */
export function modelOption(): z.ZodMiniDefault<z.ZodMiniString<string>> {
  return z
    ._default(z.string(), "adaptive")
    .check(z.describe("The id of a registered model. Set its options as model.NAME."));
}

/** A fresh instance of a stage's model. Outside a registry, only the default is known. */
export function stageModel(id: string, { createModel, alphabetSize = 256, trace }: CodecContext): Model {
  if (createModel) return createModel(alphabetSize);
  if (id === adaptiveModel.id) return new AdaptiveModel(alphabetSize, { trace });
  throw new BadOptionsError(`the model ${id} must come from a registry, or from createModel in the context.`);
}
