import * as z from "zod/mini";
import { blockLink } from "../block/link.js";
import { blockStream } from "../block/stream.js";
import { MAX_ITERATIONS, USUAL_ITERATIONS } from "../checks.js";
import { defineCode } from "../define.js";
import type { ChannelCodec } from "../link.js";
import { dependent, integer, option } from "../options.js";
import { wifiCoder } from "./wifi.js";

export const ldpcCodec: ChannelCodec = defineCode({
  id: "ldpc",
  summary: "The low-density parity-check codes of IEEE 802.11n, decoded by layered belief propagation.",
  options: z
    .strictObject({
      n: option(z.literal([648, 1296, 1944]), 648, "The bits of a codeword."),
      k: dependent(integer(324, 1620), 324, "The data bits: 1/2 (the default), 2/3, 3/4 or 5/6 of n."),
      iterations: option(integer(1, MAX_ITERATIONS), USUAL_ITERATIONS, "The most passes over the checks."),
    })
    .check(z.overwrite((options) => ({ ...options, k: options.k ?? options.n / 2 }))),
  examples: [{ n: 648, k: 540, iterations: 10 }, { n: 1944 }],
  build: (options) => wifiCoder(options),
  stream: blockStream,
  link: blockLink,
});
