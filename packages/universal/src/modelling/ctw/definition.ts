import { defineModel, type ModelDefinition } from "@bitloom/core";
import * as z from "zod/mini";
import { integerOption, memoryNeeded, memoryOption } from "../options.js";
import { MIN_MEMORY } from "../settings.js";
import { CtwModel, DEFAULT_DEPTH, DEFAULT_PRIOR, MAX_DEPTH, MAX_PRIOR } from "./model.js";

/** The tables of short contexts and a slab for each depth, which even one byte needs. */
const TABLES = 1_100_000;

export const ctwModel: ModelDefinition = defineModel({
  id: "ctw",
  summary:
    "Context-tree weighting: mixes every tree of contexts up to a depth, by how well each has predicted.",
  options: z.strictObject({
    depth: integerOption(0, MAX_DEPTH, DEFAULT_DEPTH, "The longest context, in symbols."),
    prior: integerOption(
      1,
      MAX_PRIOR,
      DEFAULT_PRIOR,
      "Every count starts at 1/prior: 2 is the Krichevsky-Trofimov rule, and more suits text.",
    ),
    memory: memoryOption(),
  }),
  implied: { depth: 6, prior: 16, memory: 134_217_728 },
  examples: [
    { depth: 2, prior: 2 },
    { depth: 12, memory: MIN_MEMORY },
  ],
  // At each depth, a byte adds at most two contexts, of 64 bytes with their outgrown tables, and 140 bytes of
  // nodes, or 590 in the shortest contexts.
  memory: (size, { depth, memory }) => memoryNeeded(memory, size, 272 * (depth + 4), TABLES),
  create: (settings, context) => new CtwModel({ ...settings, ...context }),
});
