import { type Codec, defineCodec } from "@bitloom/core";
import * as z from "zod/mini";
import { decodeZ, encodeZ } from "./z.js";

export const zCodec: Codec = defineCodec({
  id: "z",
  role: "compress",
  summary: "The .Z format of Unix compress: LZW, with a dictionary that is cleared when it stops paying.",
  options: z.strictObject({
    bits: z._default(z.int().check(z.gte(9), z.lte(16)), 16).check(z.describe("the bits in the widest code")),
  }),
  examples: [{ bits: 9 }, { bits: 12 }],
  encode: (input, { bits }) => encodeZ(input, { bits }),
  decode: (input, _options, { maxOutput }) => decodeZ(input, { maxOutput }),
});
