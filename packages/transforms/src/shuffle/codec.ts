import { type Codec, defineCodec } from "@bitloom/core";
import * as z from "zod/mini";
import { inverseShuffle, MAX_SHUFFLE_WIDTH, shuffle } from "./transform.js";

export const shuffleCodec: Codec = defineCodec({
  id: "shuffle",
  role: "transform",
  summary: "Splits a typed array into byte planes, so that the slowly changing high bytes come together.",
  options: z.strictObject({
    width: z
      ._default(z.int().check(z.gte(1), z.lte(MAX_SHUFFLE_WIDTH)), 4)
      .check(z.describe("Bytes in an element or a record.")),
  }),
  implied: { width: 4 },
  examples: [{ width: 2 }, { width: 8 }],
  elementSize: ({ width }) => width,
  encode: shuffle,
  decode: inverseShuffle,
});
