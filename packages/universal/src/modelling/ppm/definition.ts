import { defineModel, type ModelDefinition } from "@bitloom/core";
import * as z from "zod/mini";
import { integerOption, memoryNeeded, memoryOption } from "../options.js";
import { MIN_MEMORY } from "../settings.js";
import { DEFAULT_PPM_ORDER, ESCAPE_METHODS, MAX_PPM_ORDER, PpmModel, UPDATE_RULES } from "./model.js";

export const ppmModel: ModelDefinition = defineModel({
  id: "ppm",
  summary: "Prediction by partial matching: codes a symbol in the longest context that has seen it.",
  options: z.strictObject({
    order: integerOption(0, MAX_PPM_ORDER, DEFAULT_PPM_ORDER, "The longest context, in symbols."),
    escape: z
      ._default(z.enum(ESCAPE_METHODS), "learned")
      .check(
        z.describe("How likely an escape is: by method A, C or D, or as learned from the escapes so far."),
      ),
    update: z
      ._default(z.enum(UPDATE_RULES), "visited")
      .check(z.describe("Counts a symbol in every order, or only in those that were visited to code it.")),
    exclusions: z
      ._default(z.boolean(), true)
      .check(z.describe("Leaves the letters of a context that escaped out of shorter ones.")),
    memory: memoryOption(),
  }),
  implied: { order: 5, escape: "learned", update: "visited", exclusions: true, memory: 134_217_728 },
  examples: [
    { order: 5, escape: "a", update: "full" },
    { order: 5, escape: "d", update: "full" },
    { order: 2, escape: "c", exclusions: false },
    { order: 16, memory: MIN_MEMORY },
  ],
  // In each order, a symbol adds at most one context of 16 bytes and one entry, of 32 with its outgrown blocks.
  memory: (size, { order, memory }) => memoryNeeded(memory, size, 48 * (order + 1)),
  create: (settings, context) => new PpmModel({ ...settings, ...context }),
});
