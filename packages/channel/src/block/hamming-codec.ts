import * as z from "zod/mini";
import { defineCode } from "../define.js";
import type { ChannelCodec } from "../link.js";
import { integer, option } from "../options.js";
import { hammingCoder, MAX_HAMMING_BITS } from "./hamming.js";
import { blockLink } from "./link.js";
import { blockStream } from "./stream.js";

export const hammingCodec: ChannelCodec = defineCode({
  id: "hamming",
  summary: "Hamming's code: corrects one wrong bit in a codeword, whose position is the syndrome.",
  options: z.strictObject({
    k: option(integer(1, MAX_HAMMING_BITS), 4, "The data bits of a codeword."),
    extended: option(z.boolean(), false, "Adds an overall parity bit, which detects two errors."),
  }),
  implied: { extended: false },
  examples: [{ k: 11 }, { k: 64, extended: true }],
  build: hammingCoder,
  stream: blockStream,
  link: blockLink,
});
