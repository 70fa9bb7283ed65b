import * as z from "zod/mini";
import { blockLink } from "../block/link.js";
import { blockStream } from "../block/stream.js";
import { MAX_ITERATIONS } from "../checks.js";
import { defineCode } from "../define.js";
import type { ChannelCodec } from "../link.js";
import { integer, option, optional } from "../options.js";
import { asBlockCoder } from "../soft/block.js";
import { LTE_SIZES, MAX_TURBO_BITS, turboCoder, USUAL_ROUNDS } from "./turbo.js";

export const turboCodec: ChannelCodec = defineCode({
  id: "turbo",
  summary: "LTE's turbo code at rate 1/3: two convolutional codes, whose BCJR decoders inform each other.",
  options: z.strictObject({
    k: option(
      integer(LTE_SIZES.least, LTE_SIZES.most),
      LTE_SIZES.most,
      "The data bits: one of LTE's 188 sizes.",
    ),
    n: optional(
      integer(LTE_SIZES.least + 1, MAX_TURBO_BITS),
      "The bits to send, if not all 3k + 12, by LTE's rate matching.",
    ),
    iterations: option(integer(1, MAX_ITERATIONS), USUAL_ROUNDS, "The most rounds of both decoders."),
    algorithm: option(z.enum(["log-map", "max-log"]), "log-map", "How probabilities are added."),
  }),
  implied: { algorithm: "log-map" },
  examples: [{ k: 40 }, { k: 104, n: 208 }, { k: 512, iterations: 8, algorithm: "max-log" }],
  build: (options) => asBlockCoder(turboCoder(options)),
  stream: blockStream,
  link: blockLink,
});
