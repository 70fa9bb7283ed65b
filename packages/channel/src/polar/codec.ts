import * as z from "zod/mini";
import { blockLink } from "../block/link.js";
import { blockStream } from "../block/stream.js";
import { defineCode } from "../define.js";
import type { ChannelCodec } from "../link.js";
import { dependent, integer, option, optional } from "../options.js";
import { asBlockCoder } from "../soft/block.js";
import { numbersIn } from "../table-text.js";
import { MAX_LIST, MAX_POLAR_LOG } from "./coder.js";
import { CHAINS, chainCoder, chainOf } from "./polar.js";

export const polarCodec: ChannelCodec = defineCode({
  id: "polar",
  summary: "A polar code with CRC-aided list decoding, by default that of 5G's uplink control channel.",
  options: z
    .strictObject({
      n: option(integer(2, 2 ** MAX_POLAR_LOG), 128, "The bits that are sent."),
      k: dependent(
        integer(1, 2 ** MAX_POLAR_LOG),
        64,
        "The data bits, without the CRC; by default half of n.",
      ),
      list: option(integer(1, MAX_LIST), 8, "The paths that the decoder keeps."),
      chain: dependent(z.enum(CHAINS), "uplink", "One of 5G's two chains, or the transform alone."),
      frozen: optional(
        z.string().check(z.regex(/^\d+(_\d+)*$/, "write positions joined by _, like 0_1_2_4.")),
        "For a plain code, the frozen positions, like 0_1_2_4.",
      ),
      crc: optional(z.string(), "For a plain code, the name of a CRC whose polynomial to take."),
    })
    .check(
      z.overwrite((options) => ({
        ...options,
        k: options.k ?? (options.frozen === undefined ? options.n >> 1 : undefined),
        chain: chainOf(options),
      })),
    ),
  examples: [
    { n: 250, k: 16 },
    { n: 1101, k: 401, list: 2 },
    { n: 864, k: 32, chain: "downlink" },
    { n: 2048, crc: "CRC-32", list: 2 },
    { n: 8, frozen: "0_1_2_4" },
  ],
  build: ({ frozen, ...rest }) =>
    asBlockCoder(chainCoder({ ...rest, frozen: frozen === undefined ? undefined : numbersIn(frozen) })),
  stream: blockStream,
  link: blockLink,
});
