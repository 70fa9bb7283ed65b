import { type Codec, defineCodec } from "@bitloom/core";
import * as z from "zod/mini";
import { decodeBzip2, encodeBzip2 } from "./bzip2.js";

export const bzip2Codec: Codec = defineCodec({
  id: "bzip2",
  role: "compress",
  summary: "The bzip2 format: Burrows-Wheeler, move-to-front and several Huffman codes.",
  options: z.strictObject({
    level: z
      ._default(z.int().check(z.gte(1), z.lte(9)), 9)
      .check(z.describe("the block size, in units of 100,000 bytes")),
  }),
  examples: [{ level: 1 }],
  encode: (input, { level }) => encodeBzip2(input, { level }),
  decode: (input, _options, { maxOutput }) => decodeBzip2(input, { maxOutput }),
});
