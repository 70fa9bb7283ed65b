import * as z from "zod/mini";
import { blockLink } from "../block/link.js";
import { blockStream } from "../block/stream.js";
import { defineCode } from "../define.js";
import type { ChannelCodec } from "../link.js";
import { integer, option } from "../options.js";
import { asBlockCoder } from "../soft/block.js";
import { MAX_LIST, MAX_POLAR_LOG } from "./coder.js";
import { reedMullerCoder } from "./reed-muller.js";

export const reedMullerCodec: ChannelCodec = defineCode({
  id: "reed-muller",
  summary: "The Reed-Muller code RM(r, m): corrects fewer than 2^(m - r - 1) wrong bits in 2^m.",
  options: z.strictObject({
    r: option(integer(0, MAX_POLAR_LOG), 1, "The order, at most m."),
    m: option(integer(1, MAX_POLAR_LOG), 5, "A codeword has 2^m bits."),
    list: option(integer(1, MAX_LIST), 32, "The paths that the decoder keeps."),
  }),
  examples: [{ r: 3, m: 7, list: 8 }],
  build: (options) => asBlockCoder(reedMullerCoder(options)),
  stream: blockStream,
  link: blockLink,
});
