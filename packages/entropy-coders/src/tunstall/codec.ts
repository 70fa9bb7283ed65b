import { type Codec, defineCodec } from "@bitloom/core";
import * as z from "zod/mini";
import { decodeTunstall, encodeTunstall } from "./tunstall.js";

export const tunstallCodec: Codec = defineCodec({
  id: "tunstall",
  role: "compress",
  summary: "Tunstall's code: words of one length for phrases of many, built from the counts of the bytes.",
  options: z.strictObject({
    bits: z
      ._default(z.int().check(z.gte(1), z.lte(16)), 12)
      .check(z.describe("The bits in a codeword. More are used if the different bytes need them.")),
  }),
  examples: [{ bits: 3 }],
  encode: (input, { bits }, context) => encodeTunstall(input, bits, context),
  decode: (input, { bits }, context) => decodeTunstall(input, bits, context),
});
