import {
  type Codec,
  defineCodec,
  defineModel,
  definePlugin,
  type ModelDefinition,
  type Plugin,
} from "@bitloom/core";
import * as z from "zod/mini";
import { laplaceChannel } from "./laplace-channel.js";
import { packBits, unpackBits } from "./packbits.js";
import { addParity, checkParity, parityLink } from "./parity.js";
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

export const parityCodec: Codec = defineCodec({
  id: "acme/parity",
  role: "protect",
  summary: "A single parity check, which corrects an error only from soft values.",
  options: z.strictObject({
    k: z._default(z.int().check(z.gte(1), z.lte(1000)), 4).check(z.describe("The data bits of a word.")),
  }),
  examples: [{ k: 1 }],
  encode: (input, { k }) => addParity(input, k),
  decode: (input, { k }, context) => checkParity(input, k, context),
  link: ({ k }) => parityLink(k),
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
  codecs: [packBitsCodec, parityCodec],
  models: [stickyModel],
  channels: [laplaceChannel],
});
export default plugin;
