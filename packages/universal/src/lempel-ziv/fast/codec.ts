import { type Codec, defineCodec, MAX_BLOCK_SIZE } from "@bitloom/core";
import * as z from "zod/mini";
import { decodeLzfast, encodeLzfast, LZFAST_LEVEL, MAX_LZFAST_LEVEL } from "./lzfast.js";

export const lzfastCodec: Codec = defineCodec({
  id: "lzfast",
  role: "compress",
  summary: "LZ77 over the whole block, with repeated distances and Huffman-coded streams: built for speed.",
  options: z.strictObject({
    level: z
      ._default(z.int().check(z.gte(1), z.lte(MAX_LZFAST_LEVEL)), LZFAST_LEVEL)
      .check(z.describe("The effort: 1 is the fastest, and 3 finds more in large inputs.")),
  }),
  implied: { level: 2 },
  examples: [{ level: 1 }, { level: 3 }],
  maxBlockSize: () => MAX_BLOCK_SIZE,
  memory: (size) => size,
  encode: encodeLzfast,
  decodesQuickly: true,
  decode: (input, _options, context) => decodeLzfast(input, context),
});
