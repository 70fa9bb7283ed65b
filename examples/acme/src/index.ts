import {
  type Codec,
  defineCodec,
  defineModel,
  definePlugin,
  type ModelDefinition,
  type Plugin,
} from "@bitloom/core";
import * as z from "zod/mini";
import { packBits, unpackBits } from "./packbits.js";
import { StickyModel } from "./sticky-model.js";

export const packBitsCodec: Codec = defineCodec({
  id: "acme/packbits",
  role: "compress",
  summary: "PackBits: runs of equal bytes, and copies of the rest.",
  options: z.strictObject({
    minRun: z
      ._default(z.int().check(z.gte(2), z.lte(128)), 3)
      .check(z.describe("The shortest run to code as one.")),
  }),
  examples: [{ minRun: 2 }],
  encode: (input, { minRun }, context) => packBits(input, minRun, context),
  decode: (input, _options, context) => unpackBits(input, context),
});

export const stickyModel: ModelDefinition = defineModel({
  id: "acme/sticky",
  summary: "Learns how often a symbol repeats the one before it.",
  options: z.strictObject({
    rate: z._default(z.int().check(z.gte(1), z.lte(8)), 5).check(z.describe("Higher learns more slowly.")),
  }),
  examples: [{ rate: 1 }],
  create: ({ rate }, context) => new StickyModel(rate, context),
});

const plugin: Plugin = definePlugin({
  name: "bitloom-plugin-acme",
  codecs: [packBitsCodec],
  models: [stickyModel],
});
export default plugin;
