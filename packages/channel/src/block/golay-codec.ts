import * as z from "zod/mini";
import { defineCode } from "../define.js";
import type { ChannelCodec } from "../link.js";
import { option } from "../options.js";
import { golayCoder } from "./golay.js";
import { blockLink } from "./link.js";
import { blockStream } from "./stream.js";

export const golayCodec: ChannelCodec = defineCode({
  id: "golay",
  summary: "The Golay code (23, 12): corrects three wrong bits in a codeword.",
  options: z.strictObject({
    extended: option(z.boolean(), false, "Adds an overall parity bit, which detects four errors."),
  }),
  implied: { extended: false },
  examples: [{ extended: true }],
  build: golayCoder,
  stream: blockStream,
  link: blockLink,
});
